namespace Koine.AspNetCore;

/// <summary>How bundles are served.</summary>
public sealed class BundleOptions
{
    internal BundleOptions()
    {
    }

    /// <summary>The origins, such as <c>https://app.example.com</c>, whose pages may read bundles. If empty, any may.</summary>
    /// <remarks>Browsers send no cookie either way, so a private project's bundles need a token there.</remarks>
    public ISet<string> AllowedOrigins { get; } = new HashSet<string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>How long browsers and CDNs may show live text without asking again. By default they always ask, and get a 304.</summary>
    public TimeSpan MaxAge { get; set; }
}
