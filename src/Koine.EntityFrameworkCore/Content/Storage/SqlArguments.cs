namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Collects the parameters of one statement.</summary>
internal sealed class SqlArguments(SqlDialect dialect)
{
    public List<SqlArgument> Items { get; } = [];

    /// <summary>Adds a text, and returns what stands for it in the statement.</summary>
    public string Add(string? text)
    {
        var name = $"koine_{Items.Count}";
        Items.Add(new SqlArgument(name, text, dialect.Text));
        return dialect.Placeholder(name);
    }
}
