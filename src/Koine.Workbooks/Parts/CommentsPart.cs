using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>Notes, and the threaded comments of newer versions of Excel.</summary>
internal static class CommentsPart
{
    public static void Read(Workbook workbook, XElement root, Sheet sheet)
    {
        var authors = root.Child("authors").Children("author").Select(author => author.Value).ToList();
        foreach (var comment in root.All("comment", "threadedComment"))
        {
            // For old readers, Excel repeats each thread in a note under the author "tc={id}", and writes that anew on saving.
            var isCopy = authors.ElementAtOrDefault(comment.Number("authorId") ?? -1)?.StartsWith("tc=", StringComparison.Ordinal) == true;
            if (isCopy || comment.Child("text") is not { Value.Length: > 0 } text)
            {
                continue;
            }

            var place = new Place(sheet, CellRange.Parse(comment.Text("ref"))?.TopLeft ?? default);
            if (comment.Name.LocalName == "comment")
            {
                ReadNote(workbook, text, place);
                continue;
            }

            var site = workbook.AddText(TextKind.Comment, text, place);
            if (comment.Child("mentions") is { HasElements: true })
            {
                site.Keep(new Reason("it mentions people, and the mentions are tied to positions in it", "Translate it in Excel."));
            }
        }
    }

    private static void ReadNote(Workbook workbook, XElement text, Place place)
    {
        using var reader = text.CreateReader();
        reader.MoveToContent();
        var content = RichString.Read(reader, workbook.Package.Trees);
        var site = workbook.AddText(TextKind.Comment, content.Text, place);
        workbook.RichTexts.TryAdd(content.Text, content.Runs ?? []);
        workbook.Edits.Add(outcome =>
        {
            if (site.IsChanged)
            {
                text.ReplaceNodes(outcome.Restyle(site, content).ToElements(text.Name.Namespace));
            }
        });
    }
}
