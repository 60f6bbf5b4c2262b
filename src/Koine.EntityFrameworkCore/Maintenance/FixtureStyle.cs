namespace Koine;

/// <summary>How a dumped fixture spells translations. Loading understands both.</summary>
public enum FixtureStyle
{
    /// <summary><c>{"name": "Austria", "translations": {"de": {"name": "Österreich"}}}</c></summary>
    TranslationsObject,

    /// <summary><c>{"name": "Austria", "name_de": "Österreich"}</c></summary>
    Suffixes,
}
