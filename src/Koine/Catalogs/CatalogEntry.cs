namespace Koine;

/// <summary>One message in one language, with all that translators and tools have noted about it.</summary>
/// <param name="key">What identifies the message.</param>
public sealed class CatalogEntry(MessageKey key)
{
    private TranslationState _state = TranslationState.Translated;

    // Most entries have none of these, so each list is made on first use.
    private List<string>? _comments;
    private List<string>? _notes;
    private List<string>? _references;
    private List<string>? _flags;

    /// <summary>What identifies the message. In gettext it is the msgid and the msgctxt.</summary>
    public MessageKey Key { get; } = key ?? throw new ArgumentNullException(nameof(key));

    /// <summary>The text in the source language; null in a monolingual file until <see cref="Catalog.WithSource"/> adds it.</summary>
    public string? Source { get; set; }

    /// <summary>The plural of <see cref="Source"/>, if the message depends on a number.</summary>
    public string? SourcePlural { get; set; }

    /// <summary>
    /// The text in the catalog's language. Null if there is none (an empty msgstr) or the entry has <see cref="Plurals"/>;
    /// empty if the file holds an empty string.
    /// </summary>
    public string? Translation { get; set; }

    /// <summary>The texts in the catalog's language, if the message depends on a number.</summary>
    public PluralTexts? Plurals { get; set; }

    /// <summary>Whether the message depends on a number.</summary>
    public bool IsPlural => Plurals is not null || SourcePlural is not null;

    /// <summary>Whether the number is a rank (1st, 2nd) and not a count.</summary>
    public bool IsOrdinal { get; set; }

    /// <summary>Whether the translation, or any plural form, is more than an empty string.</summary>
    public bool HasTranslation => !string.IsNullOrEmpty(Translation) || Plurals is { HasText: true };

    /// <summary>How far the translation has come. It reads as missing exactly when there is no text, whatever was set.</summary>
    public TranslationState State
    {
        get => HasTranslation ? _state : TranslationState.Missing;
        set => _state = value == TranslationState.Missing ? TranslationState.Translated : value;
    }

    /// <summary>Whether the state was set to <see cref="TranslationState.Draft"/>, even if there is no text.</summary>
    internal bool IsFuzzy => _state == TranslationState.Draft;

    /// <summary>The source text that a draft was made from.</summary>
    public PreviousSource? Previous { get; set; }

    /// <summary>What translators wrote: gettext's <c>#</c> lines.</summary>
    public IList<string> Comments => _comments ??= [];

    /// <summary>What developers wrote for translators: gettext's <c>#.</c> lines, a RESX comment, an XLIFF note.</summary>
    public IList<string> Notes => _notes ??= [];

    /// <summary>Where the message is used, each as <c>path</c> or <c>path:line</c>.</summary>
    public IList<string> References => _references ??= [];

    /// <summary>Marks such as <c>c-format</c>. Fuzzy is not among them; it is <see cref="State"/>.</summary>
    public IList<string> Flags => _flags ??= [];

    /// <summary>Where the key stands in the file that was read.</summary>
    public FileSpan Location { get; set; }

    /// <summary>Where the translation stands in the file that was read.</summary>
    public FileSpan TranslationLocation { get; set; }

    // These look without making the lists.
    internal bool HasComments => _comments is { Count: > 0 };

    internal bool HasNotes => _notes is { Count: > 0 };

    internal bool HasReferences => _references is { Count: > 0 };

    internal bool HasFlags => _flags is { Count: > 0 };

    /// <summary>Makes a copy that shares nothing changeable, optionally under another key.</summary>
    public CatalogEntry Clone(MessageKey? key = null) => new(key ?? Key)
    {
        Source = Source,
        SourcePlural = SourcePlural,
        Translation = Translation,
        Plurals = Plurals,
        IsOrdinal = IsOrdinal,
        Previous = Previous,
        Location = Location,
        TranslationLocation = TranslationLocation,
        _state = _state,
        _comments = Copy(_comments),
        _notes = Copy(_notes),
        _references = Copy(_references),
        _flags = Copy(_flags),
    };

    /// <summary>Tells whether two entries say the same in every respect but their place in a file.</summary>
    public bool HasSameContent(CatalogEntry other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Key == other.Key
            && Source == other.Source
            && SourcePlural == other.SourcePlural
            && Translation == other.Translation
            && Equals(Plurals, other.Plurals)
            && IsOrdinal == other.IsOrdinal
            && State == other.State
            && IsFuzzy == other.IsFuzzy
            && Previous == other.Previous
            && Same(_comments, other._comments)
            && Same(_notes, other._notes)
            && Same(_references, other._references)
            && Same(_flags, other._flags);
    }

    /// <summary>Returns the key.</summary>
    public override string ToString() => Key.ToString();

    private static List<string>? Copy(List<string>? lines) => lines is { Count: > 0 } ? new List<string>(lines) : null;

    private static bool Same(List<string>? left, List<string>? right)
    {
        var count = left?.Count ?? 0;
        if (count != (right?.Count ?? 0))
        {
            return false;
        }

        for (var index = 0; index < count; index++)
        {
            if (left![index] != right![index])
            {
                return false;
            }
        }

        return true;
    }
}
