using System.Net;
using Microsoft.AspNetCore.Http;

namespace Koine.Server.Hosting;

/// <summary>Checks <c>--urls</c> before Kestrel sees it, which would take a mistyped host to mean every interface.</summary>
internal static class ListeningUrls
{
    public static string[] Parse(string urls)
    {
        var parsed = urls.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (parsed.Length == 0 || !Array.TrueForAll(parsed, IsPlain))
        {
            throw new ServerException(
                $"--urls '{urls}' is not an address to listen on. Write it like '{ServerSettings.DefaultUrl}', or with 0.0.0.0 for every "
                + "interface. A path goes in --path-base.");
        }

        return parsed;
    }

    private static bool IsPlain(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            return address is { Scheme: "http" or "https", PathBase: "", Port: >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort }
                && (address.Host is "localhost" or "*" or "+" || IPAddress.TryParse(address.Host, out _));
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
