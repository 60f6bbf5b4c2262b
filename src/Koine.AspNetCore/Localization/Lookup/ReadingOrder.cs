namespace Koine.AspNetCore.Localization;

/// <summary>The languages to try for a reader before the default language steps in.</summary>
internal static class ReadingOrder
{
    /// <param name="reader">The language of the current UI culture.</param>
    /// <param name="configured">The application's languages, with their aliases and fallbacks.</param>
    /// <param name="tables">The sources' text, which may be in languages that the application has not listed.</param>
    public static List<Language> For(Language reader, LanguageSet configured, IReadOnlyList<TextTable> tables)
    {
        // For a listed language the configured fallbacks come before any parent.
        List<Language> order = [reader];
        foreach (var languages in tables.Select(table => table.Configured).Prepend(configured))
        {
            var listed = languages?.Find(reader.Tag);
            order.AddRange(listed is null ? [] : [listed, .. languages!.State.Fallbacks.GetValueOrDefault(listed, [])]);
        }

        order.AddRange(reader.Parents);

        // Satellite assemblies follow .NET's parents, which have zh-Hans above zh-CN.
        for (var culture = reader.Culture.Parent; Language.FromCulture(culture) is { } parent; culture = culture.Parent)
        {
            if (parent.Script == reader.Script)
            {
                order.Add(parent);
            }
        }

        order.AddRange(ChainWithoutDefault(configured, reader));
        var known = new LanguageSet(configured.Default.Tag);
        foreach (var language in tables.SelectMany(table => table.Languages))
        {
            known.Add(language.Tag);
        }

        order.AddRange(ChainWithoutDefault(known, reader));
        return [.. order.Distinct()];
    }

    private static IEnumerable<Language> ChainWithoutDefault(LanguageSet languages, Language reader)
    {
        var match = languages.Match(reader.Tag);
        return match is null
            ? []
            : languages.GetFallbackChain(reader.Tag).Where(language => language != languages.Default || language == match);
    }
}
