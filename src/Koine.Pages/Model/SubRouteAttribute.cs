using System.Diagnostics.CodeAnalysis;

namespace Koine.Pages;

/// <summary>Gives every page of a type a further URL below its own, which also accepts forms.</summary>
/// <param name="key">What <see cref="PageView.SubRoute"/> will be.</param>
/// <param name="template">A route template, such as <c>/update/{id:int}</c>.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class SubRouteAttribute(string key, [StringSyntax("Route")] string template) : Attribute
{
    /// <summary>What <see cref="PageView.SubRoute"/> will be.</summary>
    public string Key => key;

    /// <summary>The route template.</summary>
    public string Template => template;

    /// <summary>Whether visitors must be signed in, beside whatever the page itself requires.</summary>
    public bool RequiresSignIn { get; set; }

    /// <summary>An authorization policy that visitors must meet, beside whatever the page itself requires.</summary>
    public string? Policy { get; set; }
}
