using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Lists records in the order of their keys.</summary>
internal static class RecordLister
{
    public static async Task<Paged<RecordSummary>> ListAsync(
        ContentSession session,
        ContentType type,
        RecordQuery query,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(query);
        Paging.CheckLimit(query.Limit);
        var rows = new RowQuery(session, type);
        List<string> conditions = ["TRUE"];
        if (query.After is not null)
        {
            conditions.Add(rows.IsAfter(type.Key.Parse(query.After) ?? throw Paging.BadCursor()));
        }

        if (query.Search is { Length: > 0 } search)
        {
            var texts =
                type.Texts.SelectMany(text => session.Languages.Skip(1).Prepend(null).Select(language => rows.Column(text, language)));
            conditions.Add(Paging.Search(rows, search, texts.Append(rows.StoredKey)));
        }

        var columns = rows.KeyColumns.Concat(type.Texts.Select(text => rows.Column(text, null)));
        var select = $"""
            SELECT {string.Join(", ", columns)} FROM {RowQuery.Name}
            WHERE {string.Join(" AND ", conditions)} ORDER BY {rows.KeyList} LIMIT {query.Limit + 1}
            """;
        return Paging.ToPage(await rows.RunAsync(select, Read, cancellationToken), query.Limit, record => record.Id);

        RecordSummary Read(DbDataReader reader)
        {
            var id = type.Key.Format(type.Key.Read(reader));
            var texts = type.Texts.Select((text, position) => (string?)reader.Read(rows.KeyColumns.Count + position, text.Stored.Mapping));
            return new RecordSummary(id, Labels.TitleOf(texts, id));
        }
    }
}
