using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Brings each <see cref="SchemaObject"/>, the <see cref="MigrationSafety"/> and the <see cref="FormatMigration"/> into migrations
/// and <c>EnsureCreated</c>.
/// </summary>
internal sealed class TranslatingModelDiffer(IMigrationsModelDiffer inner, TranslationSession session, SqlDialect dialect)
    : IMigrationsModelDiffer
{
    // What Koine can do without comes along with the next migration, but does not call for one.
    public bool HasDifferences(IRelationalModel? source, IRelationalModel? target) =>
        inner.HasDifferences(source, target)
        || Dropped(source, target).Concat(Created(source, target)).Any(schemaObject => schemaObject.NeedsMigration)
        || new FormatMigration(source, target, dialect).ChangesDefaultLanguage;

    public IReadOnlyList<MigrationOperation> GetDifferences(IRelationalModel? source, IRelationalModel? target)
    {
        var format = new FormatMigration(source, target, dialect);
        format.RefuseNewerSnapshot();

        var operations = inner.GetDifferences(source, target);
        MigrationNames? names = null;
        MigrationSafety? safety = null;
        if (source is not null && target is not null)
        {
            names = new MigrationNames(source, target, operations);
            operations = [.. StorageColumnPairs.Correct(operations, names, Describe)];
            safety = new MigrationSafety(session, names, source, target, operations);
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
            .. Sql(Dropped(source, target).Select(schemaObject => schemaObject.Drop)),
            .. operations,
            .. Sql(safety?.Renames() ?? []),
            .. Sql(Created(source, target).Select(schemaObject => schemaObject.Create)),
            .. format.Operations(names),
        ];
    }

    private static IEnumerable<MigrationOperation> Sql(IEnumerable<string> statements) =>
        statements.Select(sql => new SqlOperation { Sql = sql });

    private static IEnumerable<SchemaObject> Created(IRelationalModel? source, IRelationalModel? target) =>
        SchemaObject.In(target?.Model).Except(SchemaObject.In(source?.Model));

    private static IEnumerable<SchemaObject> Dropped(IRelationalModel? source, IRelationalModel? target) =>
        Created(target, source).Where(schemaObject => !schemaObject.IsSetting);

    private static bool HoldsTranslations(IRelationalModel? model, AddColumnOperation added) =>
        model?.FindTable(added.Table, added.Schema)?.FindColumn(added.Name)?.PropertyMappings[0].Property is { } property
        && (property.Has(Annotations.HoldsTranslations) || property.DeclaringType.Has(Annotations.HoldsTranslations));

    private AddColumnOperation Describe(IColumn column) =>
        inner.GetDifferences(null, column.Table.Model)
            .OfType<CreateTableOperation>()
            .Single(table => (table.Name, table.Schema) == (column.Table.Name, column.Table.Schema))
            .Columns.Single(added => added.Name == column.Name);
}
