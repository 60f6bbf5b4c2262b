using System.Collections.Immutable;
using System.Diagnostics;
using Koine.Admin.Grid;
using Koine.Strings;

namespace Koine.Admin.Indexing;

/// <summary>Keeps one source's index current: it reads every unit once, and from then on those that the history names.</summary>
internal sealed class IndexKeeper(UnitChecker checker)
{
    private const int FollowedChanges = 500;

    // Rows can change without a history, by SQL for one, so they are read anew when that costs a fiftieth of the time at most.
    private const int RestPerReading = 50;
    private static readonly TimeSpan LeastRest = TimeSpan.FromSeconds(10);

    private readonly Lock _queueing = new();
    private Task _last = Task.CompletedTask;
    private Change? _newest;
    private string _languages = "";
    private long _lastPosition;
    private long _readAt;
    private TimeSpan _rest;
    private volatile bool _isReading;

    /// <summary>The index as it was last brought up to date; null before the first time.</summary>
    public SourceIndex? Current { get; private set; }

    /// <summary>Callers take turns, each with its own request's source. None can cancel: a reload would then start all over.</summary>
    public async Task<SourceIndex> RefreshAsync(IUnitSource source) => (await InTurnAsync(source, mayReadAll: true))!;

    /// <summary>The index, if following the history brings it up to date; null if that would take reading the source.</summary>
    public async Task<SourceIndex?> TryRefreshAsync(IUnitSource source) =>
        Current is null || _isReading ? null : await InTurnAsync(source, mayReadAll: false);

    private async Task<SourceIndex?> InTurnAsync(IUnitSource source, bool mayReadAll)
    {
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task before;
        lock (_queueing)
        {
            before = _last;
            _last = turn.Task;
        }

        try
        {
            await before;
            return await UpdateAsync(source, mayReadAll);
        }
        finally
        {
            _isReading = false;
            turn.SetResult();
        }
    }

    private static async Task<List<Change>> ListChangesAsync(IUnitSource source, int limit)
    {
        var query = new HistoryQuery { Limit = limit };
        return source is IStringProject project
            ? [.. (await project.ListChangesAsync(query)).Items.Select(Change.Of)]
            : [.. (await source.GetHistoryAsync(query)).Items.Select(change => new Change(change.Id, change.At, change.UnitId))];
    }

    private async Task<SourceIndex?> UpdateAsync(IUnitSource source, bool mayReadAll)
    {
        // The history is read before the units, so that a change made meanwhile is followed next time.
        var newest = (await ListChangesAsync(source, 1)).FirstOrDefault();
        var isWorn = source is not IStringProject && Stopwatch.GetElapsedTime(_readAt) > _rest;
        var index = Current is null || isWorn || _languages != source.Languages.ToString() ? null
            : newest == _newest ? Current
            : await FollowAsync(source, Current);
        if (index is null && !mayReadAll)
        {
            return null;
        }

        _isReading = index is null;
        Current = index ??= await ReadAllAsync(source);
        _newest = newest;
        return index;
    }

    private async Task<SourceIndex?> FollowAsync(IUnitSource source, SourceIndex index)
    {
        var changes = await ListChangesAsync(source, FollowedChanges);
        var count = changes.FindIndex(change => change == _newest);
        if (count < 0 || changes.Take(count).Any(change => change is { UnitId: null, LeavesUnits: false }))
        {
            return null;
        }

        var ids = changes.Take(count).Select(change => change.UnitId).OfType<string>().ToList();
        var units = index.Units.RemoveRange(ids).ToBuilder();
        foreach (var unit in await source.FindAsync(ids, new UnitQuery(), CancellationToken.None))
        {
            units[unit.Id] = Describe(unit, source.Languages, index.Units.GetValueOrDefault(unit.Id)?.Position ?? ++_lastPosition);
        }

        return new SourceIndex(units.ToImmutable());
    }

    private async Task<SourceIndex> ReadAllAsync(IUnitSource source)
    {
        var start = Stopwatch.GetTimestamp();
        var units = ImmutableDictionary.CreateBuilder<string, IndexedUnit>();

        // Each page is checked while the next is read.
        var checking = Task.CompletedTask;
        await foreach (var page in source.ReadPagesAsync(new UnitQuery(), CancellationToken.None))
        {
            await checking;
            checking = Task.Run(() =>
            {
                foreach (var unit in page)
                {
                    units[unit.Id] = Describe(unit, source.Languages, units.Count + 1);
                }
            });
        }

        await checking;

        _lastPosition = units.Count;
        _languages = source.Languages.ToString();
        _readAt = Stopwatch.GetTimestamp();
        _rest = LeastRest + (Stopwatch.GetElapsedTime(start) * RestPerReading);
        return new SourceIndex(units.ToImmutable());
    }

    private IndexedUnit Describe(Unit unit, LanguageSet languages, long position)
    {
        var targets = languages.Skip(1).ToList();
        var failures = targets.SelectMany(language =>
            checker.FailedRules(unit, language, languages.Default).Select(rule => (language, rule)));
        var translated = targets.Where(language => TranslationMemory.IsTrusted(unit, language));
        var always = TextSignature.Of([unit.Key.Name, unit.Key.Context, unit.Description, .. unit.Source?.Texts ?? []]);
        var signatures = targets.Where(language => unit[language].Text is not null)
            .Select(language => ((Language?)language, TextSignature.Of(unit[language].Text!.Texts)))
            .Prepend((null, always));
        var source = TranslationMemory.SourceOf(unit);
        return new IndexedUnit(unit.Id, position, source, unit.Tags, [.. translated], [.. failures], [.. signatures]);
    }

    // A project that is deleted and made again counts its changes from the start, so the id alone does not identify one.
    private sealed record Change(string Id, DateTimeOffset At, string? UnitId)
    {
        /// <summary>Whether it is known to have altered no unit.</summary>
        public bool LeavesUnits { get; private init; }

        public static Change Of(StringChange change) =>
            new($"{change.Id}", change.At, change.KeyId) { LeavesUnits = change.Kind is ChangeKind.Release or ChangeKind.File };
    }
}
