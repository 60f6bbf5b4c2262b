namespace Koine.Formats.Text;

/// <summary>Replacements in a text, collected in any order and applied at once.</summary>
internal sealed class TextEdits(SourceText source)
{
    private readonly List<(int Start, int End, string Text)> _edits = [];

    public SourceText Source => source;

    public bool IsEmpty => _edits.Count == 0;

    public void Replace(int start, int end, string text) => _edits.Add((start, end, text));

    /// <summary>Inserts text, after any that was inserted there before.</summary>
    public void Insert(int offset, string text) => Replace(offset, offset, text);

    /// <summary>Removes a stretch, and the line break and indentation before it if it has its lines to itself.</summary>
    public void RemoveWithLine(int start, int end)
    {
        var isAlone = source.StartsLine(start) && source.Text.AsSpan(end).TrimStart(" \t") is ['\r' or '\n', ..];
        var before = source.Text.AsSpan(0, start).TrimEnd(" \t");
        Replace(!isAlone || before.IsEmpty ? start : before.Length - (before is [.., '\r', '\n'] ? 2 : 1), end, "");
    }

    public string Apply() => Apply(0, source.Text.Length);

    /// <summary>Returns a stretch of the text that holds all the edits.</summary>
    public string Apply(int start, int end)
    {
        // The pieces are joined in one step, since each copy of a large file counts.
        var pieces = new List<ReadOnlyMemory<char>>((2 * _edits.Count) + 1);
        foreach (var edit in _edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            pieces.Add(source.Text.AsMemory(start..edit.Start));
            pieces.Add(edit.Text.AsMemory());
            start = edit.End;
        }

        pieces.Add(source.Text.AsMemory(start..end));
        return IsEmpty ? pieces[0].ToString() : string.Create(pieces.Sum(piece => piece.Length), pieces, Join);
    }

    private static void Join(Span<char> output, List<ReadOnlyMemory<char>> pieces)
    {
        foreach (var piece in pieces)
        {
            piece.Span.CopyTo(output);
            output = output[piece.Length..];
        }
    }
}
