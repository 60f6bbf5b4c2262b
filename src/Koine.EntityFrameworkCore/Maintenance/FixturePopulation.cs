namespace Koine;

/// <summary>The languages that get a copy of a fixture's plain value when the fixture has none for them.</summary>
public enum FixturePopulation
{
    /// <summary>None: the value is stored in the fixture's language alone.</summary>
    None,

    /// <summary>The default language.</summary>
    Default,

    /// <summary>The default language and those that the property requires.</summary>
    Required,

    /// <summary>All languages.</summary>
    All,
}
