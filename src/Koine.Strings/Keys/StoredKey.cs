using Koine.Strings.Storage;

namespace Koine.Strings.Keys;

/// <summary>A key's row with the translations that were loaded for it.</summary>
internal sealed class StoredKey(KeyRow row, MessageKey? key = null)
{
    public KeyRow Row => row;

    public MessageKey Key { get; set; } = key ?? row.ToKey();

    public List<TranslationRow> Translations { get; } = [];

    /// <summary>The number of the last change to the key or to any loaded translation.</summary>
    public long Version => Translations.Aggregate(row.Version, (last, translation) => Math.Max(last, translation.Version));

    public TranslationRow? this[Language language]
    {
        get
        {
            foreach (var translation in Translations)
            {
                if (translation.Language == language.Tag)
                {
                    return translation;
                }
            }

            return null;
        }
    }

    /// <summary>The text in a language, unless it counts as missing.</summary>
    public UnitText? TextIn(Language language) => this[language] is { State: not TranslationState.Missing } found ? found.ToText() : null;

    public bool IsOutdated(TranslationRow translation) =>
        row.SourceFingerprint is not null && (translation.SourceFingerprint ?? row.FirstFingerprint) != row.SourceFingerprint;

    /// <param name="languages">The project's languages.</param>
    /// <param name="wanted">The languages to include beside the default; empty for all.</param>
    public Unit ToUnit(LanguageSet languages, params IReadOnlyList<Language> wanted)
    {
        var translations = new Dictionary<Language, UnitTranslation>();
        foreach (var language in languages)
        {
            var isSource = language == languages.Default;
            if (this[language] is { } translation && (isSource || wanted.Count == 0 || wanted.Contains(language)))
            {
                var text = TextIn(language);
                var madeFrom = isSource || text is null ? null : translation.SourceFingerprint ?? row.FirstFingerprint;
                translations[language] = new UnitTranslation(text, translation.State, madeFrom, Numbers.Format(translation.Version));
            }
        }

        return new Unit
        {
            Id = Numbers.Format(row.Id),
            Key = Key,
            Group = row.Namespace,
            Source = translations.GetValueOrDefault(languages.Default)?.Text,
            Description = row.Description,
            Tags = Lines.Split(row.Tags),
            References = Lines.Split(row.Places),
            Flags = Lines.Split(row.Flags),
            MaxLength = row.MaxLength,
            IsPlural = row.IsPlural,
            IsOrdinal = row.IsOrdinal,
            Version = Numbers.Format(Version),
            Translations = translations,
        };
    }
}
