using System.Collections.Immutable;
using Koine.Merging;

namespace Koine.Admin.Indexing;

/// <summary>What cannot be asked of a source, as it was at one moment: which units fail a check, and which resemble a text.</summary>
/// <remarks>It answers with ids. What is shown is read from the source again, so it is current and passes the host's filters.</remarks>
internal sealed class SourceIndex(ImmutableDictionary<string, IndexedUnit> units)
{
    private const double LeastSimilarity = 0.7;

    public ImmutableDictionary<string, IndexedUnit> Units => units;

    public IReadOnlyList<string> Tags => field ??= [.. units.Values.SelectMany(unit => unit.Tags).Distinct().Order()];

    private List<IndexedUnit> Failing => field ??= [.. units.Values.Where(unit => unit.Failures.Length > 0).OrderBy(unit => unit.Position)];

    public int CountFailing(Language language) => Failing.Count(unit => unit.Failures.Any(failure => failure.Language == language));

    /// <summary>The units after a position that fail a rule, or any rule if it is null, in the source's order.</summary>
    public IEnumerable<IndexedUnit> FindFailing(IReadOnlyList<Language> languages, string? rule, long after) => Failing.Where(unit =>
        unit.Position > after
        && unit.Failures.Any(failure => languages.Contains(failure.Language) && (rule is null || failure.Rule == rule)));

    /// <summary>Some units among which are all that a search in these languages finds; null if they would be more than the limit.</summary>
    public List<string>? FindCandidates(string search, IReadOnlyList<Language> languages, int limit)
    {
        var phrase = TextSignature.Of([search]);
        var candidates = units.Values.Where(MayMatch).Take(limit + 1).Select(unit => unit.Id).ToList();
        return candidates.Count > limit ? null : candidates;

        bool MayMatch(IndexedUnit unit)
        {
            foreach (var (language, signature) in unit.Signatures)
            {
                if (signature.MayContain(phrase) && (language is null || languages.Contains(language)))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The units that a person has translated into a language, and whose source text is most like a text.</summary>
    public IEnumerable<string> FindSimilar(string text, Language language, int limit)
    {
        var similarity = new Similarity();
        similarity.CompareWith(text);
        return units.Values
            .Where(unit => CanReach(unit.Source.Length, text.Length) && unit.Translated.Contains(language))
            .Select(unit => (Unit: unit, Score: similarity.To(unit.Source)))
            .Where(match => match.Score >= LeastSimilarity)
            .OrderByDescending(match => match.Score)
            .ThenBy(match => match.Unit.Position)
            .Take(limit)
            .Select(match => match.Unit.Id);
    }

    // Even if all of the shorter text is in the longer, their lengths bound the score.
    private static bool CanReach(int length, int otherLength) =>
        2.0 * Math.Min(length, otherLength) >= LeastSimilarity * (length + otherLength);
}

/// <summary>What an index keeps of a unit.</summary>
/// <param name="Id">The unit's id.</param>
/// <param name="Position">Where it comes in its source.</param>
/// <param name="Source">Its source text, or the last of its plural forms.</param>
/// <param name="Tags">Its tags.</param>
/// <param name="Translated">The languages in which it has a person's current translation.</param>
/// <param name="Failures">The checks that it fails.</param>
/// <param name="Signatures">Those of its translations and, under no language, of what every search looks at.</param>
internal sealed record IndexedUnit(
    string Id,
    long Position,
    string Source,
    IReadOnlyList<string> Tags,
    Language[] Translated,
    (Language Language, string Rule)[] Failures,
    (Language? Language, TextSignature Signature)[] Signatures);
