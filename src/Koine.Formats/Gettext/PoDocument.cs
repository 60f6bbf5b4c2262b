using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>A parsed PO file: its text, its blocks, and the catalog that gettext would see in it.</summary>
internal sealed class PoDocument
{
    private PoDocument(SourceText source, List<PoBlock> blocks)
    {
        Source = source;
        Blocks = blocks;
    }

    public SourceText Source { get; }

    public List<PoBlock> Blocks { get; }

    public Catalog Catalog { get; } = new();

    public PoBlock? HeaderBlock { get; private set; }

    public static PoDocument Parse(CatalogInput input, ReadOptions options)
    {
        ReadLimits.CheckFileSize(input.Content.Length, input.Name, options.Limits);
        var diagnostics = new List<Diagnostic>();
        var source = TextDecoder.Decode(input, options, GettextHeader.FindCharset(input.Content.Span), diagnostics);
        var numbering = new PluralNumbering();
        var document = new PoDocument(source, new PoParser(source, options.Limits, numbering, diagnostics).Parse());
        document.Collect(diagnostics);

        var catalog = document.Catalog;
        GettextHeader.Apply(catalog, numbering, options, GettextHeader.LanguageOf(catalog.Header, input.Name));
        if (GettextHeader.CheckPluralRule(catalog, numbering) is { } problem)
        {
            diagnostics.Add(problem with { File = input.Name, Span = document.HeaderBlock?.Entry.TranslationLocation ?? problem.Span });
        }

        if (diagnostics.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            throw new CatalogException([.. diagnostics.OrderBy(diagnostic => diagnostic.Span.Line)], catalog);
        }

        diagnostics.ForEach(catalog.Diagnostics.Add);
        return document;
    }

    private void Collect(List<Diagnostic> diagnostics)
    {
        foreach (var block in Blocks)
        {
            var entry = block.Entry;
            if (block.IsObsolete)
            {
                Catalog.Obsolete.Add(entry);
            }
            else if (block.IsHeader && HeaderBlock is null)
            {
                HeaderBlock = block;
                Catalog.Header = GettextHeader.FromEntry(entry);
            }
            else if (block.IsHeader || !Catalog.TryAdd(entry))
            {
                var first = block.IsHeader ? HeaderBlock!.Entry : Catalog.Find(entry.Key)!;
                var message = block.IsHeader
                    ? $"An empty msgid is the header, and there is one on line {first.Location.Line}. Remove one of the two."
                    : $"The message '{entry.Key}' is also on line {first.Location.Line}. Remove one, or tell them apart with a msgctxt.";
                diagnostics.Add(
                    new(DiagnosticSeverity.Error, DiagnosticKind.DuplicateKey, message, Source.Name, entry.Location, entry.Key));
            }
        }
    }
}
