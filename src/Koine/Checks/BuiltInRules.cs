using static Koine.DiagnosticSeverity;

namespace Koine.Checks;

/// <summary>Koine's own rules. Those that are only named here are reported by whatever reads files or source code.</summary>
internal static class BuiltInRules
{
    public static CheckRule Syntax { get; } = new("syntax", Error, "The file breaks the rules of its format.");

    public static CheckRule DuplicateKey { get; } = new("duplicate-key", Error, "A key occurs twice in one file.");

    public static CheckRule PluralForms { get; } = new PluralFormsRule();

    public static CheckRule KeyOrder { get; } = new KeyOrderRule();

    public static CheckRule Indentation { get; } = new IndentationRule();

    public static CheckRule TrailingWhitespace { get; } = new("trailing-whitespace", null, "A line of the file ends in white space.");

    public static CheckRule UnknownKey { get; } = new("unknown-key", Error, "Code uses a key that the source catalog lacks.");

    public static CheckRule UnusedKey { get; } = new("unused-key", Warning, "No code uses a key of the source catalog.");

    public static CheckRule DirectiveWithFilter { get; } =
        new("directive-with-filter", Error, "A translate directive is given a text that a filter has translated already.");

    public static CheckRule HardCodedText { get; } = new("hard-coded-text", Warning, "A template shows text that is not translated.");

    public static CheckRule ComputedKey { get; } = new("computed-key", Info, "Code computes a key, which therefore cannot be checked.");

    public static CheckRule CodeSyntax { get; } = new("code-syntax", Warning, "A source file cannot be read to its end.");

    private static CheckRule[] CodeRules => [UnknownKey, UnusedKey, DirectiveWithFilter, HardCodedText, ComputedKey, CodeSyntax];

    public static bool IsAboutCode(string? name) => Array.Exists(CodeRules, rule => rule.Name == name);

    public static CheckRule[] All(CheckOptions options) =>
    [
        Syntax,
        DuplicateKey,
        new MissingKeyRule(),
        new ExtraKeyRule(),
        new EmptyValueRule(),
        new UntrimmedRule(),
        new TabRule(),
        new PlaceholderRule(),
        PluralForms,
        new NeedlessPluralRule(),
        new IcuSyntaxRule(),
        new MarkupRule(),
        new UnsafeMarkupRule(),
        new LengthRule(),
        new SameAsSourceRule(),
        new InconsistentRule(),
        new ForbiddenPatternRule(options),
        new KeyPatternRule(options),
        KeyOrder,
        Indentation,
        TrailingWhitespace,
        .. CodeRules,
    ];

    private sealed class IndentationRule() : CheckRule("indentation", null, "A line of a JSON file is not indented by its depth.")
    {
        internal override bool IsAskedFor(CheckOptions options) => options.Indent is not null;
    }
}
