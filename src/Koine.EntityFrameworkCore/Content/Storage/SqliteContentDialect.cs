using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

internal sealed class SqliteContentDialect(SqlDialect dialect) : ContentDialect(dialect)
{
    private static readonly ConditionalWeakTable<DbConnection, object> Prepared = [];

    // SQLite has no hash, and knows letter case in ASCII alone. A connection keeps its functions when it is opened again.
    public override void Prepare(DbConnection connection)
    {
        if (Prepared.TryAdd(connection, this))
        {
            CreateFunction(
                connection,
                "koine_contains",
                (string? text, string part) => text?.Contains(part, StringComparison.OrdinalIgnoreCase) == true);
            CreateFunction(connection, "koine_fingerprint", (string? text) => text is null ? null : new UnitText(text).Fingerprint);
        }
    }

    public override string Contains(string text, string part) => $"koine_contains({text}, {part})";

    public override string Fingerprint(string text) => $"koine_fingerprint({text})";

    public override string SelectJsonKeys(string document, string name) => $"SELECT key AS {name} FROM json_each({document})";

    public override SchemaObject BeforeUpdate(string name, TranslatedTable table, List<(string Condition, string Statement)> steps)
    {
        string[] create =
        [
            $"CREATE TRIGGER IF NOT EXISTS {Dialect.Quote(name)} BEFORE UPDATE ON {table.Sql}",
            $"WHEN {string.Join(" OR ", steps.Select(step => $"({step.Condition})"))} BEGIN",
            .. steps.Select(step => step.Statement),
            "END;",
        ];
        return new SchemaObject(name, string.Join('\n', create), Drop: $"DROP TRIGGER IF EXISTS {Dialect.Quote(name)};");
    }

    protected override string Hex(string bytes) => $"hex({bytes})";

    // This package references no provider, hence the reflection.
    private static void CreateFunction(DbConnection connection, string name, Delegate function)
    {
        var shape = function.GetType().GetGenericTypeDefinition();
        var create = connection.GetType().GetMethods().FirstOrDefault(method =>
            method.Name == "CreateFunction"
            && method.GetParameters() is [_, { ParameterType: { IsGenericType: true } taken }, _]
            && taken.GetGenericTypeDefinition() == shape
            && taken.GenericTypeArguments.All(argument => argument.IsGenericParameter));
        if (create is null)
        {
            throw new InvalidOperationException(
                $"Content sources need a SqliteConnection, but the context uses a '{connection.GetType().Name}'. " +
                "Pass it the real connection.");
        }

        create.MakeGenericMethod(function.GetType().GenericTypeArguments).Invoke(connection, [name, function, true]);
    }
}
