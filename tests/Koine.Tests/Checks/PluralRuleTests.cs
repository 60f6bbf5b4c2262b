using Koine.Checks;
using static Koine.Tests.Checks.Sample;

namespace Koine.Tests.Checks;

public class PluralRuleTests
{
    [Theory]
    [InlineData("de", "one={{count}} Datei in {{dir}};other={{count}} Dateien in {{dir}}", "")]
    [InlineData("de", "one=Eine Datei in {{dir}};other={{count}} Dateien in {{dir}}", "")]
    [InlineData("de", "one={{count}} Datei;other={{count}} Dateien in {{dir}}", "error placeholders")]
    [InlineData("de", "one=Eine Datei in {{dir}};other=Dateien in {{dir}}", "error placeholders")]
    [InlineData("fr", "one={{count}} fichier {{dir}};other={{count}} fichiers {{dir}}", "")]
    [InlineData("ru", "one={{count}} а {{dir}};other={{count}} б {{dir}}", "error plural-forms")]
    [InlineData("ru", "one={{count}} а {{dir}};few={{count}} б {{dir}};many={{count}} в {{dir}}", "")]
    [InlineData("ru", "one=один {{dir}};few={{count}} б {{dir}};many={{count}} в {{dir}}", "warning placeholders")]
    [InlineData("ja", "other={{dir}}に{{count}}件", "")]
    [InlineData("ja", "one={{dir}}に1件;other={{dir}}に{{count}}件", "info needless-plural")]
    public void Named_forms_follow_the_language(string language, string forms, string expected)
    {
        var entry = new CatalogEntry(new("files"))
        {
            Source = "{{count}} file in {{dir}}",
            SourcePlural = "{{count}} files in {{dir}}",
            Plurals = Forms(forms),
        };
        Assert.Equal(expected, new Checker().CheckMessage(entry, In(language)).Summary());
    }

    [Theory]
    [InlineData("%d а|%d б|%d в|", "")]
    [InlineData("%d а||%d в|%d г", "error plural-forms")]
    [InlineData("%d а|%d б", "error plural-forms")]
    [InlineData("%d а|%d б|%d в|%d г|%d д", "info needless-plural")]
    public void Gettext_forms_follow_the_header_and_one_for_fractions_may_be_empty(string forms, string expected)
    {
        var rule = PluralForms.Parse("nplurals=4; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;");
        var entry = new CatalogEntry(new("One file"))
        {
            Source = "One file",
            SourcePlural = "%d files",
            Plurals = PluralTexts.FromForms(forms.Split('|'), rule, In("ru")),
        };
        Assert.Equal(expected, new Checker().CheckMessage(entry, In("ru")).Summary());
    }

    [Theory]
    [InlineData("de", "{n, plural, =1 {Eine Datei} other {# Dateien}}", "")]
    [InlineData("de", "{n, plural, other {# Dateien}}", "error plural-forms")]
    [InlineData("ja", "{n}件", "")]
    [InlineData("ja", "ファイル", "error placeholders")]
    [InlineData("ru", "{n, plural, one {# файл} few {# файла} other {# файлов}}", "")]
    [InlineData("ru", "{n, plural, one {# файл} other {# файлов}}", "error plural-forms")]
    [InlineData("ru", "{n, plural, one {файл} other {файлы}}", "warning plural-forms")]
    [InlineData("ru", "{n, plural, one {# файл} other {# файла(ов)}}", "warning plural-forms")]
    [InlineData("ru", "Файлов: {n, plural, =0 {нет} other {#}}", "")]
    [InlineData("de", "{n, Mehrzahl, one {# Datei} other {# Dateien}}", "error icu-syntax")]
    [InlineData("de", "{n, plural, one {# Datei} other {# Dateien}", "error icu-syntax")]
    public void Icu_branches_follow_the_language(string language, string translation, string expected) =>
        Assert.Equal(expected, Check("{n, plural, one {# file} other {# files}}", translation, language));

    [Fact]
    public void An_icu_argument_that_is_never_shown_may_be_dropped() =>
        Assert.Equal("", Check("{n, plural, one {Studio} other {Studios}}", "スタジオ", "ja"));

    [Theory]
    [InlineData("de", "ein Tag | {count} Tage", "")]
    [InlineData("ja", "{n}日", "")]
    [InlineData("de", "ein Tag | Tage", "error placeholders")]
    [InlineData("ru", "{n} день | {n} дней", "warning plural-forms")]
    public void Pipes_are_compared_form_by_form(string language, string translation, string expected)
    {
        var findings = new Checker().CheckCatalogs(Catalog("en", ("days", "{n} day | {n} days")), Catalog(language, ("days", translation)));
        Assert.Equal(expected, findings.Summary());
    }

    [Theory]
    [InlineData("DaysAgo_Dual", "")]
    [InlineData("DaysAgo_Plural", "error placeholders")]
    [InlineData("Phone", "error placeholders")]
    public void A_key_for_a_small_number_may_leave_it_out(string key, string expected) =>
        Assert.Equal(
            expected,
            new Checker().CheckCatalogs(Catalog("en", (key, "{0} days ago")), Catalog("ar", (key, "منذ يومين"))).Summary());

    [Theory]
    [InlineData("ja", "")]
    [InlineData("de", "error plural-forms")]
    public void A_lone_suffix_is_a_plural_form_if_the_source_says_so(string language, string expected)
    {
        var source = new Catalog { Language = In("en") };
        source.Add(new CatalogEntry(new("items")) { Plurals = Forms("one=Item;other=Items") });
        Assert.Equal(expected, new Checker().CheckCatalogs(source, Catalog(language, ("items_other", "項目"))).Summary());
    }
}
