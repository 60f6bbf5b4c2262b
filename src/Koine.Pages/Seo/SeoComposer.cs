using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Koine.Pages.Serving;
using Koine.Pages.Text;

namespace Koine.Pages.Seo;

/// <summary>Takes each SEO field from the page, or else from the best template that can be filled in.</summary>
internal sealed partial class SeoComposer(PageView view, List<SeoTemplate> templates)
{
    /// <summary>The keys that templates can use on pages of a type.</summary>
    public static IEnumerable<string> KeysOf(ContentKind kind) => kind.Fields.Where(field => field.IsPublic).Select(field => field.Key)
        .Concat(kind.SeoKeys.Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name)))
        .Concat(["site", "language"]);

    /// <summary>The URLs for <c>hreflang</c>. <c>x-default</c> is the default language's, if that has the page.</summary>
    public static Dictionary<string, string> AlternatesOf(
        SiteUrls urls,
        IEnumerable<KeyValuePair<Language, string>> paths,
        Language original)
    {
        var alternates = new Dictionary<string, string>();
        foreach (var (language, path) in paths)
        {
            if (urls.Find(language, path) is { } url)
            {
                alternates[language.Tag] = SiteUrls.Absolute(url);
            }
        }

        if (alternates.TryGetValue(original.Tag, out var usual))
        {
            alternates["x-default"] = usual;
        }

        return alternates;
    }

    /// <summary>The best first.</summary>
    public static List<SeoTemplate> Rank(IEnumerable<SeoTemplate> templates) =>
    [
        .. templates.OrderByDescending(template => template.Priority)
            .ThenByDescending(template => new[] { template.PageType, template.Field, template.Site }.Count(IsSet))
            .ThenByDescending(template => template.Id),
    ];

    /// <summary>Works out the head of the page.</summary>
    /// <param name="paths">The page's path in each language that has it.</param>
    public PageSeo Compose(Dictionary<Language, string> paths)
    {
        var page = view.Page;
        var ranked = Rank(templates.Where(Applies));
        var path = view.MayBeIndexed ? paths.GetValueOrDefault(view.Language) : null;
        var original = view.HttpContext.RequestServices.GetRequiredService<PageDatabase>().Languages.Default;

        // The second part of a list in one language need not show the same pages as that in another.
        var hasAlternates = path is not null && !view.CanonicalQuery.HasValue;
        return new PageSeo
        {
            Title = Choose(page.SeoTitle, template => template.Title) ?? page.Title,
            Description = Choose(page.SeoDescription, template => template.Description),
            Keywords = Choose(page.SeoKeywords, template => template.Keywords),
            Author = Choose(page.SeoAuthor, template => template.Author),
            OpenGraphType = Choose(page.OpenGraphType, template => template.OpenGraphType) ?? "website",
            OpenGraphImage = ToAbsolute(Choose(page.OpenGraphImage, template => template.OpenGraphImage)),
            CanonicalUrl = path is null ? null : SiteUrls.Absolute(view.Urls.Resolve(view.Language, path, view.CanonicalQuery)),
            Alternates = hasAlternates ? AlternatesOf(view.Urls, paths, original) : [],
        };

        string? Choose(string? own, Func<SeoTemplate, string?> read) => IsSet(own)
            ? own
            : ranked.Select(read).Select(Fill).FirstOrDefault(IsSet);
    }

    private static bool IsSet(string? text) => !string.IsNullOrWhiteSpace(text);

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Key();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();

    private bool Applies(SeoTemplate template) =>
        (!IsSet(template.Site) || template.Site == view.Site)
        && (!IsSet(template.PageType) || view.Model.FindPageKind(template.PageType!)?.Class.IsInstanceOfType(view.Page) == true)
        && (!IsSet(template.Field)
            || Read(template.Field!, CultureInfo.InvariantCulture).Equals(template.Value ?? "", StringComparison.OrdinalIgnoreCase));

    // A text with a hole in it is worse than the next template's.
    private string? Fill(string? template)
    {
        if (template is null || Key().Matches(template).Any(key => Read(key.Groups[1].Value, view.Language.Culture).Length == 0))
        {
            return null;
        }

        return Key().Replace(template, key => Read(key.Groups[1].Value, view.Language.Culture));
    }

    private string Read(string key, CultureInfo culture)
    {
        var field = view.Kind.Fields.Find(field => field.IsPublic && Is(field.Name));
        var text = Convert.ToString(field is null ? ReadUnstored() : field.Get(view.Page), culture) ?? "";
        return WhiteSpace().Replace(field?.IsMarkdown == true ? RichText.ToPlainText(text) : text, " ").Trim();

        bool Is(string name) => name.Equals(key, StringComparison.OrdinalIgnoreCase);

        object? ReadUnstored() => view.Kind.SeoKeys.Find(property => Is(property.Name)) switch
        {
            { } marked => marked.GetValue(view.Page),
            null when Is("site") => view.Site,
            null when Is("language") => view.Language.Tag,
            null => null,
        };
    }

    private string? ToAbsolute(string? url)
    {
        var here = new Uri(SiteUrls.Absolute(view.Urls.Locate(view.Language, "/") with { PathBase = PathString.Empty }));
        return url is not null && Uri.TryCreate(here, url.Trim(), out var absolute) && absolute.Scheme is "http" or "https"
            ? absolute.AbsoluteUri
            : null;
    }
}
