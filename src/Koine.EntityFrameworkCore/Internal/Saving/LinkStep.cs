using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Adds or removes a many-to-many link in one language. The join table has a row for each link that shows in any language, so
/// adding may find the row there, and removing deletes it only when no language shows it any more.
/// </summary>
internal sealed class LinkStep(RowChange change, SavePlan plan) : IBatchStep
{
    private TranslatedTable Table => change.Table;

    /// <summary>The edit that shows or hides the link; null if EF Core's own INSERT or DELETE is right.</summary>
    public static List<Edit>? EditsFor(IUpdateEntry link, TrackedField visibility, TranslationSession session)
    {
        // A link goes with either of its ends. Those of a new row show everywhere, as its text does, and so do those that are
        // added to the join table directly, with no owner to take a language from.
        var isAdded = link.EntityState == EntityState.Added;
        var isEndDeleted = link.EntityType.GetForeignKeys()
            .Any(key => session.Tracker.FindPrincipal(link, key)?.EntityState == EntityState.Deleted);
        if (isEndDeleted
            || visibility.Root == visibility.Entry
            || link.SharedIdentityEntry is not null
            || (isAdded && visibility.Root.State == EntityState.Added))
        {
            return null;
        }

        var view = visibility.View ?? throw Errors.UnknownLanguage(visibility.Root.Metadata.ShortName());
        EditChecks.CheckView(view);
        var own = visibility.Field.In(view.Tag);
        return view.IsDefault ? [Edit.Set(visibility.Field.In(Slot.Elsewhere), isAdded), Edit.Remove(own)] : [Edit.Set(own, isAdded)];
    }

    public async Task ExecuteAsync(IRelationalConnection connection, Execution execution)
    {
        var key = Table.Key.Select(
            (column, position) => new SqlArgument($"t{position}", change.KeyValue(position), column.PropertyMapping())).ToList();
        var placeholders = key.Select(argument => Table.Dialect.Placeholder(argument.Name)).ToList();
        var isAdded = change.Command.EntityState == EntityState.Added;
        var edits = change.Edits.ToList();
        var isNew = false;
        if (isAdded)
        {
            var insert = $"INSERT INTO {Table.Sql} ({string.Join(", ", Table.KeyOf(null))}) " +
                $"VALUES ({string.Join(", ", placeholders)}) ON CONFLICT DO NOTHING";
            isNew = await RunAsync(insert, key, execution).ConfigureAwait(false) > 0;
            if (isNew && edits[0].Slot.Language != Slot.Elsewhere)
            {
                edits.Add(Edit.Set(Table.Visibility!.In(Slot.Elsewhere), false));
            }
        }

        var write = new SetBasedStep(change with { Edits = edits }, plan, updatesRow: true) { AreNew = isNew };
        await write.ExecuteAsync(connection, execution).ConfigureAwait(false);
        if (!isAdded)
        {
            var isThisLink = Table.KeyOf(Table.Row).Zip(placeholders, (column, value) => $"{column} = {value}");
            await RunAsync($"DELETE FROM {Table.Sql} WHERE {string.Join(" AND ", isThisLink.Concat(ShowsNowhere()))}", key, execution)
                .ConfigureAwait(false);
        }
    }

    private IEnumerable<string> ShowsNowhere()
    {
        var row = new RowSql(Table.Layout, Table.Row, plan.Languages);
        return Table.Visibility!.Slots(plan.Languages)
            .Select(slot => $"{row.Read(slot)} IS {(slot.Language == Slot.Elsewhere ? "FALSE" : "NOT TRUE")}");
    }

    private Task<int> RunAsync(string sql, List<SqlArgument> arguments, Execution execution) =>
        plan.ExecuteAsync(sql, arguments, [change], execution);
}
