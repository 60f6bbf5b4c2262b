using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Localization;

namespace Koine.AspNetCore.RequestLanguage;

internal sealed class QuerySource(LanguageSet languages, string name)
    : ProviderSource(languages, new QueryStringRequestCultureProvider { QueryStringKey = name, UIQueryStringKey = name }, [])
{
    public string Name => name;

    public override PageUrl Write(PageUrl page, Language language) => page with { Query = Remove(page.Query).Add(name, language.Tag) };

    public bool IsIn(QueryString query) => Parameters(query).Any(IsLanguage);

    /// <summary>Drops the language, and keeps the order and spelling of all other parameters.</summary>
    public QueryString Remove(QueryString query)
    {
        var kept = string.Join('&', Parameters(query).Where(parameter => !IsLanguage(parameter)));
        return kept.Length == 0 ? QueryString.Empty : new QueryString("?" + kept);
    }

    private static string[] Parameters(QueryString query) => query.Value is ['?', .. var parameters] ? parameters.Split('&') : [];

    private bool IsLanguage(string parameter) =>
        Uri.UnescapeDataString(parameter.Split('=')[0]).Equals(name, StringComparison.OrdinalIgnoreCase);
}
