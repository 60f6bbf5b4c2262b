using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Brings each <see cref="SchemaObject"/> into migrations and <c>EnsureCreated</c>.</summary>
internal sealed class TranslatingModelDiffer(IMigrationsModelDiffer inner) : IMigrationsModelDiffer
{
    public bool HasDifferences(IRelationalModel? source, IRelationalModel? target) => GetDifferences(source, target).Count > 0;

    public IReadOnlyList<MigrationOperation> GetDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        var operations = inner.GetDifferences(source, target);
        var before = SchemaObject.In(source?.Model);
        var after = SchemaObject.In(target?.Model);
        var dropped = before.Except(after).ToList();
        var created = after.Except(before).ToList();
        if (operations.Count == 0 && !dropped.Concat(created).Any(schemaObject => schemaObject.NeedsMigration))
        {
            return operations;
        }

        return
        [
            .. dropped.Select(schemaObject => new SqlOperation { Sql = schemaObject.Drop }),
            .. operations,
            .. created.Select(schemaObject => new SqlOperation { Sql = schemaObject.Create }),
        ];
    }
}
