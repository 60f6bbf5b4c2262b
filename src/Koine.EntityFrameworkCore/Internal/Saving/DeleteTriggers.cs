using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

internal static class DeleteTriggers
{
    /// <summary>
    /// Creates the table's delete trigger if no migration has to bring it. This precedes every write of a translation, so none
    /// exists without the trigger. It runs before the save takes any lock, since two writers would otherwise block each other.
    /// </summary>
    public static Task EnsureAsync(TranslationSession session, TranslatedTable table, Execution execution) =>
        table.Layout is SideTableLayout { DeleteTrigger: { NeedsMigration: false } trigger }
            ? session.Sql.ExecuteRepeatableAsync(trigger.Create, CommandSource.SaveChanges, execution)
            : Task.CompletedTask;
}
