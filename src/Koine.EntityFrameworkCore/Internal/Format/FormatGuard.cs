using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Koine.EntityFrameworkCore.Internal;

/// <summary>
/// Refuses a database that a newer release wrote, or whose original columns hold another language than the default, before the
/// first command reaches it. A database that passes is not asked again while the process lives.
/// </summary>
internal sealed class FormatGuard : DbCommandInterceptor
{
    public override InterceptionResult<DbDataReader> ReaderExecuting(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<DbDataReader> result) => Pass(eventData, result);

    public override InterceptionResult<object> ScalarExecuting(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<object> result) => Pass(eventData, result);

    public override InterceptionResult<int> NonQueryExecuting(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<int> result) => Pass(eventData, result);

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default) => PassAsync(eventData, result, cancellationToken);

    public override ValueTask<InterceptionResult<object>> ScalarExecutingAsync(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<object> result,
        CancellationToken cancellationToken = default) => PassAsync(eventData, result, cancellationToken);

    public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<int> result,
        CancellationToken cancellationToken = default) => PassAsync(eventData, result, cancellationToken);

    private static T Pass<T>(CommandEventData next, T result)
    {
        VerifyAsync(next, Execution.Synchronous).Completed();
        return result;
    }

    private static async ValueTask<T> PassAsync<T>(CommandEventData next, T result, CancellationToken cancellationToken)
    {
        await VerifyAsync(next, Execution.Asynchronous(cancellationToken)).ConfigureAwait(false);
        return result;
    }

    private static async Task VerifyAsync(CommandEventData next, Execution execution)
    {
        // The application's own SQL knows nothing of Koine, and is the way to correct a mark.
        if (next.Context is null || next.CommandSource == CommandSource.ExecuteSqlRaw)
        {
            return;
        }

        // Changing the default language takes a migration and a command, which both meet the old one.
        var session = TranslationSession.Of(next.Context);
        var acceptsAnyLanguage = next.CommandSource == CommandSource.Migrations || session.IsChangingDefaultLanguage;
        var language = acceptsAnyLanguage ? null : session.Languages.Default;
        var database = (next.Command.Connection!.ConnectionString, language);
        if (session.Model.Tables.Count == 0 || session.Model.VerifiedDatabases.ContainsKey(database))
        {
            return;
        }

        var marks = await ReadMarksAsync(next.Command, FormatTable.Of(session), execution).ConfigureAwait(false);
        if (ProblemWith(marks, session, language) is { } problem)
        {
            // A save would hide any other kind of exception inside one of its own.
            throw next.CommandSource == CommandSource.SaveChanges ? new DbUpdateException(problem) : new InvalidOperationException(problem);
        }

        session.Model.VerifiedDatabases[database] = true;
    }

    private static string? ProblemWith(List<FormatMark> marks, TranslationSession session, string? language)
    {
        if (marks.Find(mark => mark.Format > FormatTable.Version) is { } newer)
        {
            return FormatTable.TooNew($"The table '{newer.Table}'", newer.Format);
        }

        var tables = session.Model.Tables.Select(table => table.Store.SchemaQualifiedName).ToHashSet();
        if (language is null || marks.Find(mark => tables.Contains(mark.Table) && mark.DefaultLanguage != language) is not { } other)
        {
            return null;
        }

        return $"The original columns of '{other.Table}' hold '{other.DefaultLanguage}', but the LanguageSet starts with '{language}', " +
            $"so text would be shown and saved as the wrong language. Put '{other.DefaultLanguage}' first, or move the texts with the " +
            $"command 'translations change-default {language}'. If the columns hold '{language}' already, say so in SQL: " +
            FormatTable.Of(session).SetLanguage(language);
    }

    private static async Task<List<FormatMark>> ReadMarksAsync(DbCommand next, FormatTable table, Execution execution)
    {
        var exists = await QueryAsync(next, table.SelectExistence, _ => true, execution).ConfigureAwait(false) is not [];
        return exists ? await QueryAsync(next, table.SelectMarks, FormatTable.ReadMark, execution).ConfigureAwait(false) : [];
    }

    // On the command's own connection and transaction, since a command of EF Core's would come back to this interceptor.
    private static async Task<List<T>> QueryAsync<T>(DbCommand next, string sql, Func<DbDataReader, T> read, Execution execution)
    {
        using var command = next.Connection!.CreateCommand();
        command.Transaction = next.Transaction;
        command.CommandText = sql;
        using var reader = execution.IsAsync
            ? await command.ExecuteReaderAsync(execution.CancellationToken).ConfigureAwait(false)
            : command.ExecuteReader();
        return await reader.ReadAllAsync(read, execution).ConfigureAwait(false);
    }
}
