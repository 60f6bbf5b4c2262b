using System.Reflection;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace Koine.Pages.Types;

/// <summary>A <see cref="SubRouteAttribute"/>, ready to be matched.</summary>
internal sealed class SubRoute
{
    private const int CatchAllDepth = 32;

    private readonly RoutePattern _pattern;
    private readonly TemplateMatcher _matcher;

    private SubRoute(SubRouteAttribute declared, RoutePattern pattern)
    {
        _pattern = pattern;
        _matcher = new TemplateMatcher(new RouteTemplate(pattern), new RouteValueDictionary(pattern.Defaults));
        Key = declared.Key;
        Template = declared.Template;
        Policy = declared.Policy ?? (declared.RequiresSignIn ? "" : null);
    }

    public string Key { get; }

    public string Template { get; }

    /// <inheritdoc cref="Page.Policy"/>
    public string? Policy { get; }

    public int Depth => _pattern.Parameters.Any(parameter => parameter.IsCatchAll) ? CatchAllDepth : _pattern.PathSegments.Count;

    /// <summary>A type's sub-routes, in the order in which routing would prefer them.</summary>
    public static List<SubRoute> AllOf(Type type) =>
    [
        .. type.GetCustomAttributes<SubRouteAttribute>(inherit: true)
            .Select(declared => new SubRoute(declared, Parse(type, declared)))
            .OrderBy(route => RoutePrecedence.ComputeInbound(route._matcher.Template)),
    ];

    /// <summary>The route's values, or null if it does not match what follows a page's path.</summary>
    public RouteValueDictionary? Match(string rest, HttpContext http)
    {
        var values = new RouteValueDictionary();
        if (!_matcher.TryMatch(new PathString(rest), values))
        {
            return null;
        }

        var policies = http.RequestServices.GetRequiredService<ParameterPolicyFactory>();
        foreach (var parameter in _pattern.Parameters)
        {
            var constraints = parameter.ParameterPolicies.Select(policy => policies.Create(parameter, policy)).OfType<IRouteConstraint>();
            if (!constraints.All(constraint => constraint.Match(http, route: null, parameter.Name, values, RouteDirection.IncomingRequest)))
            {
                return null;
            }
        }

        return values;
    }

    private static RoutePattern Parse(Type type, SubRouteAttribute declared)
    {
        try
        {
            return RoutePatternFactory.Parse(declared.Template);
        }
        catch (RoutePatternException error)
        {
            throw new InvalidOperationException($"The sub-route '{declared.Key}' of '{type.Name}' cannot be read. {error.Message}", error);
        }
    }
}
