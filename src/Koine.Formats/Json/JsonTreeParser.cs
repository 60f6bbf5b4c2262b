using System.Text;
using System.Text.Json;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Json;

/// <summary>Parses JSON, with comments and trailing commas, into a tree that knows where each node stands.</summary>
internal sealed class JsonTreeParser
{
    private const string MissingComma = "A comma or colon is missing before this. Add it.";

    private readonly SourceText _source;
    private readonly Limits _limits;
    private readonly int _start;
    private readonly byte[] _utf8;
    private List<string> _notes = [];

    // The reader counts bytes and the text counts characters. Tokens come in order, so one pair of cursors converts them all.
    private int _byteCursor;
    private int _characterCursor;

    private JsonTreeParser(SourceText source, int start, Limits limits)
    {
        _source = source;
        _limits = limits;
        _start = start;
        _characterCursor = start;
        _utf8 = Encoding.UTF8.GetBytes(source.Text, start, source.Text.Length - start);
    }

    /// <summary>Parses a whole file. One that is blank is an empty object without a place.</summary>
    public static TreeNode Parse(SourceText source, Limits limits) =>
        string.IsNullOrWhiteSpace(source.Text)
            ? new TreeNode(TreeKind.Object)
            : new JsonTreeParser(source, 0, limits).Parse(isWholeFile: true);

    /// <summary>Parses the value that begins at an offset of a script.</summary>
    public static TreeNode ParseAt(SourceText source, int start, Limits limits) =>
        new JsonTreeParser(source, start, limits).Parse(isWholeFile: false);

    private TreeNode Parse(bool isWholeFile)
    {
        var options = new JsonReaderOptions
        {
            CommentHandling = JsonCommentHandling.Allow,
            AllowTrailingCommas = true,
            MaxDepth = int.MaxValue,
        };
        var reader = new Utf8JsonReader(_utf8, options);
        try
        {
            if (!Next(ref reader) || reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
            {
                throw _source.Error(
                    DiagnosticKind.Syntax,
                    "A catalog is a JSON object. Write it like {\"key\": \"text\"}.",
                    _characterCursor);
            }

            var root = ParseValue(ref reader, depth: 1);
            root.Start = root.ValueStart;
            if (isWholeFile)
            {
                // The reader throws on anything but comments.
                Next(ref reader);
            }

            return root;
        }
        catch (JsonException error)
        {
            throw Explain(error);
        }
    }

    private bool Next(ref Utf8JsonReader reader)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonTokenType.Comment)
            {
                return true;
            }

            if (_notes.Count > 0 || _source.StartsLine(Offset(reader.TokenStartIndex)))
            {
                _notes.AddRange(reader.GetComment().Trim().ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries));
            }
        }

        return false;
    }

    private TreeNode ParseValue(ref Utf8JsonReader reader, int depth)
    {
        var start = Offset(reader.TokenStartIndex);
        var node = reader.TokenType switch
        {
            JsonTokenType.StartObject => new TreeNode(TreeKind.Object),
            JsonTokenType.StartArray => new TreeNode(TreeKind.Array),
            JsonTokenType.String => new TreeNode(TreeKind.Text, ReadString(ref reader, start)),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False or JsonTokenType.Null =>
                new TreeNode(TreeKind.Literal, Encoding.ASCII.GetString(reader.ValueSpan)),

            // The reader overlooks this after a comment.
            _ => throw _source.Error(DiagnosticKind.Syntax, "A value is missing before this. Add one, or remove its key.", start),
        };
        if (node.IsContainer)
        {
            ReadLimits.CheckDepth(depth, _source, start, _limits);
            ParseChildren(ref reader, node, depth);
        }

        node.ValueStart = start;
        node.End = Offset(reader.TokenStartIndex + reader.ValueSpan.Length + (reader.TokenType == JsonTokenType.String ? 2 : 0));
        return node;
    }

    private void ParseChildren(ref Utf8JsonReader reader, TreeNode container, int depth)
    {
        _notes.Clear();
        while (Next(ref reader) && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var notes = _notes.Count > 0 ? _notes : null;
            _notes = notes is null ? _notes : [];
            var start = Offset(reader.TokenStartIndex);
            if (container.Children is [.., var previous] && _source.Text[JsonTrivia.Skip(_source, previous.End, acrossLines: true)] != ',')
            {
                // The reader overlooks this after a comment.
                throw _source.Error(DiagnosticKind.Syntax, MissingComma, start);
            }

            var keyEnd = start;
            KeySegment name = container.Children.Count;
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                name = ReadString(ref reader, start);
                keyEnd = Offset(reader.TokenStartIndex + reader.ValueSpan.Length + 2);
                Next(ref reader);
            }

            var child = container.Add(name, ParseValue(ref reader, depth + 1));
            child.Start = start;
            child.KeyEnd = keyEnd;
            child.Notes = notes ?? child.Notes;
            _notes.Clear();
        }
    }

    private string ReadString(ref Utf8JsonReader reader, int start)
    {
        try
        {
            var text = reader.GetString()!;
            ReadLimits.CheckText(text.Length, _source, start, _limits);
            return text;
        }
        catch (InvalidOperationException)
        {
            throw _source.Error(
                DiagnosticKind.Encoding,
                "This text has a \\u escape for half of a character. Complete or remove it.",
                start);
        }
    }

    private int Offset(long byteOffset)
    {
        _characterCursor += Encoding.UTF8.GetCharCount(_utf8.AsSpan(_byteCursor..(int)byteOffset));
        _byteCursor = (int)byteOffset;
        return _characterCursor;
    }

    private CatalogException Explain(JsonException error)
    {
        var lineStart = 0;
        for (var line = 0; line < error.LineNumber && Array.IndexOf(_utf8, (byte)'\n', lineStart) is >= 0 and var end; line++)
        {
            lineStart = end + 1;
        }

        var offset =
            _start + Encoding.UTF8.GetCharCount(_utf8, 0, (int)Math.Min(lineStart + (error.BytePositionInLine ?? 0), _utf8.Length));
        var before = _source.Text.AsSpan(0, offset).TrimEnd();
        var rest = _source.Text.AsSpan(offset);
        var message = rest switch
        {
            _ when rest.IsWhiteSpace() => "The JSON ends too early. Close every quote, brace and bracket.",
            ['\'' or '“' or '”' or '„' or '‘' or '`', ..] => $"JSON needs straight double quotes, not {rest[0]}. Replace them.",
            _ when before is [.., '\\'] => "This backslash begins no escape that JSON knows. Write a backslash as \\\\.",
            ['\n' or '\r' or '\t', ..] => "A text holds a line break or a tab. Close its quote, or write \\n or \\t.",
            ['"', ..] when before is [.., '"' or '}' or ']' or 'e' or 'l' or (>= '0' and <= '9')] => MissingComma,
            _ when char.IsControl(rest[0]) || char.IsWhiteSpace(rest[0]) || char.IsSurrogate(rest[0]) =>
                $"The character U+{(int)rest[0]:X4} is not allowed here. Remove it.",
            _ =>
                $"'{rest[0]}' is not valid JSON here. "
                + "Put keys and texts in double quotes, write a quote inside as \\\", and check the commas.",
        };
        return _source.Error(DiagnosticKind.Syntax, message, offset);
    }
}
