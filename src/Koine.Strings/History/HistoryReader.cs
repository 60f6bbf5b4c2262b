using System.Text.Json;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.History;

/// <summary>Reads a project's history.</summary>
internal static class HistoryReader
{
    public static async Task<Paged<StringChange>> ListAsync(
        StringsContext db,
        ProjectState project,
        HistoryQuery query,
        bool textsOnly,
        CancellationToken cancellationToken)
    {
        var before = Numbers.ParseCursor(query.After, query.Limit) ?? long.MaxValue;
        var changes = ChangesOf(db, project).Where(change => change.Id < before);
        if (query.UnitId is not null)
        {
            var keyId = Numbers.Parse(query.UnitId) ?? 0;
            changes = changes.Where(change => change.KeyId == keyId);
        }

        if (query.Language is not null)
        {
            var tag = (project.Languages.Find(query.Language.Tag) ?? query.Language).Tag;
            changes = changes.Where(change => change.Language == tag);
        }

        if (textsOnly || query.Language is not null)
        {
            changes = changes.Where(change => change.Kind == ChangeKind.Text);
        }

        var found = await LoadAsync(db, project, changes.OrderByDescending(change => change.Id).Take(query.Limit + 1), cancellationToken);
        return Numbers.ToPage(found, query.Limit, change => Numbers.Format(change.Id));
    }

    public static async Task<StringChange?> FindAsync(
        StringsContext db,
        ProjectState project,
        long id,
        CancellationToken cancellationToken) =>
        (await LoadAsync(db, project, ChangesOf(db, project).Where(change => change.Id == id), cancellationToken)).SingleOrDefault();

    /// <summary>
    /// Whether a project's history goes on from an earlier state of it. It does not if the database went back in time, as after a
    /// failover to a replica that lagged, and then gave the lost numbers to other changes.
    /// </summary>
    public static async Task<bool> ContinuesAsync(
        StringsContext db,
        ProjectRow project,
        ProjectRow earlier,
        CancellationToken cancellationToken)
    {
        if (project.Id != earlier.Id || project.Version <= earlier.Version)
        {
            return (project.Id, project.Version, project.ChangedAt) == (earlier.Id, earlier.Version, earlier.ChangedAt);
        }

        return await db.Changes.AnyAsync(
            change => change.ProjectId == earlier.Id && change.Id == earlier.Version && change.MadeAt == earlier.ChangedAt,
            cancellationToken);
    }

    public static IQueryable<ChangeRow> ChangesOf(StringsContext db, ProjectState project)
    {
        var projectId = project.Row.Id;
        return db.Changes.Where(change => change.ProjectId == projectId);
    }

    private static async Task<List<StringChange>> LoadAsync(
        StringsContext db,
        ProjectState project,
        IQueryable<ChangeRow> query,
        CancellationToken cancellationToken)
    {
        var rows = await query.ToListAsync(cancellationToken);
        var projectId = project.Row.Id;
        var keyIds = rows.Select(row => row.KeyId).OfType<long>().Distinct().ToArray();
        var keys = await db.Keys
            .Where(key => key.ProjectId == projectId && EF.Parameter(keyIds).Contains(key.Id))
            .ToDictionaryAsync(key => key.Id, cancellationToken);
        return rows.ConvertAll(row => ToChange(row, row.KeyId is { } id ? keys[id] : null, project.Languages.Default));
    }

    private static StringChange ToChange(ChangeRow row, KeyRow? key, Language sourceLanguage)
    {
        var at = DateTimeOffset.FromUnixTimeMilliseconds(row.MadeAt);
        var change = new StringChange(row.Id, row.Batch, row.Kind, row.Origin, row.Actor, at)
        {
            KeyId = key is null ? null : Numbers.Format(key.Id),
            Key = key?.ToKey(),
            Namespace = key?.Namespace,
        };
        if (row.Kind != ChangeKind.Text)
        {
            return change with { Before = ParseJson(row.OldText), After = ParseJson(row.NewText) };
        }

        UnitTranslation Side(string? text, string? plurals, TranslationState state, string? madeFrom, long version) =>
            state == TranslationState.Missing
                ? UnitTranslation.Missing with { Version = Numbers.Format(version) }
                : new UnitTranslation(
                    StoredText.Decode(text, plurals),
                    state,
                    row.Language == sourceLanguage.Tag ? null : madeFrom ?? key!.FirstFingerprint,
                    Numbers.Format(version));

        var before = Side(row.OldText, row.OldPlurals, row.OldState, row.OldFingerprint, row.OldVersion);
        var after = Side(row.NewText, row.NewPlurals, row.NewState, row.NewFingerprint, row.Id);
        return change with
        {
            Text = new UnitChange(after.Version, change.KeyId!, Language.Parse(row.Language!), row.Actor, at, before, after),
        };
    }

    private static JsonElement? ParseJson(string? json) => json is null ? null : StoreJson.Read<JsonElement>(json);
}
