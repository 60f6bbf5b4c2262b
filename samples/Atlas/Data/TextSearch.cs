using System.Data.Common;
using System.Globalization;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Atlas.Data;

/// <summary>A SQL function with which "oster" finds Österreich. SQLite's own LIKE knows no accents, and case only in ASCII.</summary>
internal static class TextSearch
{
    private const string SqlName = "resembles";
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreKanaType;

    private static readonly FunctionInstaller Installer = new();

    public static bool Resembles(this string text, string search) =>
        CultureInfo.CurrentCulture.CompareInfo.IndexOf(text, search, Loosely) >= 0;

    public static void AddTo(DbContextOptionsBuilder options) => options.AddInterceptors(Installer);

    public static void AddTo(ModelBuilder model) => model.HasDbFunction(() => Resembles("", "")).HasName(SqlName);

    private sealed class FunctionInstaller : DbConnectionInterceptor
    {
        public override DbConnection ConnectionCreated(ConnectionCreatedEventData eventData, DbConnection result)
        {
            ((SqliteConnection)result).CreateFunction<string, string, bool>(SqlName, Resembles);
            return result;
        }
    }
}
