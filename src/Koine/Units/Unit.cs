namespace Koine;

/// <summary>One thing to translate, with what a translator should know and its text in each language.</summary>
public sealed record Unit
{
    /// <summary>What identifies the unit within its source. It survives a change of key.</summary>
    public required string Id { get; init; }

    /// <summary>The name that people and files know the unit by.</summary>
    public required MessageKey Key { get; init; }

    /// <summary>What the unit belongs to: a string's namespace, a field's record, a component's page. Empty for none.</summary>
    public string Group { get; init; } = "";

    /// <summary>The text in the default language; null if there is none yet.</summary>
    public UnitText? Source { get; init; }

    /// <summary>What the translator should know.</summary>
    public string? Description { get; init; }

    /// <summary>Labels to filter by.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Where the text is used, such as <c>Login.cshtml:12</c>.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Marks such as <c>c-format</c>.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>The longest that a text, or each of its plural forms, may be, as <see cref="UnitText.Length"/> counts.</summary>
    public int? MaxLength { get; init; }

    /// <summary>Whether the text depends on a number.</summary>
    public bool IsPlural { get; init; }

    /// <summary>Whether that number is a rank (1st, 2nd) and not a count.</summary>
    public bool IsOrdinal { get; init; }

    /// <summary>Changes whenever anything about the unit does, in any language.</summary>
    public string Version { get; init; } = "";

    /// <summary>The texts in the languages that were asked for, and always in the default language.</summary>
    public IReadOnlyDictionary<Language, UnitTranslation> Translations { get; init; } = new Dictionary<Language, UnitTranslation>();

    /// <summary>The text in exactly this language, or else <see cref="UnitTranslation.Missing"/>.</summary>
    public UnitTranslation this[Language language] => Translations.GetValueOrDefault(language, UnitTranslation.Missing);

    /// <summary>Tells whether the source text has changed since the translation was made.</summary>
    public bool IsOutdated(Language language) =>
        this[language] is { Text: not null, SourceFingerprint: { } madeFrom } && Source is not null && madeFrom != Source.Fingerprint;
}
