using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Storage;

/// <summary>
/// PostgreSQL takes a project that its statistics lack for empty, and then joins its keys and texts pair by pair. By itself it looks
/// again only after a minute, and only if the whole table has grown by a tenth.
/// </summary>
internal static class PlannerStatistics
{
    private const int SmallHistory = 1000;
    private const double Growth = 1.2;

    /// <summary>Whether a project's history has grown by another step, going from one length to the other.</summary>
    public static bool AreStale(long before, long after) => after >= SmallHistory && StepOf(after) > StepOf(before);

    public static async Task RefreshAsync(StoreDatabase database)
    {
        if (!database.IsPostgreSql)
        {
            return;
        }

        try
        {
            // A table is locked while PostgreSQL analyzes it by itself, and then need not be waited for.
            await using var db = database.CreateContext();
            await db.Database.ExecuteSqlRawAsync(
                "ANALYZE (SKIP_LOCKED) koine_keys (project_id, id, namespace, is_deleted), "
                + "koine_translations (project_id, language, key_id, state)");
        }
        catch (Exception error) when (DatabaseErrors.Find(error) is not null)
        {
            // The write is saved, which is what its caller needs to hear.
        }
    }

    private static int StepOf(long length) => (int)Math.Log(Math.Max(1, length), Growth);
}
