using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Translating;

/// <summary>Carries the formats within a text, such as a bold word, over to its translation.</summary>
internal sealed partial class RunLayout
{
    private readonly List<TextRun> _runs = [];

    // The format of most of the text, then the others in order. A mark such as <1> is an index into this.
    private readonly List<XElement?> _formats;

    public RunLayout(IReadOnlyList<TextRun> runs)
    {
        var distinct = new Dictionary<string, XElement?>();
        foreach (var run in runs)
        {
            distinct.TryAdd(Appearance(run.Format), run.Format);
            var isInvisible = string.IsNullOrWhiteSpace(run.Text) && _runs.Count > 0;
            Append(_runs, run.Text, isInvisible ? _runs[^1].Format : distinct[Appearance(run.Format)]);
        }

        _formats = [.. _runs.Select(run => run.Format).Prepend(MainFormat(_runs)).Distinct()];
    }

    public bool HasSeveralFormats => _formats.Count > 1;

    public static bool HasMarks(string text) => text.Contains("</", StringComparison.Ordinal) && Marked().IsMatch(text);

    public static string WithoutMarks(string text) => HasMarks(text) ? Marked().Replace(text, "$2") : text;

    /// <summary>The source text with the marks that a translation may use.</summary>
    public string WithMarks() =>
        string.Concat(_runs.Select(run => _formats.IndexOf(run.Format) is > 0 and var mark ? $"<{mark}>{run.Text}</{mark}>" : run.Text));

    /// <summary>Formats a translation as its marks say.</summary>
    public List<TextRun> FromMarks(string marked)
    {
        var runs = new List<TextRun>();
        var copied = 0;
        foreach (Match match in Marked().Matches(marked))
        {
            var mark = int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            Append(runs, marked[copied..match.Index], _formats[0]);
            Append(runs, match.Groups[2].Value, _formats[mark < _formats.Count ? mark : 0]);
            copied = match.Index + match.Length;
        }

        Append(runs, marked[copied..], _formats[0]);
        return runs;
    }

    /// <summary>Formats a translation without marks: line by line, and wherever a formatted part, or its translation, is found.</summary>
    public (List<TextRun> Runs, bool IsComplete) Infer(string translation, Func<string, string?> translatePart)
    {
        var lines = Lines().Matches(translation).Select(line => line.Value).ToList();
        var sourceLines = SplitLines();
        var pairs = lines.Count == sourceLines.Count ? lines.Zip(sourceLines) : [(translation, _runs)];
        var runs = new List<TextRun>();
        var isComplete = true;
        foreach (var (text, source) in pairs)
        {
            var main = MainFormat(source);
            var copied = 0;
            foreach (var part in source.Where(run => run.Format != main && !string.IsNullOrWhiteSpace(run.Text)))
            {
                var found = FindWord(text, translatePart(part.Text.Trim()), copied) ?? FindWord(text, part.Text.Trim(), copied);
                isComplete &= found is not null;
                if (found is var (start, end))
                {
                    Append(runs, text[copied..start], main);
                    Append(runs, text[start..end], part.Format);
                    copied = end;
                }
            }

            Append(runs, text[copied..], main);
        }

        return (runs, isComplete);
    }

    private static (int Start, int End)? FindWord(string text, string? word, int from)
    {
        while (word is not null && text.IndexOf(word, from, StringComparison.Ordinal) is >= 0 and var start)
        {
            var end = start + word.Length;
            if ((start == 0 || !char.IsLetterOrDigit(text[start - 1])) && (end == text.Length || !char.IsLetterOrDigit(text[end])))
            {
                return (start, end);
            }

            from = start + 1;
        }

        return null;
    }

    private static XElement? MainFormat(List<TextRun> runs) =>
        runs.GroupBy(run => run.Format).MaxBy(alike => alike.Sum(run => run.Text.Trim().Length))?.Key;

    private static void Append(List<TextRun> runs, string text, XElement? format)
    {
        if (runs.Count > 0 && runs[^1].Format == format)
        {
            runs[^1] = new TextRun(runs[^1].Text + text, format);
        }
        else if (text.Length > 0)
        {
            runs.Add(new TextRun(text, format));
        }
    }

    // Drawings start a new run wherever the spelling checker has been.
    private static string Appearance(XElement? format) => format is null ? "" : string.Concat(
        format.Attributes()
            .Where(attribute => attribute.Name.LocalName is not ("lang" or "altLang" or "dirty" or "err"))
            .Where(attribute => attribute is not { Name.LocalName: "baseline", Value: "0" })
            .Concat<object>(format.Elements()));

    private List<List<TextRun>> SplitLines()
    {
        var lines = new List<List<TextRun>>();
        foreach (var run in _runs)
        {
            foreach (Match piece in Lines().Matches(run.Text))
            {
                if (lines.Count == 0 || lines[^1][^1].Text.EndsWith('\n'))
                {
                    lines.Add([]);
                }

                lines[^1].Add(run with { Text = piece.Value });
            }
        }

        return lines;
    }

    [GeneratedRegex(@"<([0-9]{1,2})>([^<]*(?:<(?!/?[0-9]{1,2}>)[^<]*)*)</\1>")]
    private static partial Regex Marked();

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Lines();
}
