using System.Buffers;
using Koine.Messages;

namespace Koine.Checks;

/// <summary>A text with its placeholders and tags, each found once however many rules and languages ask.</summary>
internal sealed class AnalyzedText
{
    private static readonly SearchValues<char> PlaceholderStarts = SearchValues.Create("{}%$@");

    public AnalyzedText(string text, Dialect dialect, PluralCategory? category = null)
    {
        Text = text;
        Category = category;
        Tags = text.Contains('<') ? TagScanner.Scan(text) : [];

        // Most texts have nothing that any dialect would read.
        if (!text.AsSpan().ContainsAny(PlaceholderStarts))
        {
            return;
        }

        if (Message.TryParse(InlineCodes.Blank(text, Tags), dialect.Syntax, out var parsed, out var error))
        {
            Parsed = parsed;
            Arguments = [.. parsed.Placeholders.Where(placeholder => IsArgument(placeholder, dialect))];
        }

        Error = error;
    }

    /// <summary>Why the text is malformed in its dialect, if it is.</summary>
    public MessageFormatException? Error { get; }

    public string Text { get; }

    public PluralCategory? Category { get; }

    public IReadOnlyList<Tag> Tags { get; }

    /// <summary>Null if the text is malformed, or has nothing to parse.</summary>
    public Message? Parsed { get; }

    /// <summary>The placeholders that take a value.</summary>
    public IReadOnlyList<Placeholder> Arguments { get; } = [];

    /// <summary>The words for people: the text without its tags and placeholders.</summary>
    public string Prose
    {
        get
        {
            if (Tags.Count == 0 && Arguments.Count == 0)
            {
                return Text;
            }

            var prose = Text.ToCharArray();
            foreach (var tag in Tags)
            {
                prose.AsSpan(tag.Start..tag.End).Fill(' ');
            }

            foreach (var argument in Arguments)
            {
                prose.AsSpan(argument.Start, argument.Length).Fill(' ');
            }

            return new string(prose);
        }
    }

    /// <summary>A placeholder as it is written, without the branches of an ICU choice.</summary>
    public string Spell(Placeholder placeholder) =>
        placeholder.Selectors.Count > 0 ? $"{{{placeholder.Name}}}" : Text.Substring(placeholder.Start, placeholder.Length);

    /// <summary>Whether the value is shown, and does not merely choose a branch.</summary>
    public bool Shows(string name) =>
        Arguments.Any(argument => argument.Name == name && argument.Selectors.Count == 0)
        || (Parsed?.AllParts.OfType<ChoicePart>().Any(choice => choice.Placeholder.Name == name && HasPound(choice)) ?? false);

    private static bool HasPound(ChoicePart choice) => choice.Branches.Any(branch => branch.Any(part => part is PoundPart));

    // Unless a flag says printf, "100% sure" and "a%20b" are text.
    private bool IsArgument(Placeholder placeholder, Dialect dialect) =>
        placeholder.Kind != PlaceholderKind.Reference
        && (dialect is not { Syntax: MessageSyntax.Printf, IsDeclared: false } || SyntaxDetector.IsDeliberate(Text, placeholder));
}
