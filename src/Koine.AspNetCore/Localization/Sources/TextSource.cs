namespace Koine.AspNetCore.Localization;

/// <summary>A place that text comes from. It keeps all of it in memory, and replaces it whole when it changes.</summary>
internal abstract class TextSource
{
    private volatile TextTable _table = TextTable.Empty;

    public event Action? Changed;

    public TextTable Table => _table;

    /// <summary>Loads what cannot be loaded on construction. The application serves no request before this has ended.</summary>
    public virtual Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Follows changes until the application stops.</summary>
    public abstract Task RunAsync(CancellationToken stopping);

    /// <summary>Ends when the table has what this process has written, which otherwise follows a moment later.</summary>
    public virtual Task CatchUpAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Hears, once, of a key that no source has. It must not block.</summary>
    public virtual void ReportMissing(MissingKey key)
    {
    }

    protected void Publish(TextTable table)
    {
        _table = table;
        Changed?.Invoke();
    }
}
