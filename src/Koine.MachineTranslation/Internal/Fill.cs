using System.Collections.Immutable;

namespace Koine.MachineTranslation;

/// <summary>One run of filling a language.</summary>
internal sealed class Fill(IUnitSource source, FillRequest request, UnitTranslator translator, CancellationToken cancellationToken)
{
    private const string Overtaken = "Someone has written this text meanwhile, so it was kept.";

    private readonly UnitQuery _query = new() { Languages = [request.Language], Limit = UnitQuery.MaxLimit };
    private ImmutableList<SkippedUnit> _skipped = [];
    private int _saved;

    public async Task<FillProgress> RunAsync(IProgress<FillProgress>? progress)
    {
        var work = await FindWorkAsync();
        var report = new FillProgress(work.Count, 0, []);
        progress?.Report(report);
        foreach (var batch in work.Chunk(GuardedTranslator.TextsPerBatch))
        {
            await FillAsync(batch);
            report = new FillProgress(work.Count, _saved, _skipped);
            progress?.Report(report);
        }

        return report;
    }

    private bool NeedsText(Unit unit) => unit[request.Language].State switch
    {
        TranslationState.Missing => true,
        TranslationState.Machine => unit.IsOutdated(request.Language),
        _ => false,
    };

    private async Task<List<(string Id, MessageKey Key)>> FindWorkAsync()
    {
        var missing = _query with { States = [TranslationState.Missing] };
        var outdated = _query with { States = [TranslationState.Machine], OutdatedOnly = true };
        var queries = request.UnitIds?.Distinct().Chunk(UnitQuery.MaxLimit).Select(ids => _query with { Ids = ids })
            ?? [missing, outdated];
        var work = new List<(string, MessageKey)>();
        foreach (var query in queries)
        {
            string? after = null;
            do
            {
                var page = await source.QueryAsync(query with { After = after }, cancellationToken);
                work.AddRange(page.Items.Where(NeedsText).Select(unit => (unit.Id, unit.Key)));
                after = page.Next;
            }
            while (after is not null);
        }

        return work;
    }

    private async Task FillAsync((string Id, MessageKey Key)[] batch)
    {
        // A long run reaches a unit well after it was counted, so it is read again.
        var units = (await source.QueryAsync(_query with { Ids = [.. batch.Select(unit => unit.Id)] }, cancellationToken)).Items;
        foreach (var (id, key) in batch)
        {
            var unit = units.FirstOrDefault(found => found.Id == id);
            if (unit is null || !NeedsText(unit))
            {
                _skipped = _skipped.Add(new SkippedUnit(id, key, unit is null ? "It has been deleted." : Overtaken));
            }
        }

        // A machine's text is published at once, and must not give away a source text that is still withheld.
        var byDraft = units.Where(NeedsText).ToLookup(unit => unit[source.Languages.Default].State == TranslationState.Draft);
        foreach (var unit in byDraft[true])
        {
            Skip(unit, "Its source text is a draft. Finish that first.");
        }

        var proposals = await translator.TranslateAsync([.. byDraft[false]], cancellationToken);
        foreach (var proposal in proposals.Where(proposal => proposal.Text is null))
        {
            Skip(proposal.Unit, proposal.Reason!);
        }

        await SaveAsync(proposals.FindAll(proposal => proposal.Text is not null));
    }

    // A write saves all or nothing, so what it refuses is taken out, and the rest is sent again.
    private async Task SaveAsync(List<Proposal> proposals)
    {
        if (proposals.Count == 0)
        {
            return;
        }

        var result = await source.WriteAsync(proposals.ConvertAll(ToEdit), request.Actor, cancellationToken);
        var problems = result.Problems.ToLookup(problem => problem.Edit.UnitId);
        if (result.IsSaved)
        {
            _saved += proposals.Count;
        }
        else if (proposals is [var only])
        {
            var problem = result.Problems[0];
            Skip(only.Unit, problem.Kind == UnitProblemKind.Conflict ? Overtaken : problem.Message);
        }
        else
        {
            // A database that finds a duplicate does not say which, so each suspect gets a try of its own.
            foreach (var suspect in proposals.Where(proposal => problems.Contains(proposal.Unit.Id)))
            {
                await SaveAsync([suspect]);
            }

            await SaveAsync(proposals.FindAll(proposal => !problems.Contains(proposal.Unit.Id)));
        }
    }

    // The version keeps a text that a person saves while the machine works. The fingerprint does as much for a new source text.
    private UnitEdit ToEdit(Proposal proposal) => new(proposal.Unit.Id, request.Language, proposal.Text)
    {
        State = TranslationState.Machine,
        ExpectedVersion = proposal.Unit[request.Language].Version,
        SourceFingerprint = proposal.Unit.Source!.Fingerprint,
    };

    private void Skip(Unit unit, string reason) => _skipped = _skipped.Add(new SkippedUnit(unit.Id, unit.Key, reason));
}
