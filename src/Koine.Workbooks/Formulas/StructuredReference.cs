using System.Buffers;
using System.Text;

namespace Koine.Workbooks.Formulas;

/// <summary>A reference into a table, such as <c>Sales[[#This Row],[Unit price]]</c>.</summary>
internal sealed class StructuredReference
{
    private static readonly SearchValues<char> NeedOwnBrackets = SearchValues.Create("\t\r\n,:.[]#'\"{}$^&*+=-></@;()%!?\\`~|");

    private readonly string _text;
    private readonly List<(Range Place, bool HasOwnBrackets)> _places = [];

    public StructuredReference(string token)
    {
        _text = token;
        var open = token.IndexOf('[');
        Table = token[..open];
        var start = token[open + 1] == '@' ? open + 2 : open + 1;
        if (start > open + 1)
        {
            Keywords.Add("#This Row");
        }

        if (!token.AsSpan(start).TrimStart().StartsWith('['))
        {
            Add(start..(token.Length - 1), hasOwnBrackets: false);
            return;
        }

        for (var position = start; position < token.Length - 1; position++)
        {
            if (token[position] == '[')
            {
                var end = EndOfItem(position + 1);
                Add((position + 1)..end, hasOwnBrackets: true);
                position = end;
            }
        }
    }

    /// <summary>Empty for the table that the formula stands in.</summary>
    public string Table { get; }

    /// <summary>None for all columns, or one, or the first and the last.</summary>
    public List<string> Columns { get; } = [];

    /// <summary>The rows, such as <c>#Headers</c>.</summary>
    public List<string> Keywords { get; } = [];

    public bool Has(string keyword) => Keywords.Contains(keyword, StringComparer.OrdinalIgnoreCase);

    /// <summary>The reference with each column replaced for which <paramref name="newName"/> gives a name.</summary>
    public string Rename(Func<string, string?> newName)
    {
        var renamed = new StringBuilder();
        var copied = 0;
        foreach (var (column, (place, hasOwnBrackets)) in Columns.Zip(_places))
        {
            if (newName(column) is { } name)
            {
                renamed.Append(_text[copied..place.Start]);
                renamed.Append(hasOwnBrackets || CanStandAlone(name, place.Start.Value) ? Escape(name) : $"[{Escape(name)}]");
                copied = place.End.Value;
            }
        }

        return renamed.Append(_text[copied..]).ToString();
    }

    private static string Escape(string name) =>
        string.Concat(name.Select(character => character is '[' or ']' or '#' or '\'' or '@' ? $"'{character}" : $"{character}"));

    private static string Unescape(string item)
    {
        var name = new StringBuilder();
        for (var position = 0; position < item.Length; position++)
        {
            position += item[position] == '\'' && position + 1 < item.Length ? 1 : 0;
            name.Append(item[position]);
        }

        return name.ToString();
    }

    private bool CanStandAlone(string name, int start) =>
        !name.AsSpan().ContainsAny(NeedOwnBrackets) && name == name.Trim() && !(_text[start - 1] == '@' && name.Contains(' '));

    private int EndOfItem(int position)
    {
        while (position < _text.Length - 1 && _text[position] != ']')
        {
            position += _text[position] == '\'' ? 2 : 1;
        }

        return Math.Min(position, _text.Length - 1);
    }

    private void Add(Range place, bool hasOwnBrackets)
    {
        var item = _text[place];
        if (item.TrimStart().StartsWith('#'))
        {
            Keywords.Add(item.Trim());
        }
        else if (item.Length > 0)
        {
            Columns.Add(Unescape(item));
            _places.Add((place, hasOwnBrackets));
        }
    }
}
