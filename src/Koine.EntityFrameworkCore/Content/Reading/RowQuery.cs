using System.Data.Common;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Lets SQL be written over a LINQ query. EF Core supplies the relation <see cref="Name"/>, with the columns that were asked for:
/// it knows the mapping, the layout and the host's filters. The SQL around it can reach the states, which EF Core does not know.
/// </summary>
internal sealed class RowQuery
{
    public const string Name = "koine_content";

    private readonly ContentSession _session;
    private readonly IQueryable<object> _rows;
    private readonly ParameterExpression _row;
    private readonly List<(object Identity, Expression Value)> _columns = [];

    public RowQuery(ContentSession session, ContentType type)
        : this(session, EntityRows.Of(session.Context, type.EntityType), type.Key)
    {
    }

    public RowQuery(ContentSession session, IQueryable<object> rows, RecordKey key)
    {
        _session = session;
        _rows = rows;
        _row = Expression.Parameter(rows.ElementType, "row");
        Key = key;
        KeyColumns = [.. key.Properties.Select(Column)];

        // Under TPC, EF Core answers a projection of plain columns with all columns. One that is computed keeps it from that.
        var anyKey = QueryFunctions.Property(_row, key.Properties[0].Name, key.Properties[0].ClrType.MakeNullable());
        var isNull = Expression.Equal(Expression.Convert(anyKey, typeof(object)), Expression.Constant(null));
        Column(identity: this, _ => Expression.Condition(isNull, Expression.Constant(-1), Expression.Constant(-2)));

        Arguments = new SqlArguments(session.Dialect);
        Sql = ContentDialect.Of(session.Dialect);
    }

    public RecordKey Key { get; }

    public List<string> KeyColumns { get; }

    public string KeyList => string.Join(", ", KeyColumns);

    public string StoredKey => Sql.KeyText(KeyColumns, Key.Mappings);

    public SqlArguments Arguments { get; }

    public ContentDialect Sql { get; }

    /// <summary>A property, as the query's language shows it.</summary>
    public string Column(IProperty property) => Column(property, row => QueryFunctions.Property(row, property.Name, property.ClrType));

    /// <summary>A field's own value in a language or, for null, what the query's language shows.</summary>
    public string Column(ContentField field, Language? language) => Column((field.Property, language), row => field.Read(row, language));

    /// <summary>Zero where the row lacks a field that <see cref="ContentField.MayBeAbsent"/>.</summary>
    public string Presence(ContentField field)
    {
        // EF Core would merge two columns that are alike, so each gets a number of its own.
        var number = Expression.Constant(_columns.Count + 1);
        return Column(field, row => Expression.Condition(field.IsPresent(row), number, Expression.Constant(0)));
    }

    public string IsAfter(object[] key, bool orAt = false) => $"({KeyList}) {(orAt ? ">=" : ">")} {Key.Literal(key)}";

    /// <summary>Runs a SELECT over <see cref="Name"/>. Rows that are hidden in a language are among its rows.</summary>
    public Task<List<T>> RunAsync<T>(
        string select,
        Func<DbDataReader, T> read,
        CancellationToken cancellationToken,
        Language? language = null)
    {
        var values = _columns.Select(column => Expression.Convert(column.Value, typeof(object)));
        var selector = Expression.Lambda(Expression.NewArrayInit(typeof(object), values), _row);
        var projection =
            Expression.Call(QueryableMethods.Select.MakeGenericMethod(_row.Type, typeof(object[])), _rows.Expression, selector);
        var query = _rows.Provider.CreateQuery<object[]>(projection)
            .IncludingHidden()
            .InLanguage((language ?? _session.Languages.Default).Tag);

        using var command = query.CreateDbCommand();
        foreach (DbParameter parameter in command.Parameters)
        {
            Arguments.Items.Add(new SqlArgument(parameter.ParameterName, parameter, _session.Dialect.Text));
        }

        command.Parameters.Clear();
        Sql.Prepare(_session.Context.Database.GetDbConnection());
        var names = string.Join(", ", _columns.Select((_, position) => $"c{position}"));
        return _session.QueryAsync($"WITH {Name} ({names}) AS (\n{command.CommandText}\n)\n{select}", Arguments, read, cancellationToken);
    }

    private string Column(object identity, Func<Expression, Expression> read)
    {
        var position = _columns.FindIndex(column => column.Identity.Equals(identity));
        if (position < 0)
        {
            position = _columns.Count;
            _columns.Add((identity, read(_row)));
        }

        return $"{Name}.c{position}";
    }
}
