using CsCheck;
using Koine.Checks;
using static Koine.Tests.Checks.Sample;

namespace Koine.Tests.Checks;

public class MessageRuleTests
{
    [Theory]
    [InlineData("Hello {0}, {1:N2}", "{1:N0}, hallo {0}", "")]
    [InlineData("Hello {0}", "Hallo", "error placeholders")]
    [InlineData("Hello {0}", "Hallo {0} {1}", "error placeholders")]
    [InlineData("Hello {0}", "Hallo {0} }", "error placeholders")]
    [InlineData("Hello {name}", "Hallo {Name}", "error placeholders")]
    [InlineData("Hello {{name}}", "Hallo {{ name }}", "")]
    [InlineData("Hello {{name}}", "Hallo {{name}", "error placeholders")]
    [InlineData("Hello {{name}}", "Hallo {name}", "error placeholders")]
    [InlineData("Hello", "Hallo {{name}}", "error placeholders")]
    [InlineData("See $t(a) {{x}}", "Siehe $t(b) {{x}}", "")]
    [InlineData("%s has %d", "%2$d hat %1$s", "")]
    [InlineData("%s has %d", "%d hat %s", "error placeholders")]
    [InlineData("%(name)s left", "%(nom)s ging", "error placeholders")]
    [InlineData("%s is 100% sure", "%s ist zu 100% überzeugt", "")]
    [InlineData("Save 20% today", "Heute 20% sparen", "")]
    [InlineData("Hi <x id=\"A\" equiv-text=\"{{a}}\"/>", "Hallo <x id=\"A\"/>", "")]
    [InlineData("Hi <x id=\"A\" equiv-text=\"{{a}}\"/>", "Hallo", "error placeholders")]
    [InlineData("Hi<ph id=\"1\" canDelete=\"no\"/>", "Hallo", "error placeholders")]
    [InlineData("Hi<ph id=\"1\"/>", "Hallo", "warning placeholders")]
    public void Placeholders_must_match_the_source(string source, string translation, string expected) =>
        Assert.Equal(expected, Check(source, translation));

    [Fact]
    public void A_finding_names_the_placeholders_as_they_are_written() => Assert.Equal(
        "The translation has {{nom}} where the source has {{name}}. Copy placeholders unchanged.",
        Assert.Single(new Checker().CheckText("Hi {{name}}", "Salut {{nom}}", In("fr"))).Message);

    [Theory]
    [InlineData("<b>Save</b> now", "Jetzt <B>speichern</B>", "")]
    [InlineData("One<br>two", "Eins zwei", "")]
    [InlineData("One two", "Eins<br/>zwei<br>", "")]
    [InlineData("<a href=\"/en\">Help</a>", "<a href=\"/de\" title=\"a > b\">Hilfe</a>", "")]
    [InlineData("<p>One<p>two", "<p>Eins</p><p>zwei</p>", "")]
    [InlineData("Use <path> or <title>", "Nimm <Pfad> oder <Titel>", "")]
    [InlineData("a < b, and <5 left", "a<b, und <5 übrig", "")]
    [InlineData("<b>Save</b>", "<b>Speichern", "error markup")]
    [InlineData("<b>Save</b>", "<b>Speichern</b", "error markup")]
    [InlineData("<b>Save</b>", "Speichern", "error markup")]
    [InlineData("<b><i>Save</i></b>", "<b><i>Speichern</b></i>", "error markup")]
    [InlineData("<docsLink>Docs</docsLink>", "<docslink>Doku</docslink>", "error markup")]
    [InlineData("<1>Docs</1>", "<2>Doku</2>", "error markup")]
    [InlineData("<b>a</b> or <b>b</b>", "<b>a oder b</b>", "warning markup")]
    [InlineData("<mrk id=\"m1\" type=\"term\">Save</mrk>", "Sichern", "")]
    public void Markup_must_be_balanced_and_match_the_source(string source, string translation, string expected) =>
        Assert.Equal(expected, Check(source, translation));

    [Theory]
    [InlineData("Hallo<script>go()</script>")]
    [InlineData("Hallo<ScRiPt src=/x.js>")]
    [InlineData("<a href=\"/\" onclick=\"go()\">Hallo</a>")]
    [InlineData("<a href=\"/\"ONMOUSEOVER = go()>Hallo</a>")]
    [InlineData("<a href=\" java\tscript:go()\">Hallo</a>")]
    [InlineData("<a href=\"&#106avascript&colon;go()\">Hallo</a>")]
    [InlineData("<a href=\"data:text/html,x\">Hallo</a>")]
    [InlineData("Hallo<svg/onload=go()>")]
    [InlineData("Hallo <img src=x onerror=go() ")]
    [InlineData("<iframe srcdoc=\"x\"></iframe>")]
    [InlineData("[Hallo](javascript:go())")]
    public void Code_that_the_source_lacks_is_an_error(string translation) =>
        Assert.Contains("error unsafe-markup", Check("<a href=\"/\">Hello</a>", translation));

    [Theory]
    [InlineData("<a onclick=\"help()\">Hilfe</a>", "")]
    [InlineData("<a onclick=\"other()\">Hilfe</a>", "error unsafe-markup")]
    public void A_handler_of_the_source_may_be_kept_but_not_changed(string translation, string expected) =>
        Assert.Equal(expected, Check("<a onclick=\"help()\">Help</a>", translation));

    [Theory]
    [InlineData("Save", "", "error empty-value")]
    [InlineData("Save {0}", " ", "error empty-value")]
    [InlineData("", "", "")]
    [InlineData("Save", "Speichern ", "warning untrimmed")]
    [InlineData("Name: ", "Nom\u00A0: ", "")]
    [InlineData("Done\n", "Fertig", "warning untrimmed")]
    [InlineData("Save all", "Alle\tspeichern", "warning tab")]
    [InlineData("Save\tCtrl+S", "Speichern\tStrg+S", "")]
    [InlineData("Save all files", "Save all files", "warning same-as-source")]
    [InlineData("Google Chat", "Google Chat", "info same-as-source")]
    [InlineData("URL: {name}", "URL: {name}", "")]
    [InlineData("https://example.org/a b", "https://example.org/a b", "")]
    [InlineData("Save", "Hier wurde aus Versehen ein ganz anderer, langer Absatz eingefügt.", "warning length")]
    public void Slips_are_found(string source, string translation, string expected) => Assert.Equal(expected, Check(source, translation));

    [Fact]
    public void A_variant_of_the_source_language_may_copy_it() => Assert.Equal("", Check("Save all files", "Save all files", "en-GB"));

    [Fact]
    public void A_fix_trims_only_the_end_that_the_source_has_bare() =>
        Assert.Equal("Nom : ", Assert.Single(new Checker().CheckText("Name: ", " Nom : ", In("fr"))).Fix(" Nom : "));

    [Theory]
    [InlineData("Sichern", "error length")]
    [InlineData("Gru\u0308ße", "")]
    public void A_flag_limits_the_characters_that_people_see(string translation, string expected)
    {
        var entry = new CatalogEntry(new("save")) { Source = "Save", Translation = translation, Flags = { "max-length:5" } };
        Assert.Equal(expected, new Checker().CheckMessage(entry, In("de")).Summary());
    }

    [Theory]
    [InlineData("fr-CA", "title", "Un EMAIL", "The translation has 'EMAIL'. Write courriel.")]
    [InlineData("fr", "dates.short", "Un email", null)]
    [InlineData("de", "title", "Eine email", null)]
    [InlineData("de", "title", "Ein TODO", "The translation has 'TODO'. The pattern TODO forbids it.")]
    [InlineData("es", "title", "Es todo", null)]
    public void Forbidden_patterns_have_a_language_a_case_and_exempt_keys(string language, string key, string text, string? expected)
    {
        var checker = new Checker(new()
        {
            ForbiddenPatterns =
            [
                new(@"\bemail\b", "Write courriel.") { Language = In("fr"), ExemptKeys = ["dates.*"] },
                new("TODO") { IsCaseSensitive = true },
            ],
        });
        var findings = checker.CheckMessage(new CatalogEntry(new(key)) { Source = "A mail", Translation = text }, In(language));
        Assert.Equal(expected, findings.SingleOrDefault()?.Message);
    }

    [Fact]
    public void A_pattern_that_runs_out_of_time_is_a_finding()
    {
        var checker = new Checker(
            new() { ForbiddenPatterns = [new(@"^(\w+\s?)+$")], Limits = new() { PatternTimeout = TimeSpan.FromMilliseconds(50) } });
        var text = new string('a', 60) + "!";
        Assert.Contains("took too long", Assert.Single(checker.CheckText(text + "?", text, In("de"))).Message);
    }

    [Fact]
    public void A_pattern_that_keeps_running_out_of_time_is_not_tried_on_the_rest()
    {
        var checker = new Checker(
            new() { ForbiddenPatterns = [new(@"^(\w+\s?)+$")], Limits = new() { PatternTimeout = TimeSpan.FromMilliseconds(50) } });
        for (var count = 0; count < 10; count++)
        {
            checker.CheckText("a?", new string('a', 40) + "!", In("de"));
        }

        Assert.Contains("was not checked", Assert.Single(checker.CheckText("a?", "b!", In("de"))).Message);
    }

    [Fact]
    public void Any_text_can_be_checked_and_a_copy_of_it_has_no_error()
    {
        string[] pieces =
            [.. "{ } {{ }} {0} {a} % %s %(a)d < > </ <b> </b> <a <script> = \" ' | # @: $t( , n plural other &# ]( x".Split(' '), " "];
        var texts = Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[1, 10].Select(parts => string.Concat(parts));
        var checker = new Checker();
        foreach (var (source, translation) in Seeded.Samples(Gen.Select(texts, texts), 3000))
        {
            Assert.All(checker.CheckText(source, translation, In("ru")), finding => Assert.NotEmpty(finding.Message));
            Assert.DoesNotContain(checker.CheckText(source, source, In("ja")), finding => finding.Severity == DiagnosticSeverity.Error);
        }
    }
}
