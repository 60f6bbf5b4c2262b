namespace Koine.AspNetCore.Localization;

/// <summary>Whose text a localizer serves: a type's or a view's.</summary>
/// <param name="FullName">The name with its root namespace, such as <c>Shop.Controllers.HomeController</c>.</param>
/// <param name="Namespaces">The names that its own text may be filed under, the most exact first.</param>
/// <param name="Resources">Its compiled RESX files.</param>
internal sealed record TextScope(string FullName, IReadOnlyList<string> Namespaces, CompiledResources Resources);
