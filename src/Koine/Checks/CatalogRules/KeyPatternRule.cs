namespace Koine.Checks;

internal sealed class KeyPatternRule : CatalogRule
{
    private readonly UserPattern? _pattern;

    /// <exception cref="ArgumentException">The rule is on, but has no pattern.</exception>
    public KeyPatternRule(CheckOptions options)
        : base("key-pattern", null, "A key does not match the pattern in the settings.")
    {
        _pattern = options.KeyPattern is null ? null : new UserPattern(options.KeyPattern, options.Limits, matchesWhole: true);
        if (_pattern is null && options.Severities.GetValueOrDefault(Name) is not null)
        {
            throw new ArgumentException("The rule 'key-pattern' is on, but there is no pattern. Set one, such as [A-Z0-9_.]+.");
        }
    }

    public override IEnumerable<Fault> Check(CheckedCatalog catalog)
    {
        // A key that the source has is reported there, once.
        foreach (var (entry, _) in catalog.Pairs.Pairs.Where(pair => pair.Original is null))
        {
            var match = _pattern!.Match(entry.Key.Name);
            if (match is not { Success: true })
            {
                var fault = match is null
                    ? _pattern.Timeout
                    : new($"The key {Phrases.Quote(entry.Key.Name)} does not match {_pattern.Text}. Rename it.");
                yield return fault with { Key = entry.Key, Span = entry.Location };
            }
        }
    }

    internal override bool IsAskedFor(CheckOptions options) => options.KeyPattern is not null;
}
