using System.Text;
using Microsoft.AspNetCore.Http;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>A URL of the application, with the language prefix apart from the path base before it and the path after it.</summary>
internal sealed record PageUrl(string Scheme, HostString Host, PathString PathBase, PathString Prefix, PathString Path, QueryString Query)
{
    public FragmentString Fragment { get; init; }

    public static PageUrl Of(HttpRequest request) =>
        new(request.Scheme, request.Host, request.PathBase, PathString.Empty, request.Path, request.QueryString);

    /// <summary>Goes to another page. The text must start with a slash, and may hold anything after that.</summary>
    public PageUrl WithPathAndQuery(string text)
    {
        var atFragment = text.Split('#', 2);
        var atQuery = atFragment[0].Split('?', 2);
        return this with
        {
            Prefix = PathString.Empty,
            Path = new PathString(atQuery[0]),
            Query = atQuery.Length == 1 ? QueryString.Empty : new QueryString("?" + atQuery[1]),
            Fragment = atFragment.Length == 1 ? FragmentString.Empty : new FragmentString("#" + atFragment[1]),
        };
    }

    /// <summary>The URL from the root on. Whatever its parts hold, it stays on the host and is fit for a header.</summary>
    public string ToLocalUrl()
    {
        var path = PathBase.ToUriComponent() + Prefix.ToUriComponent() + Path.ToUriComponent();

        // Browsers read //example.com as another site. They read /\example.com so too, but the backslash is escaped by now.
        return "/" + path.TrimStart('/') + EscapeUnprintable(Query.Value + Fragment.Value);
    }

    /// <summary>The URL as a link on a page of <paramref name="currentHost"/>.</summary>
    public string ToLink(HostString currentHost) =>
        Host == currentHost ? ToLocalUrl() : $"{Scheme}://{Host.ToUriComponent()}{ToLocalUrl()}";

    private static string EscapeUnprintable(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var isPrintableAscii = rune.Value is > ' ' and <= '~';
            escaped.Append(isPrintableAscii ? rune.ToString() : Uri.EscapeDataString(rune.ToString()));
        }

        return escaped.ToString();
    }
}
