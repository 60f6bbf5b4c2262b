namespace Koine.Checks;

/// <summary>How a message writes placeholders.</summary>
/// <param name="Syntax">The syntax.</param>
/// <param name="IsDeclared">Whether a flag or an option says so. If it is only inferred, doubtful cases are let pass.</param>
internal readonly record struct Dialect(MessageSyntax Syntax, bool IsDeclared = false)
{
    /// <summary>Whether the text has single braces among messages with double ones, where they may be an example in a help text.</summary>
    public bool IsDoubtful { get; private init; }

    /// <summary>Weighs what one text looks like against what the texts around it do.</summary>
    public static Dialect Infer(MessageSyntax own, MessageSyntax project) => new(Choose(own, project))
    {
        IsDoubtful = (own, project) is (MessageSyntax.DotNet or MessageSyntax.Named, MessageSyntax.DoubleBrace),
    };

    private static MessageSyntax Choose(MessageSyntax own, MessageSyntax project) => (own, project) switch
    {
        (MessageSyntax.Plain, _) => project,

        // "{{0}}" is an escape among .NET messages.
        (MessageSyntax.DoubleBrace, MessageSyntax.DotNet) => project,
        (MessageSyntax.DotNet or MessageSyntax.Named, MessageSyntax.Named or MessageSyntax.Icu or MessageSyntax.VueI18n) => project,
        _ => own,
    };
}
