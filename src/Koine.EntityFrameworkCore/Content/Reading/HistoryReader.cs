using System.Data.Common;
using System.Globalization;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Lists changes. Those of a row that is gone, or that the host's filters hide, are left out.</summary>
internal static class HistoryReader
{
    public static async Task<Paged<UnitChange>> ListAsync(
        ContentSession session,
        ContentType type,
        HistoryQuery query,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(query);
        Paging.CheckLimit(query.Limit);
        var rows = new RowQuery(session, type);
        var states = new StateSql(session, type, rows);
        List<string> conditions =
        [
            states.IsOfType("change"),
            states.LeadsToRow("change") is { } join
                ? $"EXISTS (SELECT 1 FROM {RowQuery.Name} WHERE {join})"
                : $"change.\"Key\" IN (SELECT {rows.StoredKey} FROM {RowQuery.Name})",
        ];
        if (query.UnitId is { } unit)
        {
            conditions.Add(ValueRules.IsStorable(unit) ? $"change.\"Unit\" = {rows.Arguments.Add(unit)}" : "FALSE");
        }

        if (query.Language is { } language)
        {
            conditions.Add($"change.\"Language\" = {rows.Arguments.Add(language.Tag)}");
        }

        if (Paging.ParseNumber(query.After) is { } after)
        {
            conditions.Add($"change.\"Id\" < {after}");
        }

        var select = $"""
            SELECT "Id", "Unit", "Language", "Actor", "At", "OldState", "OldText", "OldFingerprint", "NewState", "NewText", "NewFingerprint"
            FROM {session.Schema.Changes} AS change WHERE {string.Join(" AND ", conditions)} ORDER BY "Id" DESC LIMIT {query.Limit + 1}
            """;
        return Paging.ToPage(await rows.RunAsync(select, Read, cancellationToken), query.Limit, change => change.Id);
    }

    private static UnitChange Read(DbDataReader reader) => new(
        reader.GetInt64(0).ToString(CultureInfo.InvariantCulture),
        reader.GetString(1),
        Language.Parse(reader.GetString(2)),
        reader.GetString(3),
        DateTimeOffset.FromUnixTimeMilliseconds(reader.GetInt64(4)),
        ReadTranslation(reader, 5),
        ReadTranslation(reader, 8));

    private static UnitTranslation ReadTranslation(DbDataReader reader, int first) => ContentRow.Translation(
        reader.IsDBNull(first + 1) ? null : new UnitText(reader.GetString(first + 1)),
        (TranslationState)reader.GetInt32(first),
        reader.IsDBNull(first + 2) ? null : reader.GetString(first + 2));
}
