namespace Koine;

/// <summary>Sets a unit's text and state in one language. To approve a text, or confirm an outdated one, send it unchanged.</summary>
/// <param name="UnitId">The <see cref="Unit.Id"/>.</param>
/// <param name="Language">The language; the default language changes the source text.</param>
/// <param name="Text">The new text; null removes it.</param>
public sealed record UnitEdit(string UnitId, Language Language, UnitText? Text)
{
    /// <summary>The new state. It is ignored when the text is removed.</summary>
    public TranslationState State { get; init; } = TranslationState.Translated;

    /// <summary>The <see cref="UnitTranslation.Version"/> that the writer saw. Null replaces whatever is there.</summary>
    public string? ExpectedVersion { get; init; }

    /// <summary>The fingerprint of the source text that the writer saw. Null stands for the present one.</summary>
    public string? SourceFingerprint { get; init; }

    /// <summary>Applies the rules that all sources share. A source calls this while it holds the unit against other writers.</summary>
    /// <param name="unit">The unit as it is now, with this edit's language; null if there is none.</param>
    /// <param name="languages">The source's languages.</param>
    /// <returns>Null if the edit may be saved.</returns>
    public UnitProblem? Check(Unit? unit, LanguageSet languages)
    {
        ArgumentNullException.ThrowIfNull(languages);
        if (unit is null)
        {
            return new UnitProblem(UnitProblemKind.NotFound, $"Nothing has the id '{UnitId}'. It may have been deleted.", this, null);
        }

        if (FindFault(unit, languages) is { } fault)
        {
            return new UnitProblem(UnitProblemKind.Invalid, fault, this, unit);
        }

        return FindConflict(unit) is { } conflict ? new UnitProblem(UnitProblemKind.Conflict, conflict, this, unit) : null;
    }

    private string? FindFault(Unit unit, LanguageSet languages)
    {
        if (!languages.Contains(Language))
        {
            return $"'{Language}' is not one of the languages ({languages}). Use one of them, or add it first.";
        }

        if (Text is null)
        {
            return null;
        }

        if (State == TranslationState.Missing || !Enum.IsDefined(State))
        {
            return $"The {Language} text of '{unit.Key}' needs a state: draft, machine, translated or approved.";
        }

        if (Text.Plurals is { HasText: false })
        {
            return $"The {Language} text of '{unit.Key}' has no plural form. Give it one, or remove the text.";
        }

        // A source text decides whether its unit is plural, so only translations have to follow.
        if (Text.Plurals is not null && !unit.IsPlural && unit.Source is not null && Language != languages.Default)
        {
            return $"'{unit.Key}' does not depend on a number. Send one {Language} text, or give the source text plural forms first.";
        }

        // A text that a lowered limit has made too long can be sent back for work.
        var isSentBack = State == TranslationState.Draft && Text == unit[Language].Text;
        return unit.MaxLength is { } limit && Text.Length > limit && !isSentBack
            ? $"The {Language} text of '{unit.Key}' has {Text.Length} characters, but the limit is {limit}. Shorten it."
            : null;
    }

    private string? FindConflict(Unit unit)
    {
        var current = unit[Language];
        if (ExpectedVersion is not null)
        {
            return ExpectedVersion == current.Version
                ? null
                : $"Someone else has changed the {Language} text of '{unit.Key}'. Compare the two, and save again with the new version.";
        }

        var isByPerson = current.State is not (TranslationState.Missing or TranslationState.Machine);
        return Text is not null && State == TranslationState.Machine && isByPerson
            ? $"A person wrote the {Language} text of '{unit.Key}'. A machine's text replaces it only if the edit names its version."
            : null;
    }
}
