using Koine.Messages;

namespace Koine.Extraction;

/// <summary>Turns the call of a keyword into messages, in any language.</summary>
internal static class KeywordCalls
{
    /// <param name="scan">The file.</param>
    /// <param name="keyword">What is called.</param>
    /// <param name="callStart">The offset of the call.</param>
    /// <param name="argumentAt">Evaluates an argument; null if the call lacks it.</param>
    /// <param name="flagOf">The gettext flag for a text's placeholders, as the language spells it.</param>
    public static void Add(FileScan scan, Keyword keyword, int callStart, Func<int, Argument?> argumentAt, Func<string, string?> flagOf)
    {
        var key = argumentAt(keyword.Singular)!;
        var plural = keyword.Plural is { } pluralIndex ? argumentAt(pluralIndex) : null;
        var context = keyword.Context is { } contextIndex && argumentAt(contextIndex) is { Values.Count: > 0 } given ? given : null;
        var contexts = context?.Values.ConvertAll(value => value.IsWhole ? value.Text : null) ?? [null];
        var pluralText = plural is null ? null : Value.Only(plural.Values);
        if ((plural is not null && pluralText is null) || (context is not null && contexts.Contains(null)))
        {
            // Without its plural or context the message would never be found, so it is as good as computed.
            scan.Use(key.Values.ConvertAll(value => value with { IsWhole = false }), key.Start, new(""), keyword.IsAmbiguous);
            return;
        }

        foreach (var contextText in contexts)
        {
            foreach (var value in key.Values)
            {
                var message = new FoundMessage("")
                {
                    Context = contextText,
                    Plural = pluralText,
                    IsPlural = keyword.IsPlural,
                    Notes = keyword.Note is null ? [] : new[] { keyword.Note },
                    Flag = (pluralText is null ? null : flagOf(pluralText)) ?? flagOf(value.Text),
                    IsKeyed = keyword.IsKeyed,
                    IsAnnotation = keyword.IsAnnotation,
                    CallStart = callStart,
                };
                scan.Use([value], key.Start, message, keyword.IsAmbiguous);
            }
        }
    }

    public static string? PythonFlag(string text) => Message.DetectSyntax(text) switch
    {
        MessageSyntax.Printf => "python-format",
        MessageSyntax.Named or MessageSyntax.DotNet => "python-brace-format",
        _ => null,
    };

    public static string? ScriptFlag(string text) => SyntaxDetector.HasPrintfDirective(text) ? "javascript-format" : null;

    public static string? CSharpFlag(string text) =>
        Message.DetectSyntax(text) == MessageSyntax.DotNet && Message.TryParse(text, MessageSyntax.DotNet, out _, out _)
            ? "csharp-format"
            : null;
}
