using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace Koine.Server.Hosting;

/// <summary>Lets the server see a request as it reached the proxy.</summary>
internal static class Proxying
{
    public static PathString ParsePathBase(string? text)
    {
        var path = text?.Trim('/') ?? "";
        if (!path.All(character => char.IsAsciiLetterOrDigit(character) || character is '/' or '-' or '_' or '.' or '~'))
        {
            throw new ServerException($"--path-base '{text}' is not a plain path. Write it like '/translations'.");
        }

        return path.Length == 0 ? PathString.Empty : new PathString("/" + path);
    }

    public static IPNetwork ParseNetwork(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        return IPAddress.TryParse(text, out var address) && text.AsSpan().ContainsAny('.', ':')
            ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
            : throw new ServerException($"--trust-proxy '{text}' is no address or network. Write it like '127.0.0.1' or '10.0.0.0/8'.");
    }

    public static void UseProxy(this WebApplication app, IReadOnlyList<IPNetwork> trusted, PathString pathBase)
    {
        if (trusted.Count > 0)
        {
            // Not even loopback is believed unasked: a proxy that passes a client's own header on would defeat the rate limit.
            var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
            options.KnownProxies.Clear();
            options.KnownIPNetworks.Clear();
            foreach (var network in trusted)
            {
                options.KnownIPNetworks.Add(network);
            }

            app.UseForwardedHeaders(options);
        }

        var hasWarned = trusted.Count > 0;
        app.Use((HttpContext context, RequestDelegate next) =>
        {
            var request = context.Request;
            if (!hasWarned && request.Headers.ContainsKey("X-Forwarded-For"))
            {
                hasWarned = true;
                app.Logger.ProxyNotTrusted(context.Connection.RemoteIpAddress);
            }

            // Some proxies pass the path base on and some strip it. Links and cookies need it either way.
            if (pathBase.HasValue)
            {
                request.Path = request.Path.StartsWithSegments(pathBase, out var rest) ? rest : request.Path;
                request.PathBase = pathBase;
            }

            return next(context);
        });
    }
}
