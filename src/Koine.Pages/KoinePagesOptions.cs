namespace Koine.Pages;

/// <summary>Options of <c>AddKoinePages</c>.</summary>
public sealed class KoinePagesOptions
{
    private readonly List<Site> _sites = [];

    /// <summary>The longest time for which the output cache keeps a page. Changes that Koine knows of drop it at once.</summary>
    public TimeSpan CacheDuration { get; set; } = TimeSpan.FromMinutes(5);

    /// <summary>Lines for the group <c>User-agent: *</c> of robots.txt, such as <c>Disallow: /cart</c>.</summary>
    public IList<string> RobotsRules { get; } = [];

    internal IReadOnlyList<Site> Sites => _sites.Count > 0 ? _sites : [Site.Main];

    internal List<string> SiteNames => [.. Sites.Select(site => site.Name)];

    internal List<Func<PageView, Task>> SiteContexts { get; } = [];

    internal List<Type> ShownTypes { get; } = [typeof(PageComponent), typeof(SeoTemplate)];

    /// <summary>Adds a site. Without this call there is one, named <c>main</c>, which answers on every host.</summary>
    /// <param name="name">What pages know it by. It is stored, so keep it.</param>
    /// <param name="hosts">Its host names, without ports. A site without any answers on the hosts that no other has.</param>
    /// <returns>These options.</returns>
    /// <exception cref="ArgumentException">The name or a host is taken, or is none.</exception>
    public KoinePagesOptions AddSite(string name, params IEnumerable<string> hosts)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var site = new Site(name, [.. hosts.Select(Site.ParseHost)]);
        if (_sites.Find(site.ClashesWith) is { } rival)
        {
            throw new ArgumentException(
                $"The sites '{rival.Name}' and '{name}' have the same name or host. Give each its own.",
                nameof(name));
        }

        _sites.Add(site);
        return this;
    }

    /// <summary>Adds to the context of every page, error pages included, before the page adds its own.</summary>
    /// <returns>These options.</returns>
    public KoinePagesOptions AddSiteContext(Func<PageView, Task> addContext)
    {
        ArgumentNullException.ThrowIfNull(addContext);
        SiteContexts.Add(addContext);
        return this;
    }

    /// <summary>Says that pages show an entity type of the application, so that saving one drops their cached output.</summary>
    /// <returns>These options.</returns>
    public KoinePagesOptions Shows<TEntity>()
        where TEntity : class
    {
        ShownTypes.Add(typeof(TEntity));
        return this;
    }

    internal Site? FindSite(HostString host)
    {
        var name = Site.Normalize(host);
        return Sites.FirstOrDefault(site => site.Hosts.Contains(name)) ?? Sites.FirstOrDefault(site => site.Hosts.Length == 0);
    }
}
