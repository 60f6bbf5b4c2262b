using System.Text;

namespace Koine.Formats;

/// <summary>Collects what a writer could not keep: one warning for each kind of loss, with a count and the first keys.</summary>
internal sealed class WriteReport(ICatalogFormat format, WriteOptions options)
{
    private const int NamedKeys = 3;

    private readonly List<Diagnostic> _diagnostics = [];
    private readonly List<Loss> _losses = [];

    public WriteOptions Options => options;

    /// <summary>Notes that the output lacks <paramref name="what"/>, a plural noun such as "references".</summary>
    public void Drop(string what, MessageKey key, string? reason = null)
    {
        var loss = _losses.Find(known => known.What == what);
        if (loss is null)
        {
            loss = new Loss(what, reason ?? $"the {format.Name} format has no place for them");
            _losses.Add(loss);
        }

        loss.Keys.Add(key);
    }

    public void Warn(DiagnosticKind kind, string message, MessageKey? key = null) =>
        _diagnostics.Add(new Diagnostic(DiagnosticSeverity.Warning, kind, message, options.FileName, default, key));

    public void ChangedToUtf8(Encoding encoding) =>
        Warn(DiagnosticKind.Encoding, $"The file is now UTF-8, because {encoding.WebName} lacks a character of the new text.");

    public CatalogException Error(DiagnosticKind kind, string message, MessageKey? key = null) =>
        new(kind, message, options.FileName, default, key);

    public CatalogException Clash(MessageKey first, MessageKey second, string cause) =>
        Error(DiagnosticKind.KeyClash, $"The keys {Describe(first)} and {Describe(second)} clash: {cause}. Rename one of them.", second);

    /// <summary>The catalog for a format that holds one language.</summary>
    public Catalog Single(IReadOnlyList<Catalog> catalogs) => catalogs.Count == 1
        ? catalogs[0]
        : throw Error(
            DiagnosticKind.Unsupported,
            $"The {format.Name} format holds one language, but there are {catalogs.Count}. Choose one, or write a file for each.");

    /// <summary>The catalogs for a format that holds each language once.</summary>
    public IReadOnlyList<Catalog> OnePerLanguage(IReadOnlyList<Catalog> catalogs) =>
        catalogs.GroupBy(catalog => catalog.Language).FirstOrDefault(group => group.Count() > 1) is { } repeated
            ? throw Error(
                DiagnosticKind.Ambiguous,
                $"Several catalogs have the same language ({repeated.Key?.Tag ?? "none"}). Merge them, or write a file for each.")
            : catalogs;

    /// <summary>Notes everything in the catalog that a format with these features cannot hold.</summary>
    /// <param name="catalog">The catalog being written.</param>
    /// <param name="features">What the output can hold.</param>
    /// <param name="original">What the file being updated held. That stays in it, even if the format cannot write it.</param>
    public void DropUnsupported(Catalog catalog, FormatFeatures features, Catalog? original)
    {
        if (options.IsForRunTime)
        {
            return;
        }

        foreach (var entry in catalog.Entries)
        {
            DropUnsupported(entry, ~features, original);
        }

        if (original is null && catalog.Origin?.Extras is { } extras)
        {
            foreach (var (what, key) in extras)
            {
                Drop(what, key, $"only the original {catalog.Origin.Format.Name} file holds them");
            }
        }

        if (!features.HasFlag(FormatFeatures.Obsolete))
        {
            foreach (var entry in catalog.Obsolete)
            {
                Drop("obsolete entries", entry.Key);
            }
        }

        if (!features.HasFlag(FormatFeatures.Literals))
        {
            foreach (var literal in catalog.Literals)
            {
                Drop("values that are not text", literal.Key);
            }
        }

        if (!features.HasFlag(FormatFeatures.Header))
        {
            DropHeader(catalog.Header);
        }
    }

    public CatalogOutput Finish(ReadOnlyMemory<byte> content)
    {
        foreach (var (what, reason, keys) in _losses)
        {
            var named = string.Join(", ", keys.GetRange(0, Math.Min(keys.Count, NamedKeys)).ConvertAll(key => $"'{Shorten(key.Name)}'"));
            var more = keys.Count > NamedKeys ? $" and {keys.Count - NamedKeys} more" : "";
            Warn(DiagnosticKind.Dropped, $"Dropped {what} ({named}{more}): {reason}.", keys.Count == 1 ? keys[0] : null);
        }

        return new CatalogOutput(content, _diagnostics);
    }

    private static string Describe(MessageKey key) =>
        (key.IsNested ? $"'{key.Name}' (nested: {string.Join(" → ", key.Path)})" : $"'{key.Name}'")
        + (key.Context is null ? "" : $" with the context '{key.Context}'");

    private static string Shorten(string name) => (name.Length > 40 ? name[..40] + "…" : name).ReplaceLineEndings(" ");

    private void DropUnsupported(CatalogEntry entry, FormatFeatures lacking, Catalog? original)
    {
        void Check(FormatFeatures feature, bool isPresent, string what)
        {
            if (isPresent && (lacking & feature) != 0)
            {
                Drop(what, entry.Key);
            }
        }

        Check(FormatFeatures.Source, entry.Source is not null && entry.Source != entry.Key.Name, "source texts");
        Check(FormatFeatures.Source, entry.SourcePlural is not null, "plural source texts");
        Check(FormatFeatures.Drafts, entry.State == TranslationState.Draft && options.IncludeDrafts, "the marks of drafts");
        Check(FormatFeatures.ReviewStates, entry.State is TranslationState.Machine or TranslationState.Approved, "review states");
        Check(FormatFeatures.Previous, entry.Previous is not null, "previous source texts");
        Check(FormatFeatures.Comments, entry.HasComments, "translators' comments");
        Check(
            FormatFeatures.Notes,
            entry.HasNotes && original?.Find(entry.Key)?.Notes.SequenceEqual(entry.Notes) != true,
            "developers' comments");
        Check(FormatFeatures.References, entry.HasReferences, "references");
        Check(FormatFeatures.Marks, entry.HasFlags && original?.Find(entry.Key)?.Flags.SequenceEqual(entry.Flags) != true, "flags");
        if (entry.Translation is { Length: > 0 } && entry.Plurals is { HasText: true })
        {
            Drop("texts that stand beside plural forms", entry.Key, "a message has either one text or plural forms");
        }
    }

    private void DropHeader(CatalogHeader header)
    {
        if (header.Comments.Count > 0)
        {
            Warn(DiagnosticKind.Dropped, $"Dropped the comment at the top of the file: the {format.Name} format has no place for it.");
        }

        foreach (var (name, value) in header.Fields)
        {
            // The others describe the PO file, not the translation, and would be made anew.
            if (value.Length > 0 && !HeaderFields.IsTechnical(name))
            {
                Drop("header fields", new MessageKey(name));
            }
        }
    }

    private sealed class Loss(string what, string reason)
    {
        public string What => what;

        public List<MessageKey> Keys { get; } = [];

        public void Deconstruct(out string lostThings, out string cause, out List<MessageKey> keys) =>
            (lostThings, cause, keys) = (what, reason, Keys);
    }
}
