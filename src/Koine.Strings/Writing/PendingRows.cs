using Koine.Strings.Storage;

namespace Koine.Strings.Writing;

/// <summary>The rows of one table that a write has added or changed.</summary>
internal sealed class PendingRows<TRow>
    where TRow : class
{
    private readonly List<TRow> _added = [];
    private readonly HashSet<TRow> _changed = [];

    public int Count => _added.Count + _changed.Count;

    public void Add(TRow row) => _added.Add(row);

    /// <summary>Notes a row that the database has already.</summary>
    public void Change(TRow row) => _changed.Add(row);

    public async Task SaveAsync(StringsContext db, CancellationToken cancellationToken)
    {
        await db.InsertAsync(_added, cancellationToken);
        await db.UpsertAsync(_changed, cancellationToken);
    }
}
