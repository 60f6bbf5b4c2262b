using Koine.Strings.Keys;
using Koine.Strings.Storage;
using Koine.Strings.Writing;

namespace Koine.Strings.Exchange;

/// <summary>Decides, for each entry of one file, whose text the store is left with.</summary>
internal sealed class TextMerger(WriteSession session, ImportOptions options, ImportedFile file, ImportLog log)
{
    private readonly Language _sourceLanguage = session.Project.Languages.Default;

    public void Merge(StoredKey key, CatalogEntry entry)
    {
        var text = entry.Plurals is { } plurals && (plurals.HasText || entry.Translation is null)
            ? (plurals.Texts.Any() ? new UnitText(plurals) : null)
            : entry.Translation is null ? null : new UnitText(entry.Translation);
        var source = file.SourceOf(entry);
        if (file.IsSource && !entry.HasTranslation && source is { Text: not "" })
        {
            MergeStatedSource(key, source, entry);
            return;
        }

        if (!file.IsSource && !options.TranslationsOnly && source is { Text: not "" } && key.TextIn(_sourceLanguage) is null)
        {
            MergeStatedSource(key, source, entry);
        }

        if (text is not null)
        {
            MergeText(key, entry, text, source);
        }

        if (entry.HasComments && key[file.Language] is { } row)
        {
            session.Annotate(row, row.Origin, Lines.Join(MergeComments(Lines.Split(row.Comments), entry.Comments)));
        }
    }

    private static List<string> MergeComments(string[] stored, IList<string> imported) =>
        [.. stored, .. imported.SelectMany(comment => comment.Split('\n')).Where(line => !stored.Contains(line))];

    // A file that lacks a form, or leaves it empty, does not remove it.
    private static UnitText WithStoredForms(UnitText text, UnitText? stored)
    {
        if (text.Plurals is not { } plurals || stored?.Plurals is not { } storedPlurals)
        {
            return text;
        }

        foreach (var category in storedPlurals.Categories.Where(category => string.IsNullOrEmpty(text.Plurals[category])))
        {
            plurals = plurals.With(category, storedPlurals[category]);
        }

        return new UnitText(plurals);
    }

    // The source column of a template or a bilingual file.
    private void MergeStatedSource(StoredKey key, UnitText source, CatalogEntry entry)
    {
        var row = key[_sourceLanguage];
        var stored = key.TextIn(_sourceLanguage);
        var agrees = stored is not null && SourceTexts.Pair(stored) == SourceTexts.Pair(source);
        var isMoreThanKey = stored is not null && SourceTexts.Pair(stored).Singular != key.Key.Name;
        if (agrees && row!.State != TranslationState.Draft)
        {
            log.Unchanged++;
        }
        else if (file.HasMsgids && (isMoreThanKey || !CodeTexts.BelongsToCode(row)))
        {
            // A msgid is only what the code says, and someone has written the text that users should see.
            log.Differences.Add(new ImportDifference(ImportOutcome.Kept, key.Key, _sourceLanguage, stored, source));
        }
        else if (Decide(key, _sourceLanguage, agrees ? null : stored, source, TranslationState.Translated, entry))
        {
            var origin = file.HasMsgids ? ChangeOrigin.Code : ChangeOrigin.Import;
            session.SetText(key, _sourceLanguage, source, TranslationState.Translated, null, origin);
        }
    }

    private void MergeText(StoredKey key, CatalogEntry entry, UnitText text, UnitText? source)
    {
        var language = file.Language;
        var stored = key.TextIn(language);
        if (!entry.HasTranslation && !session.Project.Settings.KeepEmpty)
        {
            // It counts as missing, but is remembered: an export gives it back, and the project may come to keep empty strings.
            if (stored is null)
            {
                session.SetText(key, language, text, TranslationState.Missing, null);
            }
            else if (stored != text)
            {
                log.Differences.Add(new ImportDifference(ImportOutcome.Kept, key.Key, language, stored, text));
            }

            return;
        }

        text = options.RemoveAbsent || file.JoinsPlurals ? text : WithStoredForms(text, stored);
        var state = StateOf(entry);
        var storedSource = file.IsSource || source is null ? null : key.TextIn(_sourceLanguage);
        var sourceAgrees = storedSource is not null && SourceTexts.Agree(storedSource, source!);
        if (stored == text)
        {
            MergeState(key, stored, state, sourceAgrees);
        }
        else if (Decide(key, language, stored, text, state, entry))
        {
            var isStale = storedSource is not null && !sourceAgrees && !file.HasMsgids;
            session.SetText(key, language, text, state, isStale ? source!.Fingerprint : key.Row.SourceFingerprint);
            if (isStale)
            {
                log.NoteStale(entry);
            }
        }
    }

    // The same text again may raise its state. It never lowers it, and clears "outdated" only if someone took off the mark.
    private void MergeState(StoredKey key, UnitText text, TranslationState state, bool sourceAgrees)
    {
        var row = key[file.Language]!;
        var canRaise = row.State != TranslationState.Machine || file.CanMark(FormatFeatures.ReviewStates);
        var isRaised = state > row.State && canRaise;
        var isConfirmed = sourceAgrees && key.IsOutdated(row) && state > TranslationState.Draft && file.CanMark(FormatFeatures.Drafts);
        if (options.OnConflict == ImportConflict.Keep || !(isRaised || isConfirmed))
        {
            log.Unchanged++;
            return;
        }

        var madeFrom = isConfirmed ? key.Row.SourceFingerprint : row.SourceFingerprint;
        var isApprovalStale = isConfirmed && row.State == TranslationState.Approved;
        session.SetText(key, file.Language, text, isRaised || isApprovalStale ? state : row.State, madeFrom, row.Origin);
        log.Differences.Add(new ImportDifference(ImportOutcome.Updated, key.Key, file.Language, text, text));
    }

    private TranslationState StateOf(CatalogEntry entry) => entry.State switch
    {
        TranslationState.Missing => TranslationState.Translated,
        TranslationState.Approved when options.IgnoreApprovals => TranslationState.Translated,
        var state => state,
    };

    /// <summary>Notes the outcome for a text that differs from the stored one, and tells whether to write it.</summary>
    private bool Decide(StoredKey key, Language language, UnitText? stored, UnitText text, TranslationState state, CatalogEntry entry)
    {
        var outcome = stored is null ? ImportOutcome.Added : Resolve(key[language]!, state);
        log.Differences.Add(new ImportDifference(outcome, key.Key, language, stored, text));
        var writes = outcome is ImportOutcome.Added or ImportOutcome.Updated;
        var fault = !writes ? null
            : key.Row.MaxLength is { } limit && text.Length > limit ? $"has {text.Length} characters, but the limit is {limit}. Shorten it."
            : InputRules.FindFault(text, session.Limits);
        if (fault is not null)
        {
            var place = entry.TranslationLocation.IsKnown ? $"Line {entry.TranslationLocation.Line}: the" : "The";
            throw StringStoreException.Invalid(
                $"{place} {language} text of '{InputRules.Shorten(key.Key.Name)}' {fault} Nothing was imported.");
        }

        return writes;
    }

    private ImportOutcome Resolve(TranslationRow stored, TranslationState state)
    {
        // A draft or a machine's text would take a person's finished one out of the bundles.
        if (state < TranslationState.Translated && stored.State >= TranslationState.Translated)
        {
            return ImportOutcome.Kept;
        }

        var isEdited = stored.Origin is ChangeOrigin.Edit or ChangeOrigin.Revert || stored.State == TranslationState.Approved;
        return options.OnConflict switch
        {
            ImportConflict.Keep => ImportOutcome.Kept,
            ImportConflict.KeepEdited when isEdited => ImportOutcome.Kept,
            ImportConflict.Fail => ImportOutcome.Conflict,
            _ => ImportOutcome.Updated,
        };
    }
}
