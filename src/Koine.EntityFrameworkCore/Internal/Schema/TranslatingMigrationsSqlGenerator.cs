using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>
/// Carries each <see cref="SchemaObject"/> through a table rebuild. To alter a column on SQLite, EF Core copies the table and
/// restores only the indexes it knows, and a trigger that names the table would stop the copy from taking its place.
/// </summary>
internal sealed class TranslatingMigrationsSqlGenerator(IMigrationsSqlGenerator inner) : IMigrationsSqlGenerator
{
    private const string RebuiltTablePrefix = "ef_temp_";

    public IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default)
    {
        var commands = inner.Generate(operations, model, options);
        var objects = SchemaObject.In(model);
        if (objects.Count == 0 || !commands.Any(command => command.CommandText.Contains(RebuiltTablePrefix, StringComparison.Ordinal)))
        {
            return commands;
        }

        // The rebuild comes last in a migration, so whatever the migration creates has to wait until after it.
        var rest = operations.Where(operation => operation is not SqlOperation sql || !objects.Exists(item => item.Create == sql.Sql));
        return
        [
            .. Sql(objects.Select(schemaObject => schemaObject.Drop)),
            .. inner.Generate([.. rest], model, options),
            .. Sql(objects.Select(schemaObject => schemaObject.Create)),
        ];

        IReadOnlyList<MigrationCommand> Sql(IEnumerable<string> statements) =>
            inner.Generate([.. statements.Select(statement => new SqlOperation { Sql = statement })], model, options);
    }
}
