namespace Koine;

/// <summary>The keys of a plural's forms in a monolingual file: <c>files_one</c>, or <c>one</c> below <c>files</c>.</summary>
internal static class PluralKeys
{
    public static MessageKey Of(MessageKey stem, PluralCategory category, bool isNested) => isNested
        ? new([.. stem.Path, category.ToKeyword()], stem.Context)
        : new([.. stem.Path.SkipLast(1), $"{stem.Path[^1]}_{category.ToKeyword()}"], stem.Context);

    /// <summary>The plural and the form that a key may stand for; null if it looks like no form.</summary>
    public static (MessageKey Stem, PluralCategory Category, bool IsNested)? Split(MessageKey key)
    {
        // Most keys are ruled out by their end, before their path is taken apart.
        if (!PluralKeywords.TryParse(key.Name.AsSpan(key.Name.AsSpan().LastIndexOfAny('_', '.') + 1), out var category))
        {
            return null;
        }

        var name = key.Path[^1].Name;
        var underscore = name.Length - category.ToKeyword().Length - 1;
        if (underscore > 0 && name[underscore] == '_')
        {
            return (new MessageKey([.. key.Path.SkipLast(1), name[..underscore]], key.Context), category, false);
        }

        return underscore < 0 && key.Path.Count > 1 ? (new MessageKey(key.Path.SkipLast(1), key.Context), category, true) : null;
    }

    /// <summary>The entries that may be plural forms, by the key of their plural.</summary>
    public static ILookup<MessageKey, LooseForm> FindForms(Catalog catalog) =>
        catalog.Entries.Select(AsForm).OfType<LooseForm>().ToLookup(form => form.Stem);

    private static LooseForm? AsForm(CatalogEntry entry) =>
        entry is { Source: null, Translation: not null, Plurals: null } && Split(entry.Key) is var (stem, category, isNested)
            ? new LooseForm(entry, stem, category, isNested)
            : null;

    /// <summary>An entry of its own that may be one form of a plural.</summary>
    internal sealed record LooseForm(CatalogEntry Entry, MessageKey Stem, PluralCategory Category, bool IsNested);
}
