using System.Text;

namespace Koine;

/// <summary>What a catalog says about itself: the fields and comments of a PO header, in their order.</summary>
/// <remarks>Fields named <c>X-Koine-…</c> remember a file's shape across formats. Whoever stores a catalog should keep them.</remarks>
public sealed class CatalogHeader
{
    private readonly List<KeyValuePair<string, string>> _fields = [];

    // Each field's line as the file spelled it, since tools compare headers letter by letter. Null once it has been set.
    private readonly List<string?> _lines = [];

    /// <summary>The fields, in order.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Fields => _fields;

    /// <summary>The comment lines at the top of the file, such as its title and licence.</summary>
    public IList<string> Comments { get; } = new List<string>();

    /// <summary>Whether the header is marked fuzzy, as a template's is.</summary>
    internal bool IsFuzzy { get; set; }

    /// <summary>A field such as <c>Plural-Forms</c>, in any letter case. Null is an absent field, and setting null removes it.</summary>
    public string? this[string name]
    {
        get => IndexOf(name) is >= 0 and var index ? _fields[index].Value : null;
        set
        {
            var index = IndexOf(name);
            if (value is null)
            {
                for (; index >= 0; index = IndexOf(name))
                {
                    _fields.RemoveAt(index);
                    _lines.RemoveAt(index);
                }
            }
            else if (index < 0)
            {
                Add(name, value);
            }
            else if (_fields[index].Value != value)
            {
                _fields[index] = new(_fields[index].Key, value);
                _lines[index] = null;
            }
        }
    }

    /// <summary>Appends a field, even if there is one of that name.</summary>
    public void Add(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        _fields.Add(new(name, value));
        _lines.Add(null);
    }

    /// <summary>Makes a copy that shares nothing changeable.</summary>
    public CatalogHeader Clone()
    {
        var copy = new CatalogHeader { IsFuzzy = IsFuzzy };
        copy._fields.AddRange(_fields);
        copy._lines.AddRange(_lines);
        foreach (var comment in Comments)
        {
            copy.Comments.Add(comment);
        }

        return copy;
    }

    /// <summary>Reads the <c>Name: value</c> lines of gettext's header entry.</summary>
    internal static CatalogHeader FromText(string text)
    {
        var header = new CatalogHeader();
        for (var start = 0; start < text.Length;)
        {
            var end = text.IndexOf('\n', start) is >= 0 and var lineEnd ? lineEnd + 1 : text.Length;
            var line = text[start..end];
            var colon = line.IndexOf(':');
            header._fields.Add(colon < 0 ? new(line.Trim(), "") : new(line[..colon].Trim(), line[(colon + 1)..].Trim()));
            header._lines.Add(line);
            start = end;
        }

        return header;
    }

    internal string ToText()
    {
        var text = new StringBuilder();
        for (var index = 0; index < _fields.Count; index++)
        {
            text.Append(text.Length > 0 && text[^1] != '\n' ? "\n" : "");
            text.Append(_lines[index] ?? $"{_fields[index].Key}: {_fields[index].Value}".ReplaceLineEndings(" ") + "\n");
        }

        return text.ToString();
    }

    private int IndexOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        for (var index = 0; index < _fields.Count; index++)
        {
            if (_fields[index].Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        return -1;
    }
}
