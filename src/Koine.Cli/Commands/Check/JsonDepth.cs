namespace Koine.Cli.Commands;

/// <summary>Follows the nesting of JSON line by line. Brackets that open on one line make one level, as in <c>[{</c>.</summary>
internal sealed class JsonDepth
{
    // For each open bracket, the level of the line that opened it.
    private readonly Stack<int> _open = new();
    private bool _isInComment;

    /// <summary>The level of the next line, given without its indentation; null for a line inside a comment.</summary>
    public int? Read(string line)
    {
        var wasInComment = _isInComment;
        var level = _open.TryPeek(out var outer) ? outer + (line is ['}' or ']', ..] ? 0 : 1) : 0;
        for (var index = 0; index < line.Length; index++)
        {
            var rest = line.AsSpan(index);
            if (_isInComment || rest is ['/', '*', ..])
            {
                var start = _isInComment ? 0 : 2;
                var end = rest[start..].IndexOf("*/");
                _isInComment = end < 0;
                index = _isInComment ? line.Length : index + start + end + 1;
            }
            else if (rest is ['/', '/', ..])
            {
                break;
            }
            else if (rest[0] == '"')
            {
                index = EndOfString(line, index);
            }
            else if (rest[0] is '{' or '[')
            {
                _open.Push(level);
            }
            else if (rest[0] is '}' or ']')
            {
                _open.TryPop(out _);
            }
        }

        return wasInComment ? null : level;
    }

    private static int EndOfString(string line, int quote)
    {
        var index = quote + 1;
        while (index < line.Length && line[index] != '"')
        {
            index += line[index] == '\\' ? 2 : 1;
        }

        return index;
    }
}
