namespace Koine.Pages.Storage;

/// <summary>Looks once in a process whether this release can read the stored pages. Every change to the tree looks again.</summary>
internal sealed class FormatCheck
{
    private volatile bool _hasPassed;

    public async ValueTask EnsureAsync(PageDatabase db, CancellationToken cancellationToken)
    {
        if (!_hasPassed)
        {
            await db.CheckFormatAsync(cancellationToken);
            _hasPassed = true;
        }
    }
}
