namespace Koine.AspNetCore.Localization;

/// <summary>A catalog with the namespace and language that its place in a folder gives it.</summary>
internal sealed record FolderCatalog(string Namespace, Language Language, Catalog Catalog, bool IsResx);
