using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Splits a PO file into tokens. Like gettext, it does not care how they are spread over lines.</summary>
internal sealed class PoLexer(SourceText source)
{
    private readonly string _text = source.Text;
    private int _position;

    public PoToken Token { get; private set; }

    public int Start { get; private set; }

    public int End => _position;

    /// <summary>Where the token's line starts, if only indentation, <c>#~</c> and <c>#|</c> precede it; otherwise its start.</summary>
    public int LeadStart { get; private set; }

    /// <summary>The text of a string, or of a comment after its <c>#</c>.</summary>
    public string Value { get; private set; } = "";

    public int FormIndex { get; private set; }

    /// <summary>Whether the token stands after <c>#~</c>.</summary>
    public bool IsObsolete { get; private set; }

    /// <summary>Whether the token stands after <c>#|</c>.</summary>
    public bool IsPrevious { get; private set; }

    public void Next()
    {
        SkipLead();
        Start = _position;
        if (_position == _text.Length)
        {
            Token = PoToken.End;
        }
        else if (_text[_position] == '"')
        {
            Token = PoToken.String;
            Value = PoString.Read(source, ref _position);
        }
        else if (_text[_position] == '#')
        {
            Token = PoToken.Comment;
            _position = source.LineEnd(_position);
            Value = _text[(Start + 1).._position];
        }
        else
        {
            Token = ReadKeyword();
        }
    }

    /// <summary>After an error, moves to the next line that can begin an entry, but not before <paramref name="earliest"/>.</summary>
    public void Recover(int earliest)
    {
        _position = source.LineStart(Start);
        while (_position < _text.Length && (_position < earliest || !BeginsEntry(_text.AsSpan(_position).TrimStart(" \t"))))
        {
            _position = source.NextLineStart(_position);
        }

        IsObsolete = false;
        IsPrevious = false;
    }

    public CatalogException Error(string message) => source.Error(DiagnosticKind.Syntax, message, Start, Math.Max(Start, _position));

    private static bool BeginsEntry(ReadOnlySpan<char> line) =>
        line is ['\r' or '\n', ..] || line.StartsWith("msgctxt") || line.StartsWith("msgid ");

    private void SkipLead()
    {
        LeadStart = _position;
        while (_position < _text.Length)
        {
            var character = _text[_position];
            if (character is '\n' or '\r')
            {
                IsObsolete = false;
                IsPrevious = false;
                LeadStart = ++_position;
            }
            else if (character is ' ' or '\t' or '\f' or '\v')
            {
                _position++;
            }
            else if (character == '#' && Peek(1) is '~' or '|')
            {
                var hasBothMarks = Peek(1) == '~' && Peek(2) == '|';
                IsObsolete |= Peek(1) == '~';
                IsPrevious |= Peek(1) == '|' || hasBothMarks;
                _position += hasBothMarks ? 3 : 2;
            }
            else
            {
                return;
            }
        }
    }

    private char Peek(int distance) => _position + distance < _text.Length ? _text[_position + distance] : '\0';

    private PoToken ReadKeyword()
    {
        while (char.IsLetterOrDigit(Peek(0)) || Peek(0) == '_')
        {
            _position++;
        }

        return _text.AsSpan(Start, _position - Start) switch
        {
            "msgid" => PoToken.Id,
            "msgstr" => ReadFormIndex() ? PoToken.Form : PoToken.Translation,
            "msgctxt" => PoToken.Context,
            "msgid_plural" => PoToken.IdPlural,
            "domain" => PoToken.Domain,
            _ => throw Unexpected(),
        };
    }

    private CatalogException Unexpected()
    {
        _position = Math.Min(Math.Max(_position, Start + 1), Start + 40);
        var word = char.IsControl(_text[Start]) ? $"The character U+{(int)_text[Start]:X4}" : $"'{_text[Start.._position]}'";

        return Token == PoToken.String && LeadStart != source.LineStart(Start)
            ? Error($"{word} stands outside the quotes. Write a quote inside a text as \\\".")
            : Error($"{word} is not a PO keyword. Expected msgctxt, msgid, msgid_plural, msgstr, a quoted text, or # for a comment.");
    }

    private bool ReadFormIndex()
    {
        var rest = _text.AsSpan(_position).TrimStart(" \t");
        if (rest is not ['[', ..])
        {
            return false;
        }

        var closing = rest[..Math.Min(rest.Length, 16)].IndexOf(']');
        if (closing < 0 || !int.TryParse(rest[1..closing], System.Globalization.CultureInfo.InvariantCulture, out var index))
        {
            throw Error("The number of this plural form is malformed. Write it like msgstr[0].");
        }

        FormIndex = index;
        _position = _text.Length - rest.Length + closing + 1;
        return true;
    }
}
