using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Koine.Workbooks.Tests;

/// <summary>Shorthand for the tests. Their sample translations are model-written.</summary>
public static class Translate
{
    /// <summary>A French catalog from <c>Yes => Oui | sheet :: Data => Données</c>.</summary>
    public static Catalog French(string entries)
    {
        var catalog = new Catalog { Language = Language.Parse("fr"), SourceLanguage = Language.Parse("en") };
        foreach (var (index, line) in entries.Split(" | ", StringSplitOptions.RemoveEmptyEntries).Index())
        {
            var sides = line.Split(" => ");
            var key = sides[0].Split(" :: ");
            var entry =
                new CatalogEntry(new MessageKey(key[^1], key.Length > 1 ? key[0] : null)) { Source = key[^1], Translation = sides[1] };
            entry.Location = new FileSpan(index + 1, 1);
            catalog.Add(entry);
        }

        return catalog;
    }

    public static (Saved Book, string Report) Into(this Book book, string entries, WorkbookOptions? options = null) =>
        new WorkbookTranslator(French(entries), options).Translate(book.Save()).Opened();

    public static (Saved Book, string Report) Opened(this WorkbookResult result) =>
        (new Saved(result.Content), string.Join('\n', result.Diagnostics));

    /// <summary>Asserts cells given as for <see cref="Book.Sheet"/>.</summary>
    public static void Holds(this Saved book, string cells)
    {
        var expected = cells.Split(" | ");
        Assert.Equal(expected, expected.Select(cell => cell.Split(' ')[0]).Select(place => $"{place} {book[place]}"));
    }

    /// <summary>What the Open XML SDK's validator finds.</summary>
    public static List<string> ValidationErrors(ReadOnlyMemory<byte> content)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(content.ToArray()), isEditable: false);
        var validator = new OpenXmlValidator(FileFormatVersions.Microsoft365) { MaxNumberOfErrors = 0 };
        return [.. validator.Validate(document).Select(error => $"{error.Part?.Uri} {error.Path?.XPath} {error.Id}")];
    }
}
