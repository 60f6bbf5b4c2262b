using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>
/// Brings each <see cref="SchemaObject"/> and the <see cref="MigrationSafety"/> into migrations and <c>EnsureCreated</c>.
/// </summary>
internal sealed class TranslatingModelDiffer(IMigrationsModelDiffer inner, TranslationSession session) : IMigrationsModelDiffer
{
    public bool HasDifferences(IRelationalModel? source, IRelationalModel? target) => GetDifferences(source, target).Count > 0;

    public IReadOnlyList<MigrationOperation> GetDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        var operations = inner.GetDifferences(source, target);
        var before = SchemaObject.In(source?.Model);
        var after = SchemaObject.In(target?.Model);
        var dropped = before.Except(after).Where(schemaObject => !schemaObject.IsSetting).ToList();
        var created = after.Except(before).ToList();
        if (operations.Count == 0 && !dropped.Concat(created).Any(schemaObject => schemaObject.NeedsMigration))
        {
            return operations;
        }

        MigrationSafety? safety = null;
        if (source is not null && target is not null)
        {
            var names = new MigrationNames(source, target, operations);
            operations = [.. StorageColumnPairs.Correct(operations, names, Describe)];
            safety = new MigrationSafety(session, names, target, operations);
        }

        foreach (var added in operations.OfType<AddColumnOperation>().Where(added => HoldsTranslations(target, added)))
        {
            // To give a column its comment on SQLite, EF Core would rebuild the table, without the columns and triggers it knows
            // nothing of.
            added.Comment = null;
        }

        return
        [
            .. Sql(safety?.Guards() ?? []),
            .. Sql(dropped.Select(schemaObject => schemaObject.Drop)),
            .. operations,
            .. Sql(safety?.Renames() ?? []),
            .. Sql(created.Select(schemaObject => schemaObject.Create)),
        ];

        static IEnumerable<MigrationOperation> Sql(IEnumerable<string> statements) =>
            statements.Select(sql => new SqlOperation { Sql = sql });
    }

    private static bool HoldsTranslations(IRelationalModel? model, AddColumnOperation added) =>
        model?.FindTable(added.Table, added.Schema)?.FindColumn(added.Name)?.PropertyMappings[0].Property is { } property
        && (property.Has(Annotations.HoldsTranslations) || property.DeclaringType.Has(Annotations.HoldsTranslations));

    private AddColumnOperation Describe(IColumn column) =>
        inner.GetDifferences(null, column.Table.Model)
            .OfType<CreateTableOperation>()
            .Single(table => (table.Name, table.Schema) == (column.Table.Name, column.Table.Schema))
            .Columns.Single(added => added.Name == column.Name);
}
