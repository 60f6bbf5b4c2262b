using System.Text.RegularExpressions;

namespace Koine.Messages;

/// <summary>Tells the words of a message from what a program reads: placeholders of any dialect, markup, addresses and escapes.</summary>
internal sealed partial class TextMask
{
    private readonly bool[] _isCode;
    private readonly Message _message;

    public TextMask(string text, MessageSyntax? syntax)
    {
        _isCode = new bool[text.Length];
        var detected = Message.DetectSyntax(text);
        var wanted = detected == MessageSyntax.Icu ? detected : syntax ?? detected;

        // Angular's ICU messages have braces in the attributes of their tags.
        var isSound = Message.TryParse(text, wanted, out var message, out _)
            || Message.TryParse(Code().Replace(text, code => new string(' ', code.Length)), wanted, out message, out _);
        _message = message ?? Message.Parse(text, MessageSyntax.Plain);
        Array.Fill(_isCode, true);
        foreach (var part in _message.AllParts.OfType<TextPart>())
        {
            Mark(part.Start, part.End, isCode: false);
        }

        if (!isSound && wanted == MessageSyntax.Icu)
        {
            // Where keywords cannot be told from words, none is touched.
            Mark(Math.Max(0, text.IndexOf('{')), text.Length);
        }

        // Files mix dialects. Inside a sound ICU message, though, "{word}" is a branch and not a placeholder.
        if (_message.Syntax != MessageSyntax.Icu)
        {
            foreach (var match in Braces().EnumerateMatches(text))
            {
                Mark(match.Index, match.Index + match.Length);
            }
        }

        foreach (var match in Code().EnumerateMatches(text))
        {
            Mark(match.Index, match.Index + match.Length);
        }

        if (SyntaxDetector.HasPrintfDirective(text))
        {
            foreach (var directive in Message.Parse(text, MessageSyntax.Printf).Placeholders)
            {
                Mark(directive.Start, directive.Start + directive.Length);
            }
        }
    }

    /// <summary>The stretches that are messages of their own: vue-i18n's plural forms, or else the whole text.</summary>
    public IEnumerable<Range> Variants => _message.VariantRanges();

    public bool IsText(int index) => !_isCode[index];

    /// <summary>Tells whether a vue-i18n <c>@:key</c> ends here, so that any character added would become part of the key.</summary>
    public bool EndsInReference(int end) =>
        _message.Syntax == MessageSyntax.VueI18n
        && _message.Placeholders.Any(found => found.Kind == PlaceholderKind.Reference && found.Start + found.Length == end);

    [GeneratedRegex(@"\{\{[^{}]*\}\}|\{[^{}]*\}")]
    private static partial Regex Braces();

    [GeneratedRegex(
        """
          <!--.{0,2000}?-->
        | </?[A-Za-z0-9][\w:.-]*(?:\s(?>"[^"]*"|'[^']*'|[^<>"'])*)?/?>     # a tag, or react-i18next's <0>
        | &\#?\w+;                                                         # an entity
        | \b(?:https?|ftp|mailto):[^\s<>"{}|]+                             # an address
        | (?<=\]\()[^\s()]+(?=\))                                          # the target of a Markdown link
        | \$t\([^()]*\) | \$[A-Za-z_]\w* | @(?:\.\w+)?:[\w.-]+             # a reference or a shell variable
        | %[-_0^]?[A-Za-z]                                                 # a strftime field
        | \\[A-Za-z]                                                       # an escape that the program resolves
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Code();

    private void Mark(int start, int end, bool isCode = true) => _isCode.AsSpan(start..end).Fill(isCode);
}
