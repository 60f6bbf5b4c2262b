namespace Koine.Pages;

/// <summary>A component on the page that is being shown.</summary>
public sealed class ComponentView
{
    internal ComponentView(PageComponent component) => Component = component;

    /// <summary>The component, in the request's language.</summary>
    public PageComponent Component { get; }

    /// <summary>What its hook added. Its template finds this in <c>ViewData</c>.</summary>
    public IDictionary<string, object?> Context { get; } = new Dictionary<string, object?>();
}
