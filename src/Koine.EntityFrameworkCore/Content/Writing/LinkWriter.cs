using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A link to add or remove, which has been checked.</summary>
internal sealed record LinkChange(ContentRow Row, ContentLinks Links, ShownLink Link, bool IsLinked);

/// <summary>
/// Saves links as the application would: a link changes in the language that its record was loaded in, so each language has a
/// <c>SaveChanges</c> of its own. The caller holds the transaction around them.
/// </summary>
internal sealed class LinkWriter(ContentSession session, CancellationToken cancellationToken)
{
    public async Task SaveAsync(List<LinkChange> changes)
    {
        // Those that others fall back on come first, so that a language records only where it differs from them.
        var groups = changes
            .GroupBy(change => (change.Link.Language, change.Links))
            .OrderBy(group => session.Languages.GetFallbackChain(group.Key.Language.Tag).Count);
        foreach (var group in groups)
        {
            var (language, links) = group.Key;
            var owners = group.Select(change => change.Row).Distinct().Select(row => row.Key).ToList();
            var shown = await new LinkReader(session, links, cancellationToken).ReadAsync(owners);
            var needed = group.Reverse()
                .DistinctBy(change => change.Link)
                .Where(change => change.IsLinked != shown.Contains(change.Link))
                .ToList();
            if (needed.Count > 0)
            {
                await SaveAsync(needed, owners, language);
            }
        }
    }

    private async Task SaveAsync(List<LinkChange> changes, List<object[]> owners, Language language)
    {
        using var tracked = new TrackedRows(session, cancellationToken);
        await tracked.LoadAsync(changes[0].Row.Type, owners, language);
        foreach (var change in changes)
        {
            if (tracked.EntryOf(change.Row).GetLanguage() is var loaded && loaded != language)
            {
                throw new DbUpdateException(
                    $"The context tracks '{change.Row.Title}' in {loaded}, so its links cannot be changed in {language}. " +
                    "Ask a developer to load it without tracking.");
            }

            EntryOf(change).State = change.IsLinked ? EntityState.Added : EntityState.Deleted;
        }

        await session.Context.SaveChangesAsync(cancellationToken);
    }

    private EntityEntry EntryOf(LinkChange change)
    {
        var links = change.Links;
        var ends = links.ToOwner.Properties.Zip(change.Row.Key)
            .Concat(links.ToTarget.Properties.Zip(links.TargetKey.Parse(change.Link.Target)!))
            .DistinctBy(end => end.First)
            .ToDictionary();
        var key = links.JoinType.FindPrimaryKey()!;
        if (session.Translations.Tracker.TryGetEntry(key, [.. key.Properties.Select(property => ends[property])]) is { } known)
        {
            return known.ToEntityEntry();
        }

        var entry = EntityQueries.NewEntry(session.Context, links.JoinType);
        foreach (var (property, value) in ends)
        {
            entry.Property(property).CurrentValue = value;
        }

        return entry;
    }
}
