namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// The one path of all edits: in one transaction it locks the rows, checks the edits against what is stored now, saves the values
/// with the host's own <c>SaveChanges</c>, and writes states and history.
/// </summary>
internal sealed class ContentWriter(ContentSession session, CancellationToken cancellationToken)
{
    public async Task<WriteOutcome> WriteAsync(List<ContentEdit> edits, string actor)
    {
        if (session.Context.ChangeTracker.HasChanges())
        {
            throw new InvalidOperationException(
                $"'{session.Context.GetType().Name}' has unsaved changes, which saving translations would save too. " +
                "Call SaveChanges first.");
        }

        try
        {
            return await session.Translations.Sql.AtomicallyAsync(
                () => TryWriteAsync(edits, actor),
                Execution.Asynchronous(cancellationToken));
        }
        catch (DbUpdateConcurrencyException)
        {
            const string Message = "The record changed while it was being saved. Nothing was saved; try again.";
            return new WriteOutcome(
                [],
                edits.ConvertAll(edit => new ContentProblem(UnitProblemKind.Invalid, Message, edit, Current: null)));
        }
        catch (DbUpdateException error) when (ValueRules.Explain(error) is { } message)
        {
            // The database does not say which value it means.
            var unique = edits.FindAll(edit => edit.Field?.Stored.Options.IsUnique == true && edit.Value.Text is not null);
            var suspects = unique.Count > 0 ? unique : edits;
            return new WriteOutcome(
                [],
                suspects.ConvertAll(edit => new ContentProblem(UnitProblemKind.Invalid, message, edit, Current: null)));
        }
    }

    private async Task<WriteOutcome> TryWriteAsync(List<ContentEdit> edits, string actor)
    {
        var rows = new Dictionary<ContentType, Dictionary<string, ContentRow>>();
        var byType = edits.Where(edit => edit.Type is not null).GroupBy(edit => edit.Type!);
        foreach (var group in byType.OrderBy(group => group.Key.Name, StringComparer.Ordinal))
        {
            var type = group.Key;
            var keys = group.Select(edit => edit.RecordId).Distinct().Select(type.Key.Parse).OfType<object[]>().ToList();
            await RowLocks.TakeAsync(session, type, keys, cancellationToken);
            var fields = group.Any(edit => edit.Field is { IsUnit: false }) ? type.Fields : type.Texts;
            rows[type] = await new RowLoader(session, type, cancellationToken).LoadAsync(keys, fields);
        }

        var plan = new EditPlan(session, cancellationToken);
        foreach (var edit in edits)
        {
            await plan.AddAsync(edit, edit.Type is { } type ? rows[type].GetValueOrDefault(type.Key.Normalize(edit.RecordId)) : null);
        }

        if (plan.Problems.Count > 0)
        {
            return new WriteOutcome([], plan.Problems);
        }

        await SaveValuesAsync(plan);
        await new LinkWriter(session, cancellationToken).SaveAsync(plan.Links);
        await new Journal(session, cancellationToken).RecordAsync(plan.Changes, actor);

        // Read again, since the host's interceptors and the database have a say in what is stored.
        var units = new List<Unit>();
        foreach (var group in plan.Edited.GroupBy(place => place.Row.Type))
        {
            var saved = await new RowLoader(session, group.Key, cancellationToken)
                .LoadAsync(group.Select(place => place.Row.Key), group.Key.Texts);
            units.AddRange(group.Select(place => saved.GetValueOrDefault(place.Row.Id, place.Row).ToUnit(place.Field, [])));
        }

        return new WriteOutcome(units, []);
    }

    private async Task SaveValuesAsync(EditPlan plan)
    {
        // A change of state alone, such as an approval, does not touch the host's row.
        var values = plan.Changes.FindAll(change => change.Before.Text != change.After.Text);
        var rows = values.Select(change => change.Row).Concat(plan.Visibility.Select(change => change.Row)).Distinct().ToList();
        if (rows.Count == 0)
        {
            return;
        }

        using var tracked = new TrackedRows(session, cancellationToken);
        foreach (var group in rows.GroupBy(row => row.Type))
        {
            await tracked.LoadAsync(group.Key, [.. group.Select(row => row.Key)], session.Languages.Default);
        }

        var bags = values.Where(change => change.Field.Attribute is not null).Select(change => tracked.FieldOf(change.Row, change.Field));
        await TranslationLoader.LoadAsync(
            session.Translations,
            bags.DistinctBy(bag => (bag.Entry.Entity, bag.Field)),
            Execution.Asynchronous(cancellationToken));
        foreach (var change in values)
        {
            change.Field.Set(tracked.FieldOf(change.Row, change.Field), change.Language, change.After.Text?.Text);
        }

        foreach (var (row, edit) in plan.Visibility)
        {
            tracked.EntryOf(row).SetVisible(edit.Language.Tag, edit.IsVisible);
        }

        await session.Context.SaveChangesAsync(cancellationToken);
    }
}
