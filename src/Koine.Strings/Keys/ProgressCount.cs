using System.Collections.Immutable;
using Koine.Strings.History;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Keys;

/// <summary>
/// A project's progress at one version. Counting reads every translation, so the counts are kept for blocks of keys, and a later
/// version counts again only the blocks that the history names.
/// </summary>
internal sealed class ProgressCount
{
    private const int KeysPerBlock = 500;

    private readonly ProjectRow _project;
    private readonly ImmutableDictionary<long, LanguageProgress[]> _blocks;

    private ProgressCount(ProjectState project, ImmutableDictionary<long, LanguageProgress[]> blocks)
    {
        _project = project.Row;
        _blocks = blocks;
        Total = [.. project.Languages.Select((language, index) => Sum(language, [.. blocks.Values.Select(block => block[index])]))];
    }

    public IReadOnlyList<LanguageProgress> Total { get; }

    /// <summary>Counts a project as it is now, taking over from an earlier count what is still true.</summary>
    public static async Task<ProgressCount> CountAsync(
        StringsContext db,
        ProjectState project,
        ProgressCount? earlier,
        CancellationToken cancellationToken)
    {
        var row = project.Row;
        if (earlier is not null && !await HistoryReader.ContinuesAsync(db, row, earlier._project, cancellationToken))
        {
            earlier = null;
        }

        if (earlier?._project.Version == row.Version)
        {
            return earlier;
        }

        var blocks = ImmutableDictionary.CreateBuilder<long, LanguageProgress[]>();
        var stale = Enumerable.Sequence(0, row.LastKeyId / KeysPerBlock, 1L);
        if (earlier?._project.SettingsVersion == row.SettingsVersion)
        {
            var since = earlier._project.Version;
            blocks.AddRange(earlier._blocks);
            stale = await HistoryReader.ChangesOf(db, project)
                .Where(change => change.Id > since && change.KeyId != null)
                .Select(change => change.KeyId!.Value / KeysPerBlock)
                .Distinct()
                .ToListAsync(cancellationToken);
        }

        foreach (var block in stale)
        {
            blocks[block] = await CountBlockAsync(db, project, block * KeysPerBlock, cancellationToken);
        }

        return new ProgressCount(project, blocks.ToImmutable());
    }

    private static async Task<LanguageProgress[]> CountBlockAsync(
        StringsContext db,
        ProjectState project,
        long firstId,
        CancellationToken cancellationToken)
    {
        var languages = project.Languages;
        var reader = new KeyReader(db, project.Row.Id, languages, cancellationToken);
        var endId = firstId + KeysPerBlock;
        var keys = reader.Live.Where(key => key.Id >= firstId && key.Id < endId);
        var total = await keys.CountAsync(cancellationToken);
        var counts = await (
            from translation in reader.TranslationsIn(languages)
            where translation.KeyId >= firstId && translation.KeyId < endId && translation.State != TranslationState.Missing
            join key in keys on translation.KeyId equals key.Id
            let isOutdated = key.SourceFingerprint != null
                && (translation.SourceFingerprint ?? key.FirstFingerprint) != key.SourceFingerprint
            group new { translation.State, IsOutdated = isOutdated } by translation.Language into texts
            select new
            {
                Language = texts.Key,
                Draft = texts.Count(text => text.State == TranslationState.Draft),
                Machine = texts.Count(text => text.State == TranslationState.Machine),
                Approved = texts.Count(text => text.State == TranslationState.Approved),
                Outdated = texts.Count(text => text.IsOutdated),
                All = texts.Count(),
            }).ToDictionaryAsync(count => count.Language, cancellationToken);

        return [.. languages.Select(language => counts.TryGetValue(language.Tag, out var count)
            ? new LanguageProgress(
                language,
                Missing: total - count.All,
                count.Draft,
                count.Machine,
                Translated: count.All - count.Draft - count.Machine - count.Approved,
                count.Approved,
                Outdated: language == languages.Default ? 0 : count.Outdated)
            : new LanguageProgress(language, Missing: total, 0, 0, 0, 0, 0))];
    }

    private static LanguageProgress Sum(Language language, LanguageProgress[] parts) => new(
        language,
        parts.Sum(part => part.Missing),
        parts.Sum(part => part.Draft),
        parts.Sum(part => part.Machine),
        parts.Sum(part => part.Translated),
        parts.Sum(part => part.Approved),
        parts.Sum(part => part.Outdated));
}
