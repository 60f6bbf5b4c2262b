using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Has the provider print a <see cref="BulkUpdate"/> as a SELECT, and builds the statement around that.</summary>
internal sealed class BulkUpdateSqlGeneratorFactory(IQuerySqlGeneratorFactory inner, QuerySqlGeneratorDependencies dependencies)
    : IQuerySqlGeneratorFactory
{
    public QuerySqlGenerator Create() => new Generator(inner.Create(), dependencies);

    private sealed class Generator(QuerySqlGenerator inner, QuerySqlGeneratorDependencies dependencies) : QuerySqlGenerator(dependencies)
    {
        public override IRelationalCommand GetCommand(Expression queryExpression)
        {
            if (queryExpression is not UpdateExpression update
                || update.Table.FindAnnotation(BulkUpdate.Annotation)?.Value is not BulkUpdate bulk)
            {
                return inner.GetCommand(queryExpression);
            }

            var columns = update.ColumnValueSetters.Select(setter => new ProjectionExpression(setter.Value, setter.Column.Name));
            var select = inner.GetCommand(update.SelectExpression.WithProjection([.. columns]));

            var builder = Dependencies.RelationalCommandBuilderFactory.Create();
            foreach (var line in update.Tags.SelectMany(tag => tag.Split('\n')))
            {
                builder.Append($"-- {line.TrimEnd()}").AppendLine();
            }

            const string Gap = "\0";
            var around = bulk.Wrap(Gap).Split(Gap);
            builder.Append(around[0]).Append(select.CommandText, sensitive: select.CommandText != select.LogCommandText).Append(around[1]);
            foreach (var parameter in select.Parameters)
            {
                builder.AddParameter(parameter);
            }

            return builder.Build();
        }
    }
}
