using Koine.Strings.Keys;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.History;

/// <summary>Undoes changes, newest first, and refuses where that would also undo someone's later work.</summary>
internal sealed class Reverter(WriteSession session, RevertOptions options)
{
    private List<FileRow> _files = [];

    public async Task<int> RevertAsync(StringChange target)
    {
        var all = HistoryReader.ChangesOf(session.Db, session.Project);
        var chosen = options.WholeBatch
            ? all.Where(change => change.Id >= target.Batch && change.Batch == target.Batch)
            : all.Where(change => change.Id == target.Id);
        var changes = await chosen.OrderByDescending(change => change.Id).ToListAsync(session.CancellationToken);
        await LoadAsync(changes);
        foreach (var change in changes)
        {
            if (change.KeyId is { } keyId)
            {
                RevertInKey(change, session.Keys[keyId]);
            }
            else
            {
                await RevertInProjectAsync(change);
            }
        }

        return session.ChangeCount;
    }

    private async Task LoadAsync(List<ChangeRow> changes)
    {
        await session.Keys.LoadByIdAsync([.. changes.Select(change => change.KeyId).OfType<long>().Distinct()]);
        await session.Keys.LoadByNameAsync(changes.Select(NameToTake).OfType<string>());
        if (changes.Exists(change => change.Kind == ChangeKind.File))
        {
            var projectId = session.Project.Row.Id;
            _files = await session.Db.Files.Where(file => file.ProjectId == projectId).ToListAsync(session.CancellationToken);
        }
    }

    private string? NameToTake(ChangeRow change) => change.Kind switch
    {
        ChangeKind.KeyChanged => StoreJson.Read<KeyDetails>(change.OldText!).Name,
        ChangeKind.KeyDeleted => session.Keys[change.KeyId!.Value].Row.Name,
        _ => null,
    };

    private void RevertInKey(ChangeRow change, StoredKey key)
    {
        if (key.Row.IsDeleted && change.Kind is ChangeKind.Text or ChangeKind.KeyChanged && !(options.WholeBatch && options.Force))
        {
            throw StringStoreException.Conflict($"The key '{key.Key}' has been deleted since. Revert its deletion first.");
        }

        switch (change.Kind, key.Row.IsDeleted)
        {
            case (ChangeKind.Text, false):
                RevertText(change, key);
                break;
            case (ChangeKind.KeyChanged, false):
                RequireUnchanged(WriteSession.Describe(key) == change.NewText, $"The key '{key.Key}'", key);
                session.ChangeKey(key, StoreJson.Read<KeyDetails>(change.OldText!));
                break;
            case (ChangeKind.KeyCreated, false):
                var hasLaterText = key.Translations.Exists(text => text.State != TranslationState.Missing && text.Version > change.Id);
                RequireUnchanged(!hasLaterText && WriteSession.Describe(key) == change.NewText, $"The key '{key.Key}'", key);
                session.DeleteKey(key);
                break;
            case (ChangeKind.KeyDeleted, true):
                session.RestoreKey(key);
                break;
        }
    }

    private void RevertText(ChangeRow change, StoredKey key)
    {
        var language = session.Project.Languages.FirstOrDefault(known => known.Tag == change.Language)
            ?? throw StringStoreException.Conflict($"The project no longer has the language '{change.Language}'. Add it again first.");
        var text = key[language]!;
        var isAsLeft = (text.Text, text.Plurals, text.State) == (change.NewText, change.NewPlurals, change.NewState);
        var isUndone = (text.Text, text.Plurals, text.State) == (change.OldText, change.OldPlurals, change.OldState);
        RequireUnchanged(isAsLeft || isUndone, $"The {language} text of '{key.Key}'", key);
        session.SetText(key, language, StoredText.Decode(change.OldText, change.OldPlurals), change.OldState, change.OldFingerprint);
    }

    private async Task RevertInProjectAsync(ChangeRow change)
    {
        switch (change.Kind)
        {
            case ChangeKind.File:
                var namespaceName = FileShape.Parse(change.OldText ?? change.NewText)!.Namespace;
                var file = _files.Single(row => row.Namespace == namespaceName && row.Language == change.Language);
                RequireUnchanged(
                    file.Shape == change.NewText || file.Shape == change.OldText,
                    $"The {file.Language} file's header or values");
                session.SetFileShape(file, change.OldText);
                break;
            case ChangeKind.Release:
                RequireUnchanged(StoreJson.Write(session.Project.Row.CurrentRelease) == change.NewText, "The current release");
                session.SetCurrentRelease(StoreJson.Read<int?>(change.OldText!));
                break;
            case ChangeKind.Settings when change.OldText is not null:
                RequireUnchanged(session.Project.Row.Settings == change.NewText, "The project's settings");
                var settings = StoreJson.Read<ProjectSettings>(change.OldText);
                await ProjectRules.CheckAsync(session.Db, session.Project, settings, session.CancellationToken);
                session.SetSettings(settings);
                break;
            default:
                throw StringStoreException.Invalid("This change created, deleted or restored the project. Delete or restore it instead.");
        }
    }

    private void RequireUnchanged(bool isUnchanged, string subject, StoredKey? key = null)
    {
        if (!isUnchanged && !options.Force)
        {
            throw StringStoreException.Conflict(
                $"{subject} changed again later, and reverting would undo that too. Revert the later change first, or force this one.",
                key?.ToUnit(session.Project.Languages));
        }
    }
}
