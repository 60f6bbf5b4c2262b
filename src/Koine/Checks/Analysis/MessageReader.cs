namespace Koine.Checks;

/// <summary>Prepares entries for the message rules: settles the dialect of each, and finds its source texts.</summary>
/// <param name="options">The checker's options.</param>
/// <param name="projectSyntax">What most of the source texts use.</param>
/// <param name="sourceLanguage">The language of the source texts.</param>
internal sealed class MessageReader(CheckOptions options, MessageSyntax projectSyntax, Language? sourceLanguage)
{
    // A source entry is analyzed once for all languages.
    private readonly Dictionary<CatalogEntry, MessageTexts?> _originals = [];

    /// <summary>The texts of an entry that speak for its dialect: the source texts, or in a monolingual file its own.</summary>
    public static IEnumerable<string> SampleTexts(CatalogEntry entry) => entry.Source is null ? Translations(entry)
        : entry.SourcePlural is null ? [entry.Source]
        : [entry.SourcePlural, entry.Source];

    public CheckedMessage? ReadSource(CatalogEntry entry) =>
        Original(entry) is { } texts
            ? new CheckedMessage(entry, texts, null, sourceLanguage, options) { SourceLanguage = sourceLanguage }
            : null;

    public CheckedMessage? ReadTranslation(CatalogEntry entry, CatalogEntry? original, Language? language)
    {
        // The source language's own translation outranks a msgid, which may be a mere key.
        var source = original is not null && (entry.Source is null || original.HasTranslation) ? Original(original)
            : entry.Source is not null ? MessageTexts.OfSource(entry, DialectOf(entry, SampleTexts(entry)))
            : null;
        var dialect = source?.Dialect is { } known and not { Syntax: MessageSyntax.Plain, IsDeclared: false }
            ? known
            : DialectOf(entry, Translations(entry));
        return MessageTexts.OfTranslation(entry, dialect) is { } texts
            ? new CheckedMessage(entry, texts, source, language, options) { SourceLanguage = sourceLanguage }
            : null;
    }

    private static IEnumerable<string> Translations(CatalogEntry entry) =>
        entry.Plurals?.Texts ?? (entry.Translation is null ? [] : [entry.Translation]);

    private MessageTexts? Original(CatalogEntry entry)
    {
        if (!_originals.TryGetValue(entry, out var texts))
        {
            texts = entry.HasTranslation || entry.Source is null
                ? MessageTexts.OfTranslation(entry, DialectOf(entry, Translations(entry)))
                : MessageTexts.OfSource(entry, DialectOf(entry, SampleTexts(entry)));
            _originals[entry] = texts;
        }

        return texts;
    }

    private Dialect DialectOf(CatalogEntry entry, IEnumerable<string> texts)
    {
        if (((entry.HasFlags ? Message.SyntaxFromFlags(entry.Flags) : null) ?? options.Syntax) is { } declared)
        {
            return new Dialect(declared, IsDeclared: true);
        }

        var own = MessageSyntax.Plain;
        foreach (var text in texts)
        {
            own = own == MessageSyntax.Plain ? Message.DetectSyntax(InlineCodes.Blank(text)) : own;
        }

        return Dialect.Infer(own, projectSyntax);
    }
}
