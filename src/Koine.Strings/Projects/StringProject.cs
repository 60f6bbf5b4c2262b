using Koine.Strings.Exchange;
using Koine.Strings.History;
using Koine.Strings.Keys;
using Koine.Strings.Releases;
using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Projects;

/// <summary>Gives each of a project's operations its transaction, and hands it to the class that does it.</summary>
internal sealed class StringProject(StringStore store, ProjectState found) : IStringProject
{
    public string Id => Name;

    public string Name => found.Row.Name;

    public LanguageSet Languages => found.Languages;

    public ProjectSettings Settings => found.Settings;

    public string Version => Numbers.Format(found.Row.SettingsVersion);

    public int? CurrentRelease => found.Row.CurrentRelease;

    public Task<Paged<Unit>> QueryAsync(UnitQuery query, CancellationToken cancellationToken = default) =>
        ReadAsync((db, project) => Keys(db, project, cancellationToken).QueryAsync(query, store.Options.Limits), cancellationToken);

    public Task<IReadOnlyList<LanguageProgress>> GetProgressAsync(CancellationToken cancellationToken = default) => ReadAsync(
        async (db, project) =>
        {
            var count = await ProgressCount.CountAsync(db, project, store.Progress.GetValueOrDefault(project.Row.Id), cancellationToken);
            store.Progress[project.Row.Id] = count;
            return count.Total;
        },
        cancellationToken);

    public async Task<IReadOnlyList<string>> ListNamespacesAsync(CancellationToken cancellationToken = default) => await ReadAsync(
        (db, project) => Keys(db, project, cancellationToken).Live
            .Select(key => key.Namespace)
            .Distinct()
            .OrderBy(name => name)
            .ToListAsync(cancellationToken),
        cancellationToken);

    public Task<UnitWriteResult> WriteAsync(IReadOnlyList<UnitEdit> edits, string actor, CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Edit, session => new KeyEditor(session).WriteTextsAsync(edits), cancellationToken);

    public Task<IReadOnlyList<Unit>> EditKeysAsync(
        IReadOnlyList<KeyEdit> edits,
        string actor,
        CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Edit, session => new KeyEditor(session).EditKeysAsync(edits), cancellationToken);

    public Task<ImportReport> ImportAsync(
        IReadOnlyList<Catalog> catalogs,
        ImportOptions options,
        string actor,
        CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Import, session => new Importer(session, options).ImportAsync(catalogs), cancellationToken);

    public Task<CatalogOutput> ExportAsync(ExportOptions options, CancellationToken cancellationToken = default) =>
        ReadAsync((db, project) => new Exporter(db, project, options).ExportAsync(cancellationToken), cancellationToken);

    public Task<int> ApplyDefaultsAsync(IReadOnlyList<CodeText> defaults, string actor, CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Code, session => new CodeTexts(session).ApplyDefaultsAsync(defaults), cancellationToken);

    public Task<int> ReportMissingAsync(IReadOnlyList<CodeText> missing, string actor, CancellationToken cancellationToken = default) =>
        ChangeAsync(
            actor,
            ChangeOrigin.Code,
            session => new CodeTexts(session).ReportMissingAsync(missing, store.Options.MaxMissingKeys, cancellationToken),
            cancellationToken);

    public async Task<Paged<UnitChange>> GetHistoryAsync(HistoryQuery query, CancellationToken cancellationToken = default)
    {
        var page = await ReadAsync(
            (db, project) => HistoryReader.ListAsync(db, project, query, textsOnly: true, cancellationToken),
            cancellationToken);
        return new Paged<UnitChange>([.. page.Items.Select(change => change.Text!)], page.Next);
    }

    public Task<Paged<StringChange>> ListChangesAsync(HistoryQuery query, CancellationToken cancellationToken = default) =>
        ReadAsync((db, project) => HistoryReader.ListAsync(db, project, query, textsOnly: false, cancellationToken), cancellationToken);

    public Task<StringChange?> FindChangeAsync(long changeId, CancellationToken cancellationToken = default) =>
        ReadAsync((db, project) => HistoryReader.FindAsync(db, project, changeId, cancellationToken), cancellationToken);

    public async Task<int> RevertAsync(long changeId, RevertOptions options, string actor, CancellationToken cancellationToken = default)
    {
        var change = await FindChangeAsync(changeId, cancellationToken)
            ?? throw StringStoreException.NotFound($"The project has no change {changeId}. Take its id from the history.");
        return await store.WriteAsync(
            async db =>
            {
                // Settings are checked against other projects, and that lock is always taken before a project's.
                if (change.Kind == ChangeKind.Settings)
                {
                    await db.LockStoreAsync(cancellationToken);
                }

                return await found.LockAsync(db, cancellationToken);
            },
            actor,
            ChangeOrigin.Revert,
            session => new Reverter(session, options).RevertAsync(change),
            cancellationToken,
            found.Row.Id);
    }

    public Task<Release> CreateReleaseAsync(string? note, string actor, CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Edit, session => ReleaseWriter.CreateAsync(session, note), cancellationToken);

    public async Task<IReadOnlyList<Release>> ListReleasesAsync(CancellationToken cancellationToken = default) => await ReadAsync(
        (db, project) => db.Releases
            .Where(row => row.ProjectId == project.Row.Id)
            .OrderByDescending(row => row.Number)
            .Select(row => new Release(row.Number, row.Note, row.Actor, DateTimeOffset.FromUnixTimeMilliseconds(row.MadeAt)))
            .ToListAsync(cancellationToken),
        cancellationToken);

    public Task SetCurrentReleaseAsync(int number, string actor, CancellationToken cancellationToken = default) =>
        ChangeAsync(actor, ChangeOrigin.Edit, session => ReleaseWriter.MakeCurrentAsync(session, number), cancellationToken);

    private static KeyReader Keys(StringsContext db, ProjectState project, CancellationToken cancellationToken) =>
        new(db, project.Row.Id, project.Languages, cancellationToken);

    private Task<T> ReadAsync<T>(Func<StringsContext, ProjectState, Task<T>> read, CancellationToken cancellationToken) =>
        store.Database.ReadAsync(async db => await read(db, await found.ReloadAsync(db, cancellationToken)), cancellationToken);

    private Task<T> ChangeAsync<T>(
        string actor,
        ChangeOrigin origin,
        Func<WriteSession, Task<T>> change,
        CancellationToken cancellationToken) =>
        store.WriteAsync(db => found.LockAsync(db, cancellationToken), actor, origin, change, cancellationToken, found.Row.Id);
}
