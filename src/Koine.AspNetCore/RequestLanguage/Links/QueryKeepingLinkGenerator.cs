using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Adds the language to the links of a request that named it in the query, unless a link names one itself.</summary>
internal sealed class QueryKeepingLinkGenerator(LinkGenerator inner) : LinkGenerator
{
    public static void Register(IServiceCollection services)
    {
        var original = services.Last(service => service.ServiceType == typeof(LinkGenerator) && !service.IsKeyedService);
        services.Remove(original);
        services.Add(ServiceDescriptor.Describe(
            typeof(LinkGenerator),
            provider => new QueryKeepingLinkGenerator(Create(original, provider)),
            original.Lifetime));
    }

    public override string? GetPathByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        KeepLanguage(httpContext, inner.GetPathByAddress(httpContext, address, values, ambientValues, pathBase, fragment, options));

    public override string? GetUriByAddress<TAddress>(
        HttpContext httpContext,
        TAddress address,
        RouteValueDictionary values,
        RouteValueDictionary? ambientValues = null,
        string? scheme = null,
        HostString? host = null,
        PathString? pathBase = null,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        KeepLanguage(
            httpContext,
            inner.GetUriByAddress(httpContext, address, values, ambientValues, scheme, host, pathBase, fragment, options));

    public override string? GetPathByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        inner.GetPathByAddress(address, values, pathBase, fragment, options);

    public override string? GetUriByAddress<TAddress>(
        TAddress address,
        RouteValueDictionary values,
        string scheme,
        HostString host,
        PathString pathBase = default,
        FragmentString fragment = default,
        LinkOptions? options = null) =>
        inner.GetUriByAddress(address, values, scheme, host, pathBase, fragment, options);

    private static LinkGenerator Create(ServiceDescriptor service, IServiceProvider provider) => (LinkGenerator)(service switch
    {
        { ImplementationType: { } type } => ActivatorUtilities.CreateInstance(provider, type),
        { ImplementationFactory: { } factory } => factory(provider),
        _ => service.ImplementationInstance!,
    });

    [return: NotNullIfNotNull(nameof(link))]
    private static string? KeepLanguage(HttpContext context, string? link)
    {
        if (link is null || context.Features.Get<RequestLanguageFeature>() is not { Source: QuerySource source } request)
        {
            return link;
        }

        var namesLanguage = source.IsIn(request.Url.WithPathAndQuery("/" + link).Query);
        return namesLanguage ? link : QueryHelpers.AddQueryString(link, source.Name, request.Language.Tag);
    }
}
