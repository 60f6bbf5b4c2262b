using System.Text.Json;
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
    public Publication Compose(Language language) => ToPublication(language.Tag, VersionsAfter([language]));

    /// <summary>All the page's publications as they would be after these languages were published.</summary>
    public IEnumerable<Publication> ComposeAll(List<Language> languages)
    {
        var versions = VersionsAfter(languages);
        return versions.Keys.Select(language => ToPublication(language, versions));
    }

    private Dictionary<string, PageVersion> VersionsAfter(List<Language> languages)
    {
        var versions = published.ToDictionary(pair => pair.Key, pair => PageVersion.Of(pair.Value));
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
        if (SlugIn(language.Tag) is { } typed)
        {
            return typed;
        }

        // A slug that goes with a borrowed title is not saved in the draft, so only the publication can keep it from changing.
        var lender = FindLender(language, Kind.TranslatedFields.First(path => path.Name == nameof(Page.Title)));
        if ((lender is not null || Page.IsHome) && published.TryGetValue(language.Tag, out var last))
        {
            return last.Slug;
        }

        if (lender is not null && published.TryGetValue(lender, out var lenders))
        {
            return lenders.Slug;
        }

        return SlugIn(lender) ?? Tree.Slugs.Propose(shown[language].Title, db.Languages.Find(lender) ?? language);
    }

    // The query has decided what falls back, with each field's own options. This only finds out where the value came from.
    private string? FindLender(Language language, FieldPath path)
    {
        if (path.Get(shown[language]) is not { } value || Own(language.Tag, path.Name) is not null)
        {
            return null;
        }

        var candidates = db.Languages.GetFallbackChain(language.Tag).Concat(db.Languages);
        return candidates.FirstOrDefault(other => path.AreEqual(value, Own(other.Tag, path.Name)))?.Tag;
    }

    private PageVersion FromDraft(Language language)
    {
        var fields = Kind.ToJson(shown[language]);
        fields[nameof(Page.Slug)] = Slugs[language];
        var lenders = new Dictionary<string, string>();
        foreach (var path in Kind.TranslatedFields.Where(path => path.Name != nameof(Page.Slug)))
        {
            if (FindLender(language, path) is { } lender)
            {
                lenders[path.Name] = lender;
            }
        }

        return new PageVersion(IsOnline: true, fields, lenders, componentIds);
    }

    private Publication ToPublication(string language, Dictionary<string, PageVersion> versions)
    {
        var version = versions[language];
        var fields = version.FollowLenders(versions);
        var page = (Page)Kind.FromJson(fields);
        return new Publication
        {
            PageId = PageId,
            Language = language,
            IsOnline = version.IsOnline,
            Type = Kind.Name,
            Title = page.Title,
            Slug = page.Slug!,
            Fields = StoredFields.Format(fields),
            Fallbacks = JsonSerializer.Serialize(version.Lenders),
            ComponentIds = version.ComponentIds,
            SearchText = SearchWords.Of(Kind, page),
            ModifiedAt = db.Now,
        };
    }
}
