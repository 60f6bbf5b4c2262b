using Koine.Checks;

namespace Koine.Tests.Checks;

internal static class Sample
{
    public static Language In(string tag) => Language.Parse(tag);

    /// <summary>Findings as "severity rule", joined, which is what most tests compare.</summary>
    public static string Summary(this IEnumerable<Finding> findings) =>
        string.Join(", ", findings.Select(finding => $"{finding.Severity.ToString().ToLowerInvariant()} {finding.Rule}"));

    public static string Check(string source, string translation, string language = "de") =>
        new Checker().CheckText(source, translation, In(language)).Summary();

    public static Catalog Catalog(string language, params (string Key, string Text)[] messages)
    {
        var catalog = new Catalog { Language = In(language) };
        foreach (var (key, text) in messages)
        {
            catalog.Add(new CatalogEntry(MessageKey.FromPathString(key)) { Translation = text });
        }

        return catalog;
    }

    /// <summary>Reads "one=a;other=b".</summary>
    public static PluralTexts Forms(string forms) => new(forms.Split(';').Select(form => form.Split('=', 2))
        .Select(form => (Enum.Parse<PluralCategory>(form[0], ignoreCase: true), form[1])));
}
