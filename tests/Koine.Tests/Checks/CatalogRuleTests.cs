using Koine.Checks;
using static Koine.Tests.Checks.Sample;

namespace Koine.Tests.Checks;

public class CatalogRuleTests
{
    private static readonly Catalog English = Catalog("en", ("menu.open", "Open"), ("menu.close", "Close"), ("unset", ""));

    [Fact]
    public void Missing_and_extra_keys_are_found()
    {
        var findings = new Checker().CheckCatalogs(English, Catalog("de", ("menu.open", "Öffnen"), ("menu.quit", "Beenden")));

        Assert.Equal("warning empty-value, error missing-key, warning extra-key", findings.Summary());
        Assert.Equal(["en unset", "de menu.close", "de menu.quit"], findings.Select(finding => $"{finding.Language} {finding.Key}"));
    }

    [Fact]
    public void A_flat_file_matches_a_nested_one() => Assert.Empty(
        new Checker().CheckCatalogs(Catalog("en", ("menu.open", "Open")), Catalog("de", (@"menu\.open", "Öffnen"))));

    [Fact]
    public void A_regional_catalog_need_only_hold_what_differs_from_its_parent()
    {
        var source = Catalog("en", ("mail", "Mail"), ("park", "Parking lot"));
        var canadian = Catalog("fr-CA", ("mail", "Courriel"));

        Assert.Empty(new Checker().CheckCatalogs(source, canadian, Catalog("fr", ("mail", "Mél"), ("park", "Parking")), Catalog("en-GB")));
        Assert.Equal("error missing-key", new Checker().CheckCatalogs(source, canadian).Summary());
    }

    [Fact]
    public void Untranslated_entries_and_the_faults_of_drafts_are_warnings()
    {
        var catalog = new Catalog { Language = In("de") };
        catalog.Add(new CatalogEntry(new("Open")) { Source = "Open" });
        catalog.Add(new CatalogEntry(new("Hi %s")) { Source = "Hi %s", Translation = "Hallo", State = TranslationState.Draft });

        Assert.Equal(
            "warning placeholders, warning missing-key, warning missing-key",
            new Checker().CheckCatalogs(null, catalog).Summary());
    }

    [Fact]
    public void One_source_translated_two_ways_is_found()
    {
        var finding = Assert.Single(new Checker().CheckCatalogs(
            Catalog("en", ("a", "Sign in"), ("b", "Sign in"), ("c", "Sign in")),
            Catalog("de", ("a", "Anmelden"), ("b", "Einloggen"), ("c", "Anmelden"))));

        Assert.Equal(("inconsistent", "b"), (finding.Rule, finding.Key.Name));
    }

    [Fact]
    public void A_fault_of_the_source_is_reported_once() => Assert.Equal(
        "en",
        Assert.Single(new Checker().CheckCatalogs(Catalog("en", ("a", "<b>Save")), Catalog("de", ("a", "<b>Sichern")))).Language.Tag);

    [Fact]
    public void A_msgid_that_may_be_quoting_a_tag_is_no_error()
    {
        var template = new Catalog();
        template.Add(new CatalogEntry(new("Use <a rel=\"me\"> here")) { Source = "Use <a rel=\"me\"> here" });

        Assert.Equal("warning markup", new Checker().CheckCatalogs(template).Summary());
    }

    [Fact]
    public void Single_braces_among_double_ones_may_be_an_example() => Assert.Equal(
        "warning placeholders",
        new Checker().CheckCatalogs(
            Catalog("en", ("a", "{{a}}"), ("b", "{{b}}"), ("help", "Type ${name}")),
            Catalog("de", ("a", "{{a}}"), ("b", "{{b}}"), ("help", "Tippen"))).Summary());

    [Fact]
    public void House_style_is_off_until_a_setting_asks_for_it()
    {
        var catalog = Catalog("en", ("MENU.OPEN", "Open"), ("MENU.close", "Close"), ("ZOOM[2]", "Near"), ("ZOOM[10]", "Far"));
        var strict = new Checker(new() { KeyPattern = "[A-Z0-9.]+", KeyOrder = KeyOrder.Alphabetical });

        Assert.Empty(new Checker().CheckCatalogs(catalog));
        Assert.Equal(["key-pattern MENU.close", "key-order MENU.close"], strict.CheckCatalogs(catalog).Select(f => $"{f.Rule} {f.Key}"));
    }

    [Fact]
    public void Keys_can_be_held_to_the_order_of_the_source()
    {
        var findings = new Checker(new() { KeyOrder = KeyOrder.Source })
            .CheckCatalogs(
                Catalog("en", ("z", "Z"), ("a", "A")),
                Catalog("de", ("a", "1"), ("z", "2")),
                Catalog("fr", ("z", "1"), ("a", "2")));

        Assert.Equal("de", Assert.Single(findings).Language.Tag);
    }

    [Fact]
    public void A_severity_from_the_options_holds_for_every_finding_of_the_rule()
    {
        var severities = new Dictionary<string, DiagnosticSeverity?> { ["empty-value"] = DiagnosticSeverity.Error, ["missing-key"] = null };
        Assert.Equal("error empty-value", new Checker(new() { Severities = severities }).CheckCatalogs(English, Catalog("de")).Summary());
    }

    [Fact]
    public void Bad_options_are_refused_with_the_remedy()
    {
        static string Refusal(CheckOptions options) => Assert.Throws<ArgumentException>(() => new Checker(options)).Message;

        Assert.Contains("missing-key", Refusal(new() { Severities = new Dictionary<string, DiagnosticSeverity?> { ["missing"] = null } }));
        Assert.Contains("Correct the regular expression", Refusal(new() { KeyPattern = "a)(b" }));
    }
}
