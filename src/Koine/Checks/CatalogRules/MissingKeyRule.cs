namespace Koine.Checks;

internal sealed class MissingKeyRule() : CatalogRule("missing-key", DiagnosticSeverity.Error, "A message has no translation.")
{
    public override IEnumerable<Fault> Check(CheckedCatalog catalog)
    {
        if (catalog.IsSource || catalog.HasParent || IsTemplate(catalog.Catalog))
        {
            yield break;
        }

        // gettext, XLIFF and .NET are made to fall back message by message, and partial files are normal there.
        var format = catalog.Catalog.Origin?.Format;
        var fallsBack = format is not null && (format.Name == "resx" || format.Features.HasFlag(FormatFeatures.Source));
        var atMost = fallsBack ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
        foreach (var original in catalog.Pairs.Missing.Where(HasText))
        {
            yield return new Fault($"The key {Phrases.Quote(original.Key.Name)} is missing. Add it with a translation.")
            {
                Key = original.Key,
                AtMost = atMost,
            };
        }

        foreach (var (entry, _) in catalog.Pairs.Pairs)
        {
            var isAbsent = entry is { HasTranslation: false, Translation: null, Source.Length: > 0 };
            if (isAbsent || entry.IsFuzzy)
            {
                var state = isAbsent ? "has no translation. Add one." : "has only a draft, which users are not shown. Review it.";
                yield return Fault.Doubtful($"{Phrases.Quote(entry.Key.Name)} {state}") with { Key = entry.Key, Span = entry.Location };
            }
        }
    }

    private static bool HasText(CatalogEntry original) => original.HasTranslation || !string.IsNullOrEmpty(original.Source);

    private static bool IsTemplate(Catalog catalog) =>
        (catalog.Language is null || catalog.Language == catalog.SourceLanguage)
        && catalog.Entries.Count > 0
        && !catalog.Entries.Any(entry => entry.HasTranslation);
}
