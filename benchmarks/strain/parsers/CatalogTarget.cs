using Koine.Checks;
using Koine.Formats;
using static ParserFuzzing.BrokenPromiseException;

namespace ParserFuzzing;

/// <summary>A file is refused with a place, or else it comes back as it was, can be changed, and converts without silent loss.</summary>
internal static class CatalogTarget
{
    private static readonly string[] NewTexts = ["new", " a \"b\" <c> & d: #e\n\tf\\ ü😀 ", "=1; 2,3", "yes"];
    private static readonly Checker Checker = new();

    /// <summary>The seeds of other formats, converted to this one.</summary>
    public static IEnumerable<byte[]> Samples(ICatalogFormat format)
    {
        var gettext = CatalogFile.Read(new CatalogInput(Targets.Seed("ru.po"), "ru.po"));
        var keyed = CatalogFile.Read(new CatalogInput(Targets.Seed("ru.json"), "ru.json"));
        return new[] { gettext, keyed.WithSource(keyed) }
            .Select(catalog => TryWrite([catalog], format)?.Content.ToArray())
            .OfType<byte[]>();
    }

    public static void Exercise(byte[] input, ICatalogFormat[] formats)
    {
        foreach (var format in formats)
        {
            if (TryRead(input, format) is [var catalog, ..] catalogs)
            {
                // The input chooses, so that a saved one always does the same.
                var choice = input.Sum(value => value);
                Checker.CheckCatalogs(null, catalog);
                Convert(catalog, CatalogFormats.All[choice % CatalogFormats.All.Count]);
                WriteBack(catalogs, input);
                Change(catalogs, choice);
            }
        }
    }

    private static void WriteBack(IReadOnlyList<Catalog> catalogs, byte[] input)
    {
        // A PO file whose Koine marks are damaged gets them repaired.
        var format = catalogs[0].Origin!.Format;
        if (format.Extensions.Count > 0 && catalogs[0].Header["X-Koine-Keys"] is null && TryWrite(catalogs, format) is { } output)
        {
            ThrowUnless(output.Content.Span.SequenceEqual(input), $"An unchanged {format.Name} file comes back byte for byte");
        }
    }

    private static void Change(IReadOnlyList<Catalog> catalogs, int choice)
    {
        var catalog = catalogs[0];
        var text = NewTexts[choice % NewTexts.Length];
        var singulars = catalog.Entries.Where(entry => !entry.IsPlural && entry.HasTranslation).ToList();
        if (singulars.Count > 1)
        {
            singulars[choice % singulars.Count].Translation = text;
            catalog.Remove(singulars[(choice + 1) % singulars.Count].Key);
        }

        catalog.TryAdd(new CatalogEntry(new MessageKey("added")) { Translation = text });
        var format = catalog.Origin!.Format;
        if (TryWrite(catalogs, format) is { } output)
        {
            ExpectTexts(catalog, output, format, $"A changed {format.Name} file");
        }
    }

    private static void Convert(Catalog catalog, ICatalogFormat format)
    {
        if (TryWrite([catalog], format) is { } output && format != CatalogFormats.Pot)
        {
            ExpectTexts(catalog, output, format, $"A conversion to {format.Name}");
        }
    }

    // Keys and plurals are spelled differently from format to format, so this compares the texts of the other messages.
    private static void ExpectTexts(Catalog catalog, CatalogOutput output, ICatalogFormat format, string subject)
    {
        if (output.Diagnostics.Any(diagnostic => diagnostic.Kind == DiagnosticKind.Limit))
        {
            return;
        }

        var reread = TryRead(output.Content, format);
        ThrowUnless(reread is not null, $"{subject} can be read");
        var found = reread!.SelectMany(other => other.Entries).SelectMany(TextsOf).ToHashSet();
        var lost = catalog.Entries.FirstOrDefault(entry =>
            entry is { IsPlural: false, Translation.Length: > 0 } && !found.Contains(entry.Translation));
        var isReported = output.Diagnostics.Any(diagnostic =>
            diagnostic.Kind == DiagnosticKind.Dropped && (diagnostic.Key is null || diagnostic.Key == lost?.Key));
        var isRespelled = format == CatalogFormats.VueI18n && lost?.Translation!.Contains('|') == true
            || (catalog.Header["X-Koine-Xliff"] is not null && lost?.Translation!.Contains('<') == true);
        ThrowUnless(lost is null || isReported || isRespelled, $"{subject} keeps every text or says so", lost);
    }

    private static IEnumerable<string?> TextsOf(CatalogEntry entry) =>
        [entry.Translation, entry.HasTranslation ? null : entry.Source, .. entry.Plurals?.Texts ?? []];

    private static IReadOnlyList<Catalog>? TryRead(ReadOnlyMemory<byte> content, ICatalogFormat format)
    {
        try
        {
            return CatalogFile.ReadAll(new CatalogInput(content, "ru.file"), new ReadOptions { Format = format });
        }
        catch (CatalogException error)
        {
            ThrowUnless(error.Diagnostics.All(diagnostic => diagnostic.Span.IsKnown), "An error has a place", error.Message);
            return null;
        }
    }

    private static CatalogOutput? TryWrite(IReadOnlyList<Catalog> catalogs, ICatalogFormat format)
    {
        try
        {
            return CatalogFile.Render(catalogs, new WriteOptions { Format = format, IncludeDrafts = true });
        }
        catch (CatalogException)
        {
            return null;
        }
    }
}
