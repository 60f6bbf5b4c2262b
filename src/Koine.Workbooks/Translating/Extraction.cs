using System.Text;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Translating;

/// <summary>Collects the texts of workbooks into a template.</summary>
internal sealed class Extraction(WorkbookOptions options)
{
    // A text in a data column may stand in a million cells.
    private const int MaxReferences = 100;

    private readonly OrderedDictionary<(string Text, bool IsSheetName), Uses> _texts = [];
    private readonly HashSet<string>? _only = options.Only?.ToHashSet();

    /// <summary>Whether a text has words, and is no mere copy or code.</summary>
    public static bool IsWorthListing(TextSite site) =>
        site.IsForReaders
        && site.Kind != TextKind.Copy
        && HasLetter(site.Kind == TextKind.Header ? PageHeaders.WordsOf(site.Source) : site.Source);

    public static bool HasLetter(string text)
    {
        foreach (var character in text.EnumerateRunes())
        {
            if (Rune.IsLetter(character))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a workbook's texts. <paramref name="prefix"/> goes before each of its references.</summary>
    public void Add(CatalogInput input, string prefix)
    {
        using var package = new Package(input, options.Limits);
        var workbook = WorkbookReader.Read(package, Glossary.ForExtraction);

        // This tells the literals that are compared from those that steer a function.
        _ = new Solver(workbook.Constraints);
        var sites = workbook.Texts.Where(site => IsWorthListing(site) && _only?.Contains(site.Source) != false);
        foreach (var site in sites.OrderBy(site => site.Place.Sheet?.Index ?? int.MaxValue))
        {
            var key = (site.Source, site.Kind == TextKind.SheetName);
            if (!_texts.TryGetValue(key, out var uses))
            {
                uses = new Uses([], []);
                _texts.Add(key, uses);
                uses.Notes.AddRange(FormatNote(workbook, site));
            }

            if (uses.References.Count < MaxReferences && prefix + site.Place is var reference && !uses.References.Contains(reference))
            {
                uses.References.Add(reference);
            }

            if (NoteOn(site.Kind) is { } note && !uses.Notes.Contains(note))
            {
                uses.Notes.Add(note);
            }
        }
    }

    public Catalog ToCatalog()
    {
        var catalog = new Catalog { SourceLanguage = options.SourceLanguage };
        foreach (var ((text, isSheetName), uses) in _texts)
        {
            // A sheet's name has tight limits, which should not bind the cells that have the same text.
            var context = isSheetName && _texts.ContainsKey((text, false)) ? Scope.SheetNameContext : null;
            var entry = new CatalogEntry(new MessageKey(text, context)) { Source = text };
            uses.References.ForEach(entry.References.Add);
            uses.Notes.ForEach(entry.Notes.Add);
            catalog.Add(entry);
        }

        return catalog;
    }

    private static string[] FormatNote(Workbook workbook, TextSite site) =>
        workbook.RichTexts.TryGetValue(site.Source, out var runs) && new RunLayout(runs) is { HasSeveralFormats: true } layout
            ? [$"Parts have a format of their own. To keep it, mark them the same way: {layout.WithMarks().ReplaceLineEndings(" ")}"]
            : [];

    private static string? NoteOn(TextKind kind) => kind switch
    {
        TextKind.SheetName => @"A sheet name: at most 31 characters, none of \ / ? * [ ] :",
        TextKind.Literal => "A text in a formula.",
        TextKind.ListItem => "An item of a drop-down list: no commas.",
        TextKind.Comment => "A comment on a cell.",
        TextKind.PromptTitle => "The title of a validation message: at most 32 characters.",
        TextKind.Prompt => "A validation prompt: at most 255 characters.",
        TextKind.ErrorMessage => "A validation error message: at most 224 characters.",
        TextKind.Link => "The tip of a link.",
        TextKind.Drawing => "In a chart, a text box or a picture's description.",
        TextKind.Header => "In a page header or footer. Keep codes such as &P.",
        TextKind.PivotCaption => "A caption in a pivot table or a slicer.",
        TextKind.Description => "A table's description.",
        _ => null,
    };

    private sealed record Uses(List<string> References, List<string> Notes);
}
