namespace Koine.Pages;

/// <summary>The base of all component types: blocks that any number of pages can show. Their text has no draft.</summary>
public abstract class PageComponent
{
    /// <summary>The component's key.</summary>
    public int Id { get; internal set; }

    /// <summary>What editors know it by, and what a template may show as its heading.</summary>
    public string Title { get; set; } = "";

    internal DateTime? DeletedAt { get; set; }

    /// <summary>Adds to <paramref name="context"/> what the template or a front end needs beside the component's fields.</summary>
    /// <param name="view">The page that shows the component.</param>
    /// <param name="context">The component's own context.</param>
    public virtual Task AddContextAsync(PageView view, IDictionary<string, object?> context) => Task.CompletedTask;
}
