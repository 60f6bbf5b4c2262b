using Koine.Strings.Storage;
using Koine.Strings.Writing;

namespace Koine.Strings.Keys;

/// <summary>Carries out edits that name their keys.</summary>
internal sealed class KeyEditor(WriteSession session)
{
    private LanguageSet Languages => session.Project.Languages;

    public async Task<UnitWriteResult> WriteTextsAsync(IReadOnlyList<UnitEdit> edits)
    {
        await session.Keys.LoadByIdAsync(Numbers.ParseAll(edits.Select(edit => edit.UnitId)));
        var problems = new List<UnitProblem>();
        var asStored = new Dictionary<StoredKey, Unit>();
        foreach (var edit in edits)
        {
            var key = session.Keys.FindLive(edit.UnitId);
            if (key is not null && !asStored.ContainsKey(key))
            {
                asStored[key] = key.ToUnit(Languages);
            }

            if (TryWrite(key, edit) is { } problem)
            {
                // Earlier edits to the same key are not saved either, so the problem must not show them.
                problems.Add(key is null ? problem : problem with { Current = asStored[key] });
            }
        }

        if (problems.Count > 0)
        {
            session.Discard();
            return new UnitWriteResult([], problems);
        }

        return new UnitWriteResult([.. asStored.Keys.Select(key => key.ToUnit(Languages))], []);
    }

    public async Task<IReadOnlyList<Unit>> EditKeysAsync(IReadOnlyList<KeyEdit> edits)
    {
        await session.Keys.LoadByIdAsync(Numbers.ParseAll(edits.Select(edit => edit.Id)));
        await session.Keys.LoadByNameAsync(edits.Select(edit => (edit.Key ?? session.Keys.FindLive(edit.Id)?.Key)?.Name).OfType<string>());
        var keys = edits.Select(Apply).ToList();
        return keys.ConvertAll(key => key.ToUnit(Languages));
    }

    private static KeyDetails WithChanges(KeyDetails details, KeyEdit edit) => (edit.Key is null ? details : details.Renamed(edit.Key)) with
    {
        Namespace = edit.Namespace ?? details.Namespace,
        Description = edit.Description ?? details.Description,
        Tags = edit.Tags?.Distinct().ToList() ?? details.Tags,
        MaxLength = edit.MaxLength is 0 ? null : edit.MaxLength ?? details.MaxLength,
        IsOrdinal = edit.IsOrdinal ?? details.IsOrdinal,
    };

    private StoredKey Apply(KeyEdit edit)
    {
        var key = edit.Id is null ? Create(edit) : Change(edit);

        // The source goes first, so that translations sent with it count as made from it.
        foreach (var text in edit.Texts.OrderBy(text => text.Language != Languages.Default))
        {
            if (TryWrite(key, text) is { } problem)
            {
                var error = problem.Kind != UnitProblemKind.Conflict ? StringStoreError.Invalid
                    : text.ExpectedVersion is null ? StringStoreError.Conflict
                    : StringStoreError.VersionMismatch;
                throw new StringStoreException(error, problem.Message)
                {
                    Current = error == StringStoreError.Invalid ? null : problem.Current,
                };
            }
        }

        return key;
    }

    private StoredKey Create(KeyEdit edit)
    {
        if (edit.Delete || edit.Key is null)
        {
            throw StringStoreException.Invalid("An edit needs the id of a key to change or delete, or the name of a key to create.");
        }

        var details = WithChanges(KeyDetails.For("", edit.Key), edit);
        CheckName(details, null);
        return session.CreateKey(details, edit.Key);
    }

    private StoredKey Change(KeyEdit edit)
    {
        var key = session.Keys.FindLive(edit.Id)
            ?? throw StringStoreException.NotFound($"The project has no key with the id '{edit.Id}'. It may have been deleted.");
        if (edit.ExpectedVersion is not null && edit.ExpectedVersion != Numbers.Format(key.Version))
        {
            var message = $"Someone else has changed '{key.Key}'. Compare the two, and save again with the new version.";
            throw new StringStoreException(StringStoreError.VersionMismatch, message) { Current = key.ToUnit(Languages) };
        }

        if (edit.Delete)
        {
            session.DeleteKey(key);
            return edit.Texts.Count == 0
                ? key
                : throw StringStoreException.Invalid($"One edit both deletes '{key.Key}' and sets its texts.");
        }

        var details = WithChanges(KeyDetails.Of(key.Row), edit);
        if (details.Key != key.Key || details.Namespace != key.Row.Namespace)
        {
            CheckName(details, key);
        }

        session.ChangeKey(key, details);
        return key;
    }

    // A flat "a.b" beside a nested a → b can come from a file, but code cannot tell them apart, so an edit may not add one.
    private void CheckName(KeyDetails details, StoredKey? key)
    {
        if (details.Name.Length == 0)
        {
            throw StringStoreException.Invalid("A key's name cannot be empty. Give it one, such as 'LOGIN_PAGE.USER_NAME'.");
        }

        if (session.Keys.Named(details.Namespace, details.Key).FirstOrDefault(other => other != key) is { } taken)
        {
            throw session.NameIsTaken(taken);
        }
    }

    private UnitProblem? TryWrite(StoredKey? key, UnitEdit edit)
    {
        var unit = key?.ToUnit(Languages, edit.Language);
        if (edit.Check(unit, Languages) is { } problem)
        {
            return problem;
        }

        if (InputRules.FindFault(edit.Text, session.Limits) is { } fault)
        {
            return new UnitProblem(UnitProblemKind.Invalid, $"The {edit.Language} text of '{key!.Key}' {fault}", edit, unit);
        }

        if (edit.SourceFingerprint is { } fingerprint && (fingerprint.Length != 16 || !fingerprint.All(char.IsAsciiHexDigitLower)))
        {
            var message = $"The edit of '{key!.Key}' names no fingerprint of a source text. Pass the one that was read, or none.";
            return new UnitProblem(UnitProblemKind.Invalid, message, edit, unit);
        }

        var state = edit.Text is null ? TranslationState.Missing : edit.State;
        session.SetText(key!, edit.Language, edit.Text, state, edit.SourceFingerprint ?? key!.Row.SourceFingerprint);
        return null;
    }
}
