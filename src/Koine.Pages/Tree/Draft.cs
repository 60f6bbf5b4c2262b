using System.Text.Json;
using System.Text.Json.Nodes;
using Koine.Pages.Text;

namespace Koine.Pages.Tree;

/// <summary>A page's draft beside its publications. It tells what publishing would make of them, for previews and states too.</summary>
internal sealed class Draft(
    PageDatabase db,
    Dictionary<Language, Page> shown,
    Dictionary<string, Dictionary<string, object?>> own,
    int[] componentIds,
    Dictionary<string, Publication> published)
{
    /// <summary>The page in any one language, for what all share.</summary>
    public Page Page { get; } = shown.Values.First();

    public int PageId => Page.Id;

    public Dictionary<string, Publication> Published => published;

    /// <summary>The slug that each language gets. The publisher replaces a proposal that a sibling has taken.</summary>
    public Dictionary<Language, string> Slugs => field ??= shown.Keys.ToDictionary(language => language, ChooseSlug);

    private ContentKind Kind => db.Model.KindOf(Page);

    public static async Task<List<Draft>> LoadAsync(
        PageDatabase db,
        int[] pageIds,
        List<Language> languages,
        CancellationToken cancellationToken)
    {
        var versions = new List<(Language Language, Page Page)>();
        foreach (var language in languages)
        {
            var pages = await db.Pages.InLanguage(language.Tag).Where(page => pageIds.Contains(page.Id)).ToListAsync(cancellationToken);
            versions.AddRange(pages.Select(page => (language, page)));
        }

        // One that was deleted between two of those queries is gone.
        var byPage = versions.GroupBy(version => version.Page.Id).Where(page => page.Count() == languages.Count).ToList();
        await db.Context.LoadTranslationsAsync(byPage.Select(page => page.First().Page), cancellationToken);
        var placements = await db.Rows<Placement>()
            .Where(placement => pageIds.Contains(placement.PageId))
            .OrderBy(placement => placement.Position)
            .ToListAsync(cancellationToken);
        var publications = await db.Publications.Where(row => pageIds.Contains(row.PageId)).ToListAsync(cancellationToken);
        var componentsOf = placements.ToLookup(placement => placement.PageId, placement => placement.ComponentId);
        var publicationsOf = publications.ToLookup(row => row.PageId);
        return byPage.ConvertAll(page => new Draft(
            db,
            page.ToDictionary(),
            db.Context.Entry(page.First().Page).GetTranslations(),
            [.. componentsOf[page.Key]],
            publicationsOf[page.Key].ToDictionary(row => row.Language)));
    }

    /// <summary>Whether someone has given the language a slug, which nothing may then change.</summary>
    public bool HasOwnSlug(Language language) => SlugIn(language.Tag) is not null;

    public bool HasOwnTitle(Language language) => Own(language.Tag, nameof(Page.Title)) is not null;

    /// <summary>The publication that a language would get.</summary>
    public Publication Compose(Language language)
    {
        var versions = VersionsAfter([language]);
        return ToPublication(language.Tag, versions[language.Tag], versions);
    }

    /// <summary>All the page's publications as they would be after these languages were published.</summary>
    public IEnumerable<Publication> ComposeAll(List<Language> languages)
    {
        var versions = VersionsAfter(languages);
        return versions.Select(pair => ToPublication(pair.Key, pair.Value, versions));
    }

    // A field that falls back shows what its lender has published. It neither gives away that language's draft, nor goes stale.
    private static JsonNode? Follow(string field, Version version, Dictionary<string, Version> versions)
    {
        var seen = new HashSet<Version>();
        while (seen.Add(version)
            && version.Fallbacks.TryGetValue(field, out var lender)
            && versions.TryGetValue(lender, out var next)
            && next.Fields.ContainsKey(field))
        {
            version = next;
        }

        return version.Fields[field]?.DeepClone();
    }

    private Dictionary<string, Version> VersionsAfter(List<Language> languages)
    {
        var versions = published.ToDictionary(pair => pair.Key, pair => Version.Of(pair.Value));
        foreach (var language in languages)
        {
            versions[language.Tag] = FromDraft(language);
        }

        return versions;
    }

    private object? Own(string language, string field) => own.GetValueOrDefault(language)?.GetValueOrDefault(field);

    private string? SlugIn(string? language) =>
        language is not null && Own(language, nameof(Page.Slug)) is string typed && Tree.Slugs.Clean(typed) is { Length: > 0 } slug
            ? slug
            : null;

    private string ChooseSlug(Language language)
    {
        var title = shown[language].Title;
        var lender = FindLender(language, nameof(Page.Title), title);
        var kept = lender is not null || Page.IsHome ? published.GetValueOrDefault(language.Tag)?.Slug : null;
        return SlugIn(language.Tag) ?? kept ?? SlugIn(lender) ?? Tree.Slugs.Propose(title, db.Languages.Find(lender) ?? language);
    }

    // The query has decided what falls back, with each field's own options. This only finds out where the value came from.
    private string? FindLender(Language language, string field, object? value) => value is null || Own(language.Tag, field) is not null
        ? null
        : db.Languages.GetFallbackChain(language.Tag)
            .Concat(db.Languages)
            .FirstOrDefault(other => value.Equals(Own(other.Tag, field)))?.Tag;

    private Version FromDraft(Language language)
    {
        var page = shown[language];
        var fields = Kind.ToJson(page);
        fields[nameof(Page.Slug)] = Slugs[language];
        var fallbacks =
            from property in Kind.Fields
            where property.IsTranslated && property.Name != nameof(Page.Slug)
            let lender = FindLender(language, property.Name, property.Get(page))
            where lender is not null
            select KeyValuePair.Create(property.Name, lender);
        return new Version(IsOnline: true, fields, fallbacks.ToDictionary(), componentIds);
    }

    private Publication ToPublication(string language, Version version, Dictionary<string, Version> versions)
    {
        var fields = new JsonObject(version.Fields.Select(field => KeyValuePair.Create(field.Key, Follow(field.Key, version, versions))));
        var page = (Page)Kind.FromJson(fields);
        return new Publication
        {
            PageId = PageId,
            Language = language,
            IsOnline = version.IsOnline,
            Type = Kind.Name,
            Title = page.Title,
            Slug = page.Slug!,
            Fields = fields.ToJsonString(ContentKind.StoredJson),
            Fallbacks = JsonSerializer.Serialize(version.Fallbacks),
            ComponentIds = version.ComponentIds,
            SearchText = SearchWords.Of(Kind, page),
            ModifiedAt = db.Now,
        };
    }

    private sealed record Version(bool IsOnline, JsonObject Fields, Dictionary<string, string> Fallbacks, int[] ComponentIds)
    {
        public static Version Of(Publication row) => new(
            row.IsOnline,
            JsonNode.Parse(row.Fields)!.AsObject(),
            JsonSerializer.Deserialize<Dictionary<string, string>>(row.Fallbacks)!,
            row.ComponentIds);
    }
}
