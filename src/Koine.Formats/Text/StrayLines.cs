using System.Buffers;

namespace Koine.Formats.Text;

/// <summary>Recognizes the lines that a paste from Markdown or an unfinished merge leaves in a file of any format.</summary>
internal static class StrayLines
{
    // What follows a fence is at most the name of a language.
    private static readonly SearchValues<char> NotInFence = SearchValues.Create("`,;\t| ");

    /// <summary>What is wrong with the line that starts at <paramref name="start"/>; null if it is no stray line.</summary>
    public static string? Explain(SourceText source, int start) => Explain(source.Text.AsSpan(start..source.LineEnd(start)));

    public static string? Explain(ReadOnlySpan<char> line)
    {
        // A spreadsheet pads every row with separators.
        line = line.TrimEnd(",;\t ");
        if (line.StartsWith("```") && !line[3..].ContainsAny(NotInFence))
        {
            return "This is the fence of a Markdown code block. Remove the lines with backticks.";
        }

        if (line.StartsWith("<<<<<<< ") || line.StartsWith(">>>>>>> ") || line is "=======")
        {
            return "This is a marker of a merge conflict. Resolve the conflict first.";
        }

        return line.Contains('|') && line.Contains("---", StringComparison.Ordinal) && !line.ContainsAnyExcept("|-: ")
            ? "This is the rule of a Markdown table. Remove the line, or save the table as CSV."
            : null;
    }

    /// <summary>The error for the first stray line among these starts of lines; null if there is none.</summary>
    public static CatalogException? FindAmong(IEnumerable<int> lineStarts, SourceText source)
    {
        foreach (var start in lineStarts)
        {
            if (Explain(source, start) is { } message)
            {
                return source.Error(DiagnosticKind.Syntax, message, start, source.LineEnd(start));
            }
        }

        return null;
    }
}
