using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Refuses a database that a newer release wrote, or whose original columns hold another language than the default. Every query,
/// save and migration asks it first. A database that passes is not read again while the process lives.
/// </summary>
/// <remarks>A command interceptor would be one hook for all of them, but its mere presence slows every statement down.</remarks>
internal sealed class FormatGuard(TranslationSession session, IRelationalConnection connection)
{
    /// <summary>True while the default language is being changed.</summary>
    public bool AcceptsAnyLanguage { get; set; }

    public bool HasPassed => session.Model.Tables.Count == 0 || session.Model.VerifiedDatabases.ContainsKey(Subject);

    private (string ConnectionString, string? Language) Subject =>
        (connection.DbConnection.ConnectionString, AcceptsAnyLanguage ? null : session.Languages.Default);

    public static void RefuseNewerFormat(List<FormatMark> marks)
    {
        if (marks.Find(mark => mark.Format > FormatTable.Version) is { } newer)
        {
            throw FormatTable.TooNew($"The table '{newer.Table}'", newer.Format);
        }
    }

    public Task VerifyAsync(Execution execution) => HasPassed ? Task.CompletedTask : ReadAndVerifyAsync(execution);

    public Task<List<FormatMark>> ReadMarksAsync(Execution execution) => connection.WhileOpenAsync(
        async () =>
        {
            var table = FormatTable.Of(session);
            var exists = await QueryAsync(table.SelectExistence, _ => true, execution).ConfigureAwait(false) is not [];
            return exists ? await QueryAsync(table.SelectMarks, FormatTable.ReadMark, execution).ConfigureAwait(false) : [];
        },
        execution);

    private async Task ReadAndVerifyAsync(Execution execution)
    {
        var unopened = Subject;
        var marks = await ReadMarksAsync(execution).ConfigureAwait(false);
        RefuseNewerFormat(marks);
        if (unopened.Language is { } language)
        {
            RefuseOtherLanguage(marks, language);
        }

        // Opening may take the password out of the connection string, or an interceptor may only then supply one.
        session.Model.VerifiedDatabases[Subject] = true;
        if (unopened.ConnectionString is { Length: > 0 })
        {
            session.Model.VerifiedDatabases[unopened] = true;
        }
    }

    private void RefuseOtherLanguage(List<FormatMark> marks, string language)
    {
        var tables = session.Model.Tables.Select(table => table.Store.SchemaQualifiedName).ToHashSet();
        if (marks.Find(mark => tables.Contains(mark.Table) && mark.DefaultLanguage != language) is var (table, _, stored))
        {
            throw new InvalidOperationException(
                $"The original columns of '{table}' hold '{stored}', but the LanguageSet starts with '{language}', so text would be " +
                $"shown and saved as the wrong language. Put '{stored}' first, or move the texts with the command 'translations " +
                $"change-default {language}'. If the columns hold '{language}' already, say so in SQL: " +
                FormatTable.Of(session).SetLanguage(language));
        }
    }

    // Past EF Core's log and interceptors, so that an application's first query looks like any later one.
    private async Task<List<T>> QueryAsync<T>(string sql, Func<DbDataReader, T> read, Execution execution)
    {
        using var command = connection.DbConnection.CreateCommand();
        command.Transaction = connection.CurrentTransaction?.GetDbTransaction();
        command.CommandText = sql;
        using var reader = execution.IsAsync
            ? await command.ExecuteReaderAsync(execution.CancellationToken).ConfigureAwait(false)
            : command.ExecuteReader();
        return await reader.ReadAllAsync(read, execution).ConfigureAwait(false);
    }
}
