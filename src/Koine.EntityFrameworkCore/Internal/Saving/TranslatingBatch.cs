using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Some statements of a <see cref="TranslatingBatch"/>.</summary>
internal interface IBatchStep
{
    Task ExecuteAsync(IRelationalConnection connection, Execution execution);
}

/// <summary>
/// A batch of EF Core's commands together with Koine's statements. Being a batch, it runs in EF Core's order, transaction,
/// savepoint and retries, and Koine needs none of its own.
/// </summary>
internal sealed class TranslatingBatch(IModificationCommandBatchFactory provider, SavePlan plan) : ModificationCommandBatch
{
    private const int MaxCommands = 1000;

    private readonly List<IReadOnlyModificationCommand> _commands = [];
    private readonly List<IBatchStep> _steps = [];

    // These follow the steps, which give new rows their keys.
    private readonly List<SetBasedStep> _sideWrites = [];
    private int _parameterCount;
    private bool _areMoreBatchesExpected;

    public override IReadOnlyList<IReadOnlyModificationCommand> ModificationCommands => _commands;

    public override bool RequiresTransaction => _sideWrites.Count > 0 || _steps is not [ProviderStep { Batch.RequiresTransaction: false }];

    public override bool AreMoreBatchesExpected => _areMoreBatchesExpected;

    public override bool TryAddCommand(IReadOnlyModificationCommand modificationCommand)
    {
        if (_commands.Count >= MaxCommands)
        {
            return false;
        }

        _commands.Add(modificationCommand);
        if (plan.Session.Model.Find(modificationCommand.Table) is { } table)
        {
            AddTranslated(modificationCommand, table);
        }
        else
        {
            AddToProvider(modificationCommand);
        }

        return true;
    }

    public override void Complete(bool moreBatchesExpected)
    {
        _areMoreBatchesExpected = moreBatchesExpected;
        foreach (var step in _steps.OfType<ProviderStep>())
        {
            step.Batch.Complete(moreBatchesExpected);
        }
    }

    public override void Execute(IRelationalConnection connection) => ExecuteAsync(connection, Execution.Synchronous).Completed();

    public override Task ExecuteAsync(IRelationalConnection connection, CancellationToken cancellationToken = default) =>
        ExecuteAsync(connection, Execution.Asynchronous(cancellationToken));

    private static List<Edit> EditsFor(TranslatedTable table, List<EntryPlan> plans)
    {
        var edits = new List<Edit>(1);
        foreach (var entry in plans)
        {
            foreach (var edit in entry.Edits)
            {
                if (edit.Slot.Field.Table == table)
                {
                    edits.Add(edit);
                }
            }
        }

        return edits;
    }

    private async Task ExecuteAsync(IRelationalConnection connection, Execution execution)
    {
        foreach (var step in _steps.Concat(_sideWrites))
        {
            await step.ExecuteAsync(connection, execution).ConfigureAwait(false);
        }
    }

    private void AddTranslated(IReadOnlyModificationCommand command, TranslatedTable table)
    {
        plan.Replacements.NoteCommand(command, table);
        var plans = PlansOf(command);
        var edits = EditsFor(table, plans);
        if (plans is [{ TogglesLink: true }])
        {
            _steps.Add(new LinkStep(new RowChange(command, table, edits), plan));
            return;
        }

        var change = new RowChange(command, table, command.EntityState == EntityState.Deleted ? [] : edits);
        if (plans.Count > 0 && plan.IsLarge && ChangesOnlyTranslations(change))
        {
            if (_steps.LastOrDefault() is not SetBasedStep last || !last.TryAdd(change))
            {
                _steps.Add(new SetBasedStep(change, plan, updatesRow: true));
            }

            return;
        }

        AddToProvider(plans.Count == 0 ? command : new TranslatedCommand(change, plan, () => $"t{_parameterCount++}"));
        if (table.Layout is SideTableLayout)
        {
            AddSideWrite(change);
        }
    }

    private void AddSideWrite(RowChange change)
    {
        var isNeeded = change.Command.EntityState == EntityState.Added || change.Edits.Exists(edit => !edit.Slot.IsOriginalColumn);
        if (isNeeded && !_sideWrites.Exists(step => step.TryAdd(change)))
        {
            _sideWrites.Add(new SetBasedStep(change, plan, updatesRow: false));
        }
    }

    private List<EntryPlan> PlansOf(IReadOnlyModificationCommand command)
    {
        var plans = new List<EntryPlan>(1);
        for (var position = 0; position < command.Entries.Count; position++)
        {
            if (plan.Find(command.Entries[position]) is { } found)
            {
                plans.Add(found);
            }
        }

        return plans;
    }

    // Anything else, be it another column, a concurrency token or a generated value, keeps EF Core's own statement.
    private bool ChangesOnlyTranslations(RowChange change)
    {
        var columns = change.Command.ColumnModifications;
        for (var position = 0; position < columns.Count; position++)
        {
            var column = columns[position];
            var isKey = column is { IsKey: true, IsWrite: false };
            var isTranslation = !column.IsCondition
                && plan.Find(column.Entry) is not null
                && change.Table.FindField(column.ColumnName) is not null;
            if (column.IsRead || !(isKey || isTranslation))
            {
                return false;
            }
        }

        return change.Command.EntityState == EntityState.Modified;
    }

    private void AddToProvider(IReadOnlyModificationCommand command)
    {
        if (_steps.LastOrDefault() is not ProviderStep last || !last.Batch.TryAddCommand(command))
        {
            var step = new ProviderStep(provider.Create());
            step.Batch.TryAddCommand(command);
            _steps.Add(step);
        }
    }

    private sealed record ProviderStep(ModificationCommandBatch Batch) : IBatchStep
    {
        public Task ExecuteAsync(IRelationalConnection connection, Execution execution) =>
            execution.RunAsync(() => Batch.Execute(connection), token => Batch.ExecuteAsync(connection, token));
    }
}
