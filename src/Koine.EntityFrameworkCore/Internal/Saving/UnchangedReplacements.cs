using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// EF Core makes no command for an object that takes the place of an equal one, so no batch sees the translations that were set on it.
/// This writes those that are left when the batches have run.
/// </summary>
internal sealed class UnchangedReplacements
{
    private readonly Dictionary<(IUpdateEntry Entry, TranslatedTable Table), List<Edit>> _unwritten = [];

    public bool AreExpected => _unwritten.Count > 0;

    public void Expect(IUpdateEntry entry, List<Edit> edits)
    {
        foreach (var group in edits.GroupBy(edit => edit.Slot.Field.Table))
        {
            _unwritten[(entry, group.Key)] = [.. group];
        }
    }

    public void NoteCommand(IReadOnlyModificationCommand command, TranslatedTable table)
    {
        for (var position = 0; position < command.Entries.Count && AreExpected; position++)
        {
            _unwritten.Remove((command.Entries[position], table));
        }
    }

    /// <returns>The number of entries that were written.</returns>
    public async Task<int> WriteAsync(SavePlan plan, Execution execution)
    {
        var context = plan.Session.Context;
        foreach (var ((entry, table), edits) in _unwritten)
        {
            var command = context.GetService<IModificationCommandFactory>().CreateModificationCommand(
                new ModificationCommandParameters(table.Store, sensitiveLoggingEnabled: false, generateParameterName: () => "unused"));
            command.AddEntry(entry, mainEntry: true);
            var step = new SetBasedStep(new RowChange(command, table, edits), plan, updatesRow: true) { AreNew = false };
            await step.ExecuteAsync(context.GetService<IRelationalConnection>(), execution).ConfigureAwait(false);
        }

        return _unwritten.Count;
    }
}
