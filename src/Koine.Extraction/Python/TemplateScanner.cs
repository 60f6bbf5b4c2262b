using System.Text;

namespace Koine.Extraction;

/// <summary>Finds the messages of Django and Jinja templates, spelled as those engines look them up.</summary>
internal sealed class TemplateScanner
{
    private readonly FileScan _scan;
    private readonly string _text;
    private readonly char[] _rest;
    private readonly List<TemplateTag> _tags;

    // Both have a tag "trans". Django's stands alone, and Jinja's opens a block.
    private readonly bool _isJinja;
    private readonly bool _loadsLibraries;
    private int _next;

    private TemplateScanner(FileScan scan, string text)
    {
        _scan = scan;
        _text = text;
        _rest = text.ToCharArray();
        _tags = TemplateTag.FindAll(text);
        _isJinja = _tags.Exists(tag => tag.Name == "endtrans");
        _loadsLibraries = _tags.Exists(tag => tag.Name == "load");
    }

    public static bool MayHaveTags(string text) =>
        text.Contains("{%", StringComparison.Ordinal)
        || (text.Contains("{{", StringComparison.Ordinal)
            && (text.Contains("_(", StringComparison.Ordinal) || text.Contains("gettext(", StringComparison.Ordinal)));

    /// <summary>Returns the text with statements, comments and messages blanked out, for the HTML scanner.</summary>
    public static string Scan(FileScan scan, string text)
    {
        if (!MayHaveTags(text))
        {
            return text;
        }

        var scanner = new TemplateScanner(scan, text);
        while (scanner._next < scanner._tags.Count)
        {
            scanner.Read(scanner._tags[scanner._next++]);
        }

        return new string(scanner._rest);
    }

    private static string TrimLines(string text) =>
        string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static string? StringAfter(TokenList tokens, string word) =>
        tokens.Find(0, tokens.Count, word) is >= 0 and var index ? tokens.ValueOf(index + 1) : null;

    private void Read(TemplateTag tag)
    {
        if (tag.Kind == '#')
        {
            _scan.AddComment(tag.Start, tag.End, tag.Content.Text);
            Blank(tag.Start, tag.End);
        }
        else if (tag.Name is "comment" or "verbatim" or "raw")
        {
            SkipBlock(tag);
        }
        else
        {
            ReadCode(tag);
        }
    }

    private void ReadCode(TemplateTag tag)
    {
        var tokens = PythonTokenizer.Tokenize(tag.Content);
        TokenCalls.Record(_scan, tokens, reportsFault: false);

        // A value without a call stays, since it may be Angular's or Vue's.
        if (FindCalls(tokens) || tag.Kind == '%')
        {
            Blank(tag.Start, tag.End);
        }

        if (tag.Name is "blocktrans" or "blocktranslate" || (tag.Name == "trans" && _isJinja))
        {
            ReadBlock(tag, tokens);
        }
        else if (tag.Name is "trans" or "translate")
        {
            // Django takes the text between the quotes as it stands, and doubles percent signs before it looks it up.
            var key = tokens.KindOf(1) == TokenKind.String ? new Value(Unquote(tokens.TextOf(1)).Replace("%", "%%")) : Value.Unknown;
            var message = new FoundMessage("") { Context = StringAfter(tokens, "context"), Flag = FlagOf(key.Text), CallStart = tag.Start };
            _scan.Use([key], tokens.OffsetOf(1), message);
        }
    }

    private static string Unquote(ReadOnlySpan<char> literal) =>
        literal[1..^1].ToString().Replace($"\\{literal[^1]}", $"{literal[^1]}").Replace(@"\\", @"\");

    private static string? FlagOf(string text) => text.Contains('%') ? "python-format" : null;

    private bool FindCalls(TokenList tokens)
    {
        var before = _scan.Messages.Count;
        var found = PythonScanner.FindCalls(_scan, tokens);
        for (var index = before; index < _scan.Messages.Count; index++)
        {
            // Django doubles the percent signs of _("…") as well. Only its templates load tag libraries.
            if (_scan.Messages[index] is var message && message.Key.Contains('%') && _loadsLibraries)
            {
                _scan.Messages[index] = message with { Key = message.Key.Replace("%", "%%"), Flag = "python-format" };
            }
        }

        return found;
    }

    private void SkipBlock(TemplateTag opening)
    {
        var end = _tags.FindIndex(_next, tag => tag.Name == "end" + opening.Name);
        _next = end < 0 ? _tags.Count : end + 1;
        if (end < 0)
        {
            _scan.WarnOfSyntax(opening.Start, $"This block has no {{% end{opening.Name} %}}");
            return;
        }

        Blank(opening.Start, opening.End);
        Blank(_tags[end].Start, _tags[end].End);
        if (opening.Name == "comment")
        {
            _scan.AddComment(opening.Start, _tags[end].End, _text.AsSpan(opening.End.._tags[end].Start));
            Blank(opening.End, _tags[end].Start);
        }
    }

    private void ReadBlock(TemplateTag opening, TokenList tokens)
    {
        var singular = ReadForm(opening, out var closing);
        var plural = closing?.Name is "plural" or "pluralize" ? ReadForm(closing, out closing) : null;
        if (closing?.Name.StartsWith("end", StringComparison.Ordinal) != true || !closing.Name.Contains("trans", StringComparison.Ordinal))
        {
            _scan.WarnOfSyntax(closing?.Start ?? opening.Start, $"Only text and variables may stand before {{% end{opening.Name} %}}");
            return;
        }

        // Jinja formats a message only if it has variables, and so leaves the percent signs of others single.
        var isLiteral = _isJinja && plural is null && !_text.AsSpan(opening.End..closing.Start).Contains("{{", StringComparison.Ordinal);
        var isTrimmed = tokens.Find(0, tokens.Count, "trimmed") >= 0;
        var key = isLiteral ? singular.Replace("%%", "%") : singular;
        _scan.Use(isTrimmed ? TrimLines(key) : key, opening.Start, new FoundMessage("")
        {
            Plural = isTrimmed && plural is not null ? TrimLines(plural) : plural,
            Context = _isJinja ? tokens.ValueOf(1) : StringAfter(tokens, "context"),
            Flag = isLiteral ? null : FlagOf(singular + plural),
        });
        Blank(opening.End, closing.End);
    }

    /// <summary>Reads text and variables up to the next statement.</summary>
    private string ReadForm(TemplateTag previous, out TemplateTag? closing)
    {
        var form = new StringBuilder();
        while (_next < _tags.Count)
        {
            closing = _tags[_next++];
            var text = _text[previous.End..closing.Start];
            text = previous.TrimsAfter ? text.TrimStart() : text;
            form.Append((closing.TrimsBefore ? text.TrimEnd() : text).Replace("%", "%%"));
            if (closing.Kind == '%')
            {
                return form.ToString();
            }

            form.Append(closing.Kind == '{' ? $"%({closing.Content.Text.Trim()})s" : "");
            previous = closing;
        }

        closing = null;
        return "";
    }

    private void Blank(int start, int end) => _rest.AsSpan(start..end).Fill(Region.Blank);
}
