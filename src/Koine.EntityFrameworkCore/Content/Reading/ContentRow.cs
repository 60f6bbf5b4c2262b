namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A row of the table of states.</summary>
internal sealed record StoredState(TranslationState State, string Text, UnitText? Source, string? SourceFingerprint);

/// <summary>One record's values and states in every language, as they were read or as the edits so far leave them.</summary>
internal sealed class ContentRow(ContentType type, IReadOnlyList<Language> languages, object[] key, string storedKey)
{
    private readonly Dictionary<(ContentField Field, Language Language), UnitTranslation> _translations = [];

    public ContentType Type => type;

    public object[] Key => key;

    /// <inheritdoc cref="ContentDialect.KeyText"/>
    public string StoredKey => storedKey;

    public string Id { get; } = type.Key.Format(key);

    public string Title => field ??= Labels.TitleOf(type.Texts.Select(Original), Id);

    /// <summary>Each language's own value. Under a null language is the original column, which may only borrow its text.</summary>
    public Dictionary<(ContentField Field, Language? Language), string> Values { get; } = [];

    public Dictionary<(string Field, string Language), StoredState> States { get; } = [];

    /// <summary>The fields that this record does not have.</summary>
    public HashSet<ContentField> Absent { get; } = [];

    public UnitTranslation this[ContentField field, Language language]
    {
        get =>
            _translations.TryGetValue((field, language), out var known) ? known : _translations[(field, language)] = Read(field, language);
        set
        {
            // The other languages are read first, while the source text is still the one that they were made from.
            foreach (var other in languages)
            {
                _ = this[field, other];
            }

            _translations[(field, language)] = value;
        }
    }

    /// <summary>The version is made of the content, so it also changes when the application or plain SQL writes.</summary>
    public static UnitTranslation Translation(UnitText? text, TranslationState state, string? sourceFingerprint) => text is null
        ? UnitTranslation.Missing
        : new UnitTranslation(text, state, sourceFingerprint, $"{text.Fingerprint}{(int)state}{sourceFingerprint}");

    public string? Original(ContentField field) => Values.GetValueOrDefault((field, null));

    public UnitText? SourceOf(ContentField field) => this[field, languages[0]].Text;

    public Unit ToUnit(ContentField field, IReadOnlyList<Language> wanted)
    {
        var id = field.UnitIdIn(Id);
        var place = $"{Labels.Of(type.Name)}: {field.Label}";
        return new Unit
        {
            Id = id,
            Key = new MessageKey(id),
            Group = Id,
            Source = SourceOf(field),
            Description = field == type.Texts.FirstOrDefault() || Title == Id ? place : $"{place} ({Title})",
            Tags = [field.Name],
            MaxLength = field.MaxLength,
            Version = new UnitText(string.Join(' ', languages.Select(language => this[field, language].Version))).Fingerprint,
            Translations = (wanted.Count == 0 ? languages : wanted.Prepend(languages[0]).Distinct())
                .Where(language => this[field, language].Text is not null)
                .ToDictionary(language => language, language => this[field, language]),
        };
    }

    private UnitTranslation Read(ContentField field, Language language)
    {
        if (!Values.TryGetValue((field, language), out var text))
        {
            return UnitTranslation.Missing;
        }

        var state = States.TryGetValue((field.Name, language.Tag), out var stored) && stored.Text == text ? stored : null;
        if (!field.IsUnit || language == languages[0])
        {
            return Translation(text, state?.State ?? TranslationState.Translated, sourceFingerprint: null);
        }

        var source = SourceOf(field);
        var madeFrom = state?.Source?.Fingerprint ?? state?.SourceFingerprint ?? source?.Fingerprint;
        return Translation(text, state?.State ?? TranslationState.Translated, madeFrom) with
        {
            EarlierSource = state?.Source == source ? null : state?.Source,
        };
    }
}
