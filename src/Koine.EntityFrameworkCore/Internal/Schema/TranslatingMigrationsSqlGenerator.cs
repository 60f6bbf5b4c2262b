using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Amends a migration's SQL where EF Core's operations cannot say what Koine's storage needs.</summary>
internal sealed class TranslatingMigrationsSqlGenerator(IMigrationsSqlGenerator inner, SqlDialect dialect) : IMigrationsSqlGenerator
{
    private const string RebuiltTablePrefix = "ef_temp_";

    public IReadOnlyList<MigrationCommand> Generate(
        IReadOnlyList<MigrationOperation> operations,
        IModel? model = null,
        MigrationsSqlGenerationOptions options = MigrationsSqlGenerationOptions.Default)
    {
        var commands = inner.Generate(operations, model, options);
        var objects = SchemaObject.In(model).FindAll(schemaObject => !schemaObject.IsSetting);
        if (objects.Count > 0 && commands.Any(command => command.CommandText.Contains(RebuiltTablePrefix, StringComparison.Ordinal)))
        {
            // To alter a column on SQLite, EF Core copies the table as the migration's last step. It restores only the indexes it
            // knows, and a trigger that names the table would stop the copy from taking its place.
            var rest = operations.Where(operation => operation is not SqlOperation sql || !objects.Exists(item => item.Create == sql.Sql));
            commands =
            [
                .. objects.SelectMany(schemaObject => Sql(schemaObject.Drop)),
                .. inner.Generate([.. rest], model, options),
                .. objects.SelectMany(schemaObject => Sql(schemaObject.Create)),
            ];
        }

        return [.. commands.SelectMany(command => Clustered(command.CommandText, model) is { } sql ? Sql(sql) : [command])];

        IReadOnlyList<MigrationCommand> Sql(string statement) => inner.Generate([new SqlOperation { Sql = statement }], model, options);
    }

    // The statement with the option added, if it creates a side table; otherwise null.
    private string? Clustered(string sql, IModel? model)
    {
        if (dialect.ClusteredTableOption is not { } option || model is null || !sql.StartsWith("CREATE TABLE", StringComparison.Ordinal))
        {
            return null;
        }

        var isSideTable = model.GetEntityTypes()
            .Where(type => type.Has(Annotations.HoldsTranslations))
            .SelectMany(type => new[] { type.GetTableName()!, RebuiltTablePrefix + type.GetTableName() })
            .Any(name => sql.StartsWith($"CREATE TABLE {dialect.Quote(name)} (", StringComparison.Ordinal));
        return isSideTable ? $"{sql.TrimEnd().TrimEnd(';')} {option};" : null;
    }
}
