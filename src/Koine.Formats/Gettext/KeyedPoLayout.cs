namespace Koine.Formats.Gettext;

/// <summary>
/// How a PO file holds messages that are identified by a key and not by their source text. The header says it, since editors and
/// gettext's tools keep header fields, contexts and <c>#.</c> comments, but drop flags that they do not know.
/// </summary>
/// <param name="InContext">The key is the msgctxt and the source is the msgid. Otherwise the key is the msgid.</param>
/// <param name="AsPaths">Keys are spelled as paths, so that nesting survives. Otherwise they are plain names.</param>
/// <param name="HasSource">False if no message has a source text.</param>
internal sealed record KeyedPoLayout(bool InContext, bool AsPaths, bool HasSource)
{
    // Each is a "#." comment that says what PO cannot.
    public const string MarkPrefix = "koine: ";
    public const string NoSource = MarkPrefix + "no source text";
    public const string EmptySource = MarkPrefix + "empty source text";
    public const string EmptyTranslation = MarkPrefix + "empty translation";
    public const string EmptyFormPrefix = MarkPrefix + "empty form ";
    public const string ExtraFormPrefix = MarkPrefix + "plural form ";
    public const string Ordinal = MarkPrefix + "ordinal";
    public const string NoSourcePlural = MarkPrefix + "no plural source text";

    // A path doubles its own backslashes, so this cannot be part of one.
    private const string ContextSeparator = @"\|";

    public static KeyedPoLayout? FromHeader(CatalogHeader header)
    {
        var words = header[HeaderFields.Keys]?.Split(',', StringSplitOptions.TrimEntries);
        return words is null ? null : new(words[0] == "msgctxt", words.Contains("paths"), !words.Contains("no-source"));
    }

    /// <summary>The layout that a catalog needs; null if its keys are its source texts, as gettext's are.</summary>
    public static KeyedPoLayout? For(Catalog catalog)
    {
        var declared = FromHeader(catalog.Header);
        var inContext = declared is { InContext: true };
        var asPaths = declared is { AsPaths: true };
        var hasSource = declared is { HasSource: true };
        var hasContext = false;
        var needsMarks = declared is not null || catalog.Literals.Count > 0;
        foreach (var entries in (IEnumerable<CatalogEntry>[])[catalog.Entries, catalog.Obsolete])
        {
            foreach (var entry in entries)
            {
                var key = entry.Key;
                var isEmptyKey = key.Name.Length == 0 && key.Context is null && entries != catalog.Obsolete;
                inContext |= isEmptyKey || (entry.Source is not null && (key.IsNested || entry.Source != key.Name));
                asPaths |= key.IsNested;
                hasSource |= entry.Source is not null;
                hasContext |= key.Context is not null;
                needsMarks |= entry.IsOrdinal;
            }
        }

        // JSON and YAML tell an empty text from a missing one, and have forms that a plural rule may lack.
        var features = catalog.Origin?.Format.Features ?? FormatFeatures.None;
        needsMarks |= features.HasFlag(FormatFeatures.Literals) && !features.HasFlag(FormatFeatures.Source);
        return inContext || asPaths || needsMarks ? new(inContext, asPaths || (inContext && hasContext), hasSource) : null;
    }

    public string Spell(MessageKey key) =>
        (AsPaths ? key.ToPathString() : key.Name) + (InContext && key.Context is not null ? ContextSeparator + key.Context : "");

    public MessageKey Parse(string spelled, string? context)
    {
        if (!AsPaths)
        {
            return new MessageKey(spelled, context);
        }

        for (var index = 0; InContext && index < spelled.Length; index += spelled[index] == '\\' ? 2 : 1)
        {
            if (spelled.AsSpan(index).StartsWith(ContextSeparator))
            {
                return MessageKey.FromPathString(spelled[..index], spelled[(index + ContextSeparator.Length)..]);
            }
        }

        return MessageKey.FromPathString(spelled, context);
    }

    public override string ToString() => (InContext ? "msgctxt" : "msgid") + (AsPaths ? ", paths" : "") + (HasSource ? "" : ", no-source");
}
