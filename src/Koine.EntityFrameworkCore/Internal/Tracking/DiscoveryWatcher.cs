using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Knows in whose navigations EF Core is looking for new entities. Its Tracked event does not say where it found one.</summary>
internal sealed class DiscoveryWatcher(ChangeTracker tracker)
{
    /// <summary>Null unless EF Core is detecting the changes of an entity.</summary>
    public EntityEntry? Parent { get; private set; }

    public void Start()
    {
        tracker.DetectingEntityChanges += OnDetecting;
        tracker.DetectedEntityChanges += OnDetected;
    }

    public void Stop()
    {
        tracker.DetectingEntityChanges -= OnDetecting;
        tracker.DetectedEntityChanges -= OnDetected;
    }

    private void OnDetecting(object? sender, DetectEntityChangesEventArgs change) => Parent = change.Entry;

    private void OnDetected(object? sender, DetectedEntityChangesEventArgs change) => Parent = null;
}
