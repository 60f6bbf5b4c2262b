using System.Text;

namespace Koine.Extraction;

/// <summary>The pieces of C# in a page, joined into one script, with the way back to their places in the page.</summary>
internal sealed class CodeProjection
{
    private readonly StringBuilder _code = new();
    private readonly List<int> _starts = [0];
    private readonly List<int> _origins = [0];

    public bool IsEmpty => _code.Length == 0;

    public void Copy(string page, int start, int end)
    {
        _starts.Add(_code.Length);
        _origins.Add(start);
        _code.Append(page, start, end - start);
    }

    /// <summary>Adds what makes the pieces valid C#.</summary>
    public void Insert(string glue) => _code.Append(glue);

    public int ToPageOffset(int offset)
    {
        var piece = _starts.BinarySearch(offset);
        piece = piece >= 0 ? piece : ~piece - 1;
        while (piece + 1 < _starts.Count && _starts[piece + 1] == offset)
        {
            piece++;
        }

        return _origins[piece] + offset - _starts[piece];
    }

    public override string ToString() => _code.ToString();
}
