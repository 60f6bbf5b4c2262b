namespace Koine.AspNetCore.Localization;

/// <summary>The sheets to try, in order, for one owner of text: a type or view, or everybody.</summary>
/// <param name="Context">The context that its texts are filed under.</param>
/// <param name="Own">The sheets in the reader's language and its fallbacks.</param>
/// <param name="Default">The sheets in the default language.</param>
/// <param name="Exact">The sheets in exactly the reader's language.</param>
internal sealed record TextLayer(string? Context, List<TextSheet> Own, List<TextSheet> Default, List<TextSheet> Exact)
{
    public static TextLayer Build(
        string? context,
        IReadOnlyList<Language> order,
        IReadOnlyList<Language> defaultLanguages,
        Func<Language, IEnumerable<TextSheet?>> edited,
        CompiledResources? resources)
    {
        List<TextSheet> Present(IEnumerable<TextSheet?> sheets) => [.. sheets.OfType<TextSheet>().Distinct()];
        IEnumerable<TextSheet?> In(Language language) => edited(language).Append(resources?.Find(language));

        // The neutral resources come before the default language's, as they do without Koine: they may be in another language.
        var defaults = defaultLanguages.SelectMany(edited).Append(resources?.Neutral).Append(resources?.Find(defaultLanguages[0]));
        return new TextLayer(context, Present(order.SelectMany(In)), Present(defaults), Present(In(order[0])));
    }

    public IEnumerable<LocalText> FindOwn(string name) => Find(Own, name);

    public IEnumerable<LocalText> FindDefault(string name) => Find(Default, name);

    private IEnumerable<LocalText> Find(List<TextSheet> sheets, string name) =>
        sheets.Select(sheet => sheet.Find(name, Context)).OfType<LocalText>();
}
