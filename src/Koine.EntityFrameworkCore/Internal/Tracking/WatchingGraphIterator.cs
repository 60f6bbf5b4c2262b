using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Starts <see cref="EntityLanguages"/> before the first <c>Add</c> or <c>Attach</c>, so that a new entity is in the language of
/// that moment rather than that of the save. EF Core has no public hook that runs when a context is created or rented.
/// </summary>
internal sealed class WatchingGraphIterator(IEntityEntryGraphIterator inner) : IEntityEntryGraphIterator
{
    public void TraverseGraph<TState>(EntityEntryGraphNode<TState> node, Func<EntityEntryGraphNode<TState>, bool> handleNode)
    {
        Watch(node);
        inner.TraverseGraph(node, handleNode);
    }

    public Task TraverseGraphAsync<TState>(
        EntityEntryGraphNode<TState> node,
        Func<EntityEntryGraphNode<TState>, CancellationToken, Task<bool>> handleNode,
        CancellationToken cancellationToken = default)
    {
        Watch(node);
        return inner.TraverseGraphAsync(node, handleNode, cancellationToken);
    }

    private static void Watch(EntityEntryGraphNode node) => _ = TranslationSession.Of(node.Entry.Context).Entities;
}
