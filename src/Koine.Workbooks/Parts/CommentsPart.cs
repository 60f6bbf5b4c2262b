using System.Xml.Linq;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Parts;

/// <summary>Notes, and the threaded comments of newer versions of Excel.</summary>
internal static class CommentsPart
{
    private static readonly Reason LacksMention = new(
        "its translation lacks a mention or a link that it has",
        "Keep each @name and address exactly as it is, and in the same order.");

    public static void ReadNotes(Workbook workbook, XElement root, Sheet sheet)
    {
        var authors = root.Child("authors").Children("author").Select(author => author.Value).ToList();
        foreach (var (note, text, place) in WithText(root.All("comment"), sheet))
        {
            // For old readers and LibreOffice, Excel repeats each thread in a note under the author "tc={id}".
            if (authors.ElementAtOrDefault(note.Number("authorId") ?? -1)?.StartsWith("tc=", StringComparison.Ordinal) == true)
            {
                workbook.Edits.Add(_ => RefreshCopy(text, sheet.Threads.GetValueOrDefault(place.Cell) ?? []));
            }
            else
            {
                ReadNote(workbook, text, place);
            }
        }
    }

    public static void ReadThreads(Workbook workbook, XElement root, Sheet sheet)
    {
        foreach (var (comment, text, place) in WithText(root.All("threadedComment"), sheet))
        {
            var site = workbook.AddText(TextKind.Comment, text, place);
            sheet.Threads.TryAdd(place.Cell, []);
            sheet.Threads[place.Cell].Add(site);
            var mentions = comment.All("mention", "hyperlink").OrderBy(mention => mention.Number("startIndex")).ToList();
            if (mentions.Count > 0)
            {
                FollowMentions(workbook, site, mentions);
            }
        }
    }

    private static IEnumerable<(XElement Comment, XElement Text, Place Place)> WithText(List<XElement> comments, Sheet sheet) =>
        from comment in comments
        let text = comment.Child("text")
        where text is { Value.Length: > 0 }
        select (comment, text, new Place(sheet, CellRange.Parse(comment.Text("ref"))?.TopLeft ?? default));

    // A mention is a position and a length in the text.
    private static void FollowMentions(Workbook workbook, TextSite site, List<XElement> mentions)
    {
        workbook.Constraints.Rules.Add(() => site.IsChanged && FindMentions(site, mentions) is null && site.Keep(LacksMention));
        workbook.Follow(site, _ =>
        {
            foreach (var (mention, start) in mentions.Zip(FindMentions(site, mentions)!))
            {
                mention.SetAttributeValue("startIndex", start);
            }
        });
    }

    private static List<int>? FindMentions(TextSite site, List<XElement> mentions)
    {
        var starts = new List<int>();
        var searched = 0;
        foreach (var mention in mentions)
        {
            var (start, length) = (mention.Number("startIndex") ?? -1, mention.Number("length") ?? 0);
            var isSound = start >= 0 && length > 0 && length <= site.Source.Length - start;
            var found = isSound ? site.Current.IndexOf(site.Source.Substring(start, length), searched, StringComparison.Ordinal) : -1;
            if (found < 0)
            {
                return null;
            }

            starts.Add(found);
            searched = found + length;
        }

        return starts;
    }

    // Each comment stands indented under a heading in the language of the Excel that saved it.
    private static void RefreshCopy(XElement note, List<TextSite> thread)
    {
        const string Indent = "\n    ";
        if (note.All("t") is not [var element] || !thread.Exists(site => site.IsChanged))
        {
            return;
        }

        var text = EscapedText.Decode(element.Value);
        var searched = 0;
        foreach (var site in thread)
        {
            if (text.IndexOf(Indent + site.Source, searched, StringComparison.Ordinal) is >= 0 and var start)
            {
                text = text.Remove(start + Indent.Length, site.Source.Length).Insert(start + Indent.Length, site.Current);
                searched = start + Indent.Length + site.Current.Length;
            }
        }

        if (text.Length <= Translating.TextLimits.MaxCell)
        {
            element.ReplaceWith(new RichString(text, null).ToElements(element.Name.Namespace));
        }
    }

    private static void ReadNote(Workbook workbook, XElement text, Place place)
    {
        using var reader = text.CreateReader();
        reader.MoveToContent();
        var content = RichString.Read(reader, workbook.Package.Guard);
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
