using Koine.AspNetCore.RequestLanguage;

namespace Koine.Pages;

internal sealed record Site(string Name, string[] Hosts)
{
    public static Site Main { get; } = new("main", []);

    /// <summary>Stands in on a host that no site has. No page belongs to it.</summary>
    public static Site None { get; } = new("", []);

    public bool ClashesWith(Site other) =>
        Name == other.Name || Hosts.Intersect(other.Hosts).Any() || (Hosts.Length == 0 && other.Hosts.Length == 0);

    public static string Normalize(HostString host) => DomainSource.Normalize(host).ToLowerInvariant();

    public static string ParseHost(string host) => Uri.CheckHostName(host) == UriHostNameType.Unknown
        ? throw new ArgumentException($"'{host}' is not a host name. Write it like 'example.de', without scheme or port.", nameof(host))
        : Normalize(new HostString(host));
}
