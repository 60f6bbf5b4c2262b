using Koine.Strings.Keys;
using Koine.Strings.Projects;
using Koine.Strings.Storage;

namespace Koine.Strings.Writing;

/// <summary>
/// The one path by which a project changes, held while its row is locked. Each method records its change in the history, and
/// nothing reaches the database before <see cref="SaveAsync"/>.
/// </summary>
internal sealed class WriteSession
{
    private readonly PendingRows<KeyRow> _keys = new();
    private readonly PendingRows<TranslationRow> _translations = new();
    private readonly PendingRows<FileRow> _files = new();
    private readonly List<ChangeRow> _changes = [];
    private readonly long _lastStoredKeyId;
    private readonly ChangeOrigin _origin;
    private bool _isDiscarded;

    public WriteSession(
        StringsContext db,
        ProjectState project,
        string actor,
        ChangeOrigin origin,
        StringStoreOptions options,
        CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(actor);
        InputRules.CheckText(actor, "The actor's name", options.Limits);
        Db = db;
        Project = project;
        Actor = actor;
        Limits = options.Limits;
        Now = options.Clock.GetUtcNow().ToUnixTimeMilliseconds();
        Batch = project.Row.Version + 1;
        CancellationToken = cancellationToken;
        Keys = new LoadedKeys(new KeyReader(db, project.Row.Id, project.Languages, cancellationToken));
        _lastStoredKeyId = project.Row.LastKeyId;
        _origin = origin;
    }

    public StringsContext Db { get; }

    public ProjectState Project { get; private set; }

    public LoadedKeys Keys { get; }

    public string Actor { get; }

    public Limits Limits { get; }

    public long Now { get; }

    /// <summary>The number of this write's first change.</summary>
    public long Batch { get; }

    public CancellationToken CancellationToken { get; }

    public int ChangeCount => _isDiscarded ? 0 : _changes.Count;

    /// <summary>Makes <see cref="SaveAsync"/> write nothing.</summary>
    public void Discard() => _isDiscarded = true;

    public StoredKey CreateKey(KeyDetails details, MessageKey name)
    {
        details.Check(name, Limits);
        var key = new StoredKey(new KeyRow { ProjectId = Project.Row.Id, Id = ++Project.Row.LastKeyId }, name);
        details.CopyTo(key.Row);
        RequireFreeName(key);
        Keys.Add(key);
        _keys.Add(key.Row);
        RecordKey(key, ChangeKind.KeyCreated, null, Describe(key));
        return key;
    }

    public void ChangeKey(StoredKey key, KeyDetails details)
    {
        details.Check(details.Key, Limits);
        var before = Describe(key);
        Keys.FreeName(key);
        details.CopyTo(key.Row);
        key.Key = details.Key;
        RequireFreeName(key);
        Keys.TakeName(key);
        if (Describe(key) is var after && after != before)
        {
            RecordKey(key, ChangeKind.KeyChanged, before, after);
        }
    }

    public void DeleteKey(StoredKey key)
    {
        Keys.FreeName(key);
        key.Row.IsDeleted = true;
        RecordKey(key, ChangeKind.KeyDeleted, Describe(key), null);
    }

    public void RestoreKey(StoredKey key)
    {
        RequireFreeName(key);
        Keys.TakeName(key);
        key.Row.IsDeleted = false;
        RecordKey(key, ChangeKind.KeyCreated, null, Describe(key));
    }

    /// <summary>Sets a text, unless all about it is so already. The key must have been loaded with this language.</summary>
    /// <param name="key">The key.</param>
    /// <param name="language">The language.</param>
    /// <param name="text">The text; null to remove it.</param>
    /// <param name="state">The state.</param>
    /// <param name="madeFrom">The fingerprint of the source text that it translates.</param>
    /// <param name="origin">Who decides on the text from now on, if not the route of this write.</param>
    public void SetText(
        StoredKey key,
        Language language,
        UnitText? text,
        TranslationState state,
        string? madeFrom,
        ChangeOrigin? origin = null)
    {
        if (InputRules.FindFault(text, Limits) is { } fault)
        {
            throw StringStoreException.Invalid($"The {language} text of '{InputRules.Shorten(key.Key.Name)}' {fault}");
        }

        var isSource = language == Project.Languages.Default;
        var plurals = StoredText.EncodePlurals(text?.Plurals);
        var stored = key[language];
        var row = stored ?? new TranslationRow { ProjectId = key.Row.ProjectId, KeyId = key.Row.Id, Language = language.Tag };
        madeFrom = isSource || state == TranslationState.Missing ? null : madeFrom;
        if ((row.Text, row.Plurals, row.State, row.SourceFingerprint) == (text?.Text, plurals, state, madeFrom))
        {
            return;
        }

        var change = Record(ChangeKind.Text, row.Text, text?.Text, language.Tag);
        change.KeyId = key.Row.Id;
        (change.OldPlurals, change.NewPlurals) = (row.Plurals, plurals);
        (change.OldState, change.NewState) = (row.State, state);
        (change.OldFingerprint, change.NewFingerprint) = (row.SourceFingerprint, madeFrom);
        change.OldVersion = row.Version;
        UpdateKeyForText(key, isSource, wasPlural: row.Plurals is not null, state == TranslationState.Missing ? null : text);

        if (stored is null)
        {
            key.Translations.Add(row);
            _translations.Add(row);
        }
        else
        {
            MarkChanged(row);
        }

        row.Text = text?.Text;
        row.Plurals = plurals;
        row.State = state;
        row.SourceFingerprint = madeFrom;
        row.Origin = origin ?? _origin;
        row.Search = SearchText.Of(text);
        row.Version = change.Id;
    }

    /// <summary>Sets what is noted beside a text. That is no change to the text, and has no entry in the history.</summary>
    public void Annotate(TranslationRow row, ChangeOrigin origin, string? comments)
    {
        InputRules.CheckText(comments, "A translator's comment", Limits);
        if (row.Origin != origin || row.Comments != comments)
        {
            row.Origin = origin;
            row.Comments = comments;
            MarkChanged(row);
        }
    }

    public void SetFileShape(FileRow file, string? shape)
    {
        if (file.Shape != shape)
        {
            Record(ChangeKind.File, file.Shape, shape, file.Language);
            file.Shape = shape;
            _files.Change(file);
        }
    }

    public void SetSettings(ProjectSettings settings)
    {
        var row = Project.Row;
        var isNew = row.SettingsVersion == 0;
        var json = StoreJson.Write(settings);
        if (isNew || json != row.Settings)
        {
            row.SettingsVersion = Record(ChangeKind.Settings, isNew ? null : row.Settings, json).Id;
            row.Settings = json;
            Project = new ProjectState(row);
        }
    }

    public void SetCurrentRelease(int? number)
    {
        if (Project.Row.CurrentRelease != number)
        {
            Record(ChangeKind.Release, StoreJson.Write(Project.Row.CurrentRelease), StoreJson.Write(number));
            Project.Row.CurrentRelease = number;
        }
    }

    public void SetProjectDeleted(bool isDeleted)
    {
        Record(isDeleted ? ChangeKind.ProjectDeleted : ChangeKind.ProjectRestored, null, null);
        Project.Row.DeletedAt = isDeleted ? Now : null;
    }

    public StringStoreException NameIsTaken(StoredKey owner) => StringStoreException.Conflict(
        $"The project has the key '{owner.Key}' already. Edit that one, or rename one of the two.",
        owner.ToUnit(Project.Languages));

    public async Task SaveAsync()
    {
        if (_isDiscarded)
        {
            return;
        }

        await _keys.SaveAsync(Db, CancellationToken);
        await _translations.SaveAsync(Db, CancellationToken);
        await _files.SaveAsync(Db, CancellationToken);
        if (_changes.Count > 0)
        {
            Project.Row.ChangedAt = Now;
            await Db.InsertAsync(_changes, CancellationToken);
            await Db.UpsertAsync([Project.Row], CancellationToken);
            await Db.NotifyAsync(CancellationToken);
        }
    }

    /// <summary>A key's details as the history spells them.</summary>
    public static string Describe(StoredKey key) => StoreJson.Write(KeyDetails.Of(key.Row));

    // The key's row repeats two facts about its texts, so that a query can tell what is outdated without reading the source.
    private void UpdateKeyForText(StoredKey key, bool isSource, bool wasPlural, UnitText? text)
    {
        var row = key.Row;
        var isPlural = text?.Plurals is not null || (row.IsPlural && !(isSource && wasPlural && text is not null));
        var fingerprint = isSource ? text?.Fingerprint : row.SourceFingerprint;
        if (isPlural != row.IsPlural || fingerprint != row.SourceFingerprint)
        {
            row.IsPlural = isPlural;
            row.SourceFingerprint = fingerprint;
            row.FirstFingerprint ??= fingerprint;
            MarkChanged(row);
        }
    }

    private void RequireFreeName(StoredKey key)
    {
        if (Keys.Named(key.Row.Namespace, key.Key) is [var owner, ..] && owner.Key == key.Key)
        {
            throw NameIsTaken(owner);
        }
    }

    private void RecordKey(StoredKey key, ChangeKind kind, string? before, string? after)
    {
        var change = Record(kind, before, after);
        change.KeyId = key.Row.Id;
        key.Row.Version = change.Id;
        MarkChanged(key.Row);
    }

    private ChangeRow Record(ChangeKind kind, string? before, string? after, string? language = null)
    {
        var change = new ChangeRow
        {
            ProjectId = Project.Row.Id,
            Id = ++Project.Row.Version,
            Batch = Batch,
            Kind = kind,
            Origin = _origin,
            Actor = Actor,
            MadeAt = Now,
            Language = language,
            OldText = before,
            NewText = after,
        };
        _changes.Add(change);
        return change;
    }

    // A row that this write has added or changed is pending already.
    private void MarkChanged(KeyRow row)
    {
        if (row.Id <= _lastStoredKeyId)
        {
            _keys.Change(row);
        }
    }

    private void MarkChanged(TranslationRow row)
    {
        if (row.Version < Batch)
        {
            _translations.Change(row);
        }
    }
}
