namespace Koine.EntityFrameworkCore.Tests.Content;

internal static class RecordSources
{
    /// <summary>A source as the editor's record form uses it.</summary>
    public static IRecordSource GetRecordSource<TEntity>(this DbContext db)
        where TEntity : class =>
        (IRecordSource)db.GetContentSource<TEntity>();
}
