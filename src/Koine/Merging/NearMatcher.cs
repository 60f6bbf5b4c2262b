namespace Koine.Merging;

/// <summary>Finds the translated message that a new one most likely grew out of.</summary>
internal sealed class NearMatcher
{
    // As in msgmerge: twice the common characters, over the characters of both.
    private const double LeastSimilarity = 0.6;

    // When one message leaves the template as a similar one arrives, that is mostly an edit. Its look-alikes that stay are not.
    private const double RetiredBonus = 0.1;

    // More than any difference in similarity, so that the message's own context always wins.
    private const double ContextBonus = 1;

    private readonly CatalogEntry[] _retired;
    private readonly CatalogEntry[] _others;
    private readonly GramIndex _retiredIndex;
    private readonly Similarity _similarity = new();
    private GramIndex? _othersIndex;
    private CatalogEntry? _best;
    private double _bestScore;

    /// <param name="retired">The entries that the template no longer has.</param>
    /// <param name="others">Every other entry whose translation may be offered.</param>
    public NearMatcher(IEnumerable<CatalogEntry> retired, IEnumerable<CatalogEntry> others)
    {
        _retired = [.. retired.Where(IsCandidate)];
        _others = [.. others.Where(IsCandidate)];
        _retiredIndex = Index(_retired);
    }

    public CatalogEntry? Find(CatalogEntry message)
    {
        if (message.Source is not { Length: > 0 } source)
        {
            return null;
        }

        (_best, _bestScore) = (null, 0);
        _similarity.CompareWith(source);
        Consider(message, _retired, _retiredIndex, isRetired: true);
        if (_bestScore < ContextBonus + 1)
        {
            Consider(message, _others, _othersIndex ??= Index(_others), isRetired: false);
        }

        return _best;
    }

    private static bool IsCandidate(CatalogEntry entry) => entry is { HasTranslation: true, Source.Length: > 0 };

    private static GramIndex Index(CatalogEntry[] entries) => new(Array.ConvertAll(entries, entry => entry.Source!));

    private void Consider(CatalogEntry message, CatalogEntry[] entries, GramIndex index, bool isRetired)
    {
        foreach (var position in index.Search(message.Source!))
        {
            // A context says that a text is translated differently there. Only a context that was renamed is looked into.
            var entry = entries[position];
            var sharesContext = entry.Key.Context == message.Key.Context;
            var similarity = sharesContext || isRetired ? _similarity.To(entry.Source!) : 0;
            var score = similarity + (isRetired ? RetiredBonus : 0) + (sharesContext ? ContextBonus : 0);
            if (similarity >= LeastSimilarity && score > _bestScore)
            {
                (_best, _bestScore) = (entry, score);
            }
        }
    }
}
