using System.Text;
using Koine.Checks;
using Koine.Formats;
using Koine.Formats.Text;

namespace Koine.Cli.Commands;

/// <summary>The rules about a file's lines, <c>indentation</c> and <c>trailing-whitespace</c>, and their mending.</summary>
internal static class FileLayout
{
    public static void Check(Checker checker, IReadOnlyList<Catalog> catalogs, List<Finding> findings)
    {
        if (Applies(checker, catalogs[0]))
        {
            var source = Decode(catalogs[0].Origin!);
            foreach (var edit in FindEdits(checker, source, catalogs[0]))
            {
                var fault = new Fault(edit.Message) { Span = source.Span(edit.Start, edit.End) };
                checker.Report(edit.Rule, fault, source.Name, catalogs[0].Language, findings);
            }
        }
    }

    /// <summary>The file that a catalog was read from, with its lines mended.</summary>
    public static ReadOnlyMemory<byte> Mend(Checker checker, Catalog catalog)
    {
        if (!Applies(checker, catalog))
        {
            return catalog.Origin!.Input.Content;
        }

        var source = Decode(catalog.Origin!);
        var text = new StringBuilder(source.HasByteOrderMark ? "\uFEFF" : "");
        var copied = 0;
        foreach (var edit in FindEdits(checker, source, catalog))
        {
            text.Append(source.Text, copied, edit.Start - copied).Append(edit.Replacement);
            copied = edit.End;
        }

        return source.Encoding.GetBytes(text.Append(source.Text.AsSpan(copied)).ToString());
    }

    // In a table, white space is part of a cell.
    private static bool Applies(Checker checker, Catalog catalog) =>
        (checker.IsOn(BuiltInRules.Indentation) || checker.IsOn(BuiltInRules.TrailingWhitespace))
        && catalog.Origin!.Format is { Name: not ("csv" or "tsv" or "mo" or "xlsx") };

    private static SourceText Decode(CatalogOrigin origin)
    {
        try
        {
            return TextDecoder.Decode(origin.Input, origin.Options);
        }
        catch (CatalogException)
        {
            // The file declares a legacy charset. Those all spell white space like Latin-1, which keeps every other byte as it is.
            return new SourceText(
                Encoding.Latin1.GetString(origin.Input.Content.Span),
                origin.Input.Name,
                Encoding.Latin1,
                hasByteOrderMark: false);
        }
    }

    private static IEnumerable<Edit> FindEdits(Checker checker, SourceText source, Catalog catalog)
    {
        var text = source.Text;
        var format = catalog.Origin!.Format;
        var isXml = format == CatalogFormats.Resx || format.Name.StartsWith("xliff", StringComparison.Ordinal);
        var depths = checker.IsOn(BuiltInRules.Indentation)
            && format.Extensions.Contains(".json")
            && text.AsSpan().TrimStart() is ['{' or '[', ..]
            ? new JsonDepth()
            : null;
        var linesOfText = format.Name is "po" or "pot" ? [] : LinesInsideTexts(catalog);
        var unit = checker.Options.Indent ?? "  ";
        for (var (start, number) = (0, 1); start < text.Length; start = source.NextLineStart(start), number++)
        {
            var line = text[start..source.LineEnd(start)];
            var content = line.Trim(' ', '\t');
            var indent = line[..^line.TrimStart(' ', '\t').Length];
            if (depths?.Read(content) is { } depth
                && content != ""
                && string.Concat(Enumerable.Repeat(unit, depth)) is var wanted
                && indent != wanted)
            {
                var amount = Wording.Count(wanted.Length, unit == "\t" ? "tab" : "space");
                yield return new Edit(
                    BuiltInRules.Indentation,
                    start,
                    start + indent.Length,
                    wanted,
                    $"The line should be indented by {amount}.");
            }

            // In XML, a line that does not end with a tag ends inside a text or a comment.
            var end = start + line.TrimEnd(' ', '\t').Length;
            var isInText = linesOfText.Contains(number) || (isXml && content is not ("" or [.., '>']));
            if (end < start + line.Length && !isInText && checker.IsOn(BuiltInRules.TrailingWhitespace))
            {
                yield return new Edit(
                    BuiltInRules.TrailingWhitespace,
                    end,
                    start + line.Length,
                    "",
                    "The line ends in white space. Remove it.");
            }
        }
    }

    private static HashSet<int> LinesInsideTexts(Catalog catalog) =>
    [
        .. catalog.Entries.Select(entry => entry.TranslationLocation)
            .Where(span => span.EndLine > span.Line)
            .SelectMany(span => Enumerable.Range(span.Line, span.EndLine - span.Line + 1)),
    ];

    private sealed record Edit(CheckRule Rule, int Start, int End, string Replacement, string Message);
}
