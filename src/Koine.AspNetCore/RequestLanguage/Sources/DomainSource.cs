using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

internal sealed class DomainSource : LanguageSource
{
    private readonly Dictionary<string, Language> _languagesOfHosts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Language, string> _hostsOfLanguages = [];

    public void Add(string host, Language language)
    {
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown)
        {
            throw new ArgumentException($"'{host}' is not a host name. Write it like 'example.de', without scheme or port.", nameof(host));
        }

        var name = Normalize(new HostString(host));
        if (!_languagesOfHosts.TryAdd(name, language))
        {
            throw new ArgumentException($"'{host}' is already served in '{_languagesOfHosts[name]}'. Name each host once.", nameof(host));
        }

        _hostsOfLanguages.TryAdd(language, name);
    }

    public Language? LanguageOf(HostString host) => _languagesOfHosts.GetValueOrDefault(Normalize(host));

    public override ValueTask<Language?> ReadAsync(HttpContext context, RequestLanguageFeature request) =>
        new(LanguageOf(request.Url.Host));

    public override PageUrl? Write(PageUrl page, Language language)
    {
        if (LanguageOf(page.Host) == language)
        {
            return page;
        }

        if (!_hostsOfLanguages.TryGetValue(language, out var host))
        {
            return null;
        }

        return page with { Host = page.Host.Port is { } port ? new HostString(host, port) : new HostString(host) };
    }

    // Punycode, so that both spellings of an international name are one host; a final dot changes nothing either.
    public static string Normalize(HostString host) => new HostString(host.ToUriComponent()).Host.TrimEnd('.');
}
