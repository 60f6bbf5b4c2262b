using System.Globalization;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>One value of a row before and after an edit.</summary>
/// <param name="Row">The row.</param>
/// <param name="Field">The field.</param>
/// <param name="Language">The language.</param>
/// <param name="Before">What was there.</param>
/// <param name="After">What takes its place.</param>
/// <param name="Source">The source text at that moment.</param>
internal sealed record ValueChange(
    ContentRow Row,
    ContentField Field,
    Language Language,
    UnitTranslation Before,
    UnitTranslation After,
    UnitText? Source);

/// <summary>Writes the states and the history of changed texts. The caller holds the transaction in which the texts were saved.</summary>
internal sealed class Journal(ContentSession session, CancellationToken cancellationToken)
{
    private const string StateKey = "\"Entity\", \"Language\", \"Key\", \"Field\"";

    public async Task RecordAsync(IEnumerable<ValueChange> changes, string actor)
    {
        var texts = changes.Where(change => change.Field.IsUnit).ToList();
        var latest = texts.GroupBy(change => (change.Row, change.Field, change.Language)).Select(steps => steps.Last()).ToList();
        await RunAsync(latest.Where(change => change.After.Text is null), 2, DeleteStates);
        await RunAsync(latest.Where(change => change.After.Text is not null), 4, UpsertStates);

        var now = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds().ToString(CultureInfo.InvariantCulture);
        await RunAsync(texts, 6, (chunk, arguments) => InsertChanges(chunk, arguments, actor, now));
    }

    private string DeleteStates(ValueChange[] changes, SqlArguments arguments) =>
        $"DELETE FROM {session.Schema.States} WHERE " +
        string.Join(" OR ", changes.Select(change => $"({StateKey}) = ({KeyOf(change, arguments)})"));

    private string UpsertStates(ValueChange[] changes, SqlArguments arguments)
    {
        var rows = changes.Select(change =>
        {
            var after = change.After;
            var isCurrent = after.SourceFingerprint is not null && after.SourceFingerprint == change.Source?.Fingerprint;
            var madeFrom = isCurrent ? change.Source : after.EarlierSource;
            var source = madeFrom is null ? $"NULL, {arguments.Add(after.SourceFingerprint)}" : $"{arguments.Add(madeFrom.Text)}, NULL";
            return $"({KeyOf(change, arguments)}, {(int)after.State}, {arguments.Add(after.Text!.Text)}, {source})";
        });
        return $"""
            INSERT INTO {session.Schema.States} ({StateKey}, "State", "Text", "SourceText", "SourceFingerprint")
            VALUES {string.Join(", ", rows)}
            ON CONFLICT ({StateKey}) DO UPDATE SET "State" = excluded."State", "Text" = excluded."Text",
              "SourceText" = excluded."SourceText", "SourceFingerprint" = excluded."SourceFingerprint"
            """;
    }

    private string InsertChanges(ValueChange[] changes, SqlArguments arguments, string actor, string now)
    {
        var byWhom = $"{arguments.Add(actor.Replace("\0", ""))}, {now}";
        var rows = changes.Select(change =>
            $"({Literal(change.Row.Type.Name)}, {arguments.Add(change.Field.UnitIdIn(change.Row.Id))}, " +
            $"{arguments.Add(change.Row.StoredKey)}, {Literal(change.Language.Tag)}, {byWhom}, " +
            $"{Columns(change.Before)}, {Columns(change.After)})");
        return $"""
            INSERT INTO {session.Schema.Changes} ("Entity", "Unit", "Key", "Language", "Actor", "At",
              "OldState", "OldText", "OldFingerprint", "NewState", "NewText", "NewFingerprint")
            VALUES {string.Join(", ", rows)}
            """;

        string Columns(UnitTranslation value) =>
            $"{(int)value.State}, {arguments.Add(value.Text?.Text)}, {arguments.Add(value.SourceFingerprint)}";
    }

    private string KeyOf(ValueChange change, SqlArguments arguments) =>
        $"{Literal(change.Row.Type.Name)}, {Literal(change.Language.Tag)}, " +
        $"{arguments.Add(change.Row.StoredKey)}, {Literal(change.Field.Name)}";

    private string Literal(string text) => session.Dialect.Literal(text);

    private async Task RunAsync(IEnumerable<ValueChange> changes, int parametersEach, Func<ValueChange[], SqlArguments, string> describe)
    {
        foreach (var chunk in changes.Chunk(session.Dialect.PreferredParameterCount / parametersEach))
        {
            var arguments = new SqlArguments(session.Dialect);
            var sql = describe(chunk, arguments);
            await session.Translations.Sql.ExecuteAsync(
                sql,
                arguments.Items,
                CommandSource.SaveChanges,
                Execution.Asynchronous(cancellationToken));
        }
    }
}
