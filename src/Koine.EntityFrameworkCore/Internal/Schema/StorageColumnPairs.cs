using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// EF Core takes any dropped and added column of one shape for a renamed one, which would hand one property's translations to
/// another. This pairs the storage columns anew, the way their original columns were paired.
/// </summary>
internal static class StorageColumnPairs
{
    /// <param name="operations">What EF Core found.</param>
    /// <param name="names">The renames among them.</param>
    /// <param name="describe">Gives the operation that adds a column.</param>
    public static IEnumerable<MigrationOperation> Correct(
        IReadOnlyList<MigrationOperation> operations,
        MigrationNames names,
        Func<IColumn, AddColumnOperation> describe)
    {
        var leaving = operations.Select(names.Leaving).ToLookup(names.ContentOf);
        var arriving = operations.Select(names.Arriving).ToLookup(names.ContentOf);
        foreach (var operation in operations)
        {
            var column = names.Arriving(operation);
            var (given, taken) = (names.ContentOf(names.Leaving(operation)), names.ContentOf(column));
            if (given == taken || (operation is RenameColumnOperation && (given is null || taken is null)))
            {
                yield return operation;
                continue;
            }

            if (given is not null && !arriving.Contains(given))
            {
                yield return operation is RenameColumnOperation rename
                    ? new DropColumnOperation { Table = rename.Table, Schema = rename.Schema, Name = rename.Name }
                    : operation;
            }

            if (taken is not null && leaving[taken].FirstOrDefault() is { } predecessor)
            {
                var (table, schema) = taken.Holder;
                yield return new RenameColumnOperation { Table = table, Schema = schema, Name = predecessor.Name, NewName = column!.Name };
            }
            else if (taken is not null)
            {
                yield return operation as AddColumnOperation ?? describe(column!);
            }
        }
    }
}
