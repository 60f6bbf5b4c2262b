namespace Koine;

/// <summary>CLDR's rule for one category: relations joined by "and" and "or", then sample numbers.</summary>
internal sealed class PluralRule
{
    private readonly PluralRelation[][] _alternatives;
    private readonly string _samples;

    public PluralRule(PluralCategory category, string text)
    {
        Category = category;
        var samplesStart = text.IndexOf('@');
        _samples = text[samplesStart..];

        var alternatives = text[..samplesStart].Trim().Split(" or ", StringSplitOptions.RemoveEmptyEntries);
        _alternatives = Array.ConvertAll(
            alternatives,
            alternative => Array.ConvertAll(alternative.Split(" and "), relation => new PluralRelation(relation)));
    }

    public PluralCategory Category { get; }

    public bool SelectsIntegers => _samples.StartsWith("@integer", StringComparison.Ordinal);

    /// <summary>True for the form that French and its relatives use only with millions ("un million de pages").</summary>
    public bool IsForMillions => Category == PluralCategory.Many && _alternatives.Any(all => all.Any(relation => relation.TestsExponent));

    /// <summary>CLDR's samples of one kind, "integer" or "decimal", each a number or a range such as <c>2~4</c>.</summary>
    public IEnumerable<string> Samples(string kind) =>
        _samples.Split('@')
            .Where(list => list.StartsWith(kind, StringComparison.Ordinal))
            .SelectMany(list => list[kind.Length..].Split(',', StringSplitOptions.TrimEntries))
            .Where(sample => char.IsAsciiDigit(sample[0]) && !sample.Contains('c'));

    public bool Matches(in PluralOperands number)
    {
        foreach (var relations in _alternatives)
        {
            if (AllHold(relations, number))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The condition for a whole number <c>n</c>, in C.</summary>
    public string ToGettext()
    {
        var alternatives = _alternatives
            .Where(all => all.All(relation => relation.DependsOnInteger || relation.Holds(default)))
            .Select(all => string.Join(" && ", all.Where(relation => relation.DependsOnInteger).Select(relation => relation.ToGettext())))
            .Select(condition => condition.Length == 0 ? "1" : condition)
            .ToList();
        return alternatives is ["n==0", "n==1"] ? "n<=1" : string.Join(" || ", alternatives);
    }

    private static bool AllHold(PluralRelation[] relations, in PluralOperands number)
    {
        foreach (var relation in relations)
        {
            if (!relation.Holds(number))
            {
                return false;
            }
        }

        return true;
    }
}
