namespace Koine.Cli.Commands;

/// <summary>Tells the namespace of each file from its path alone, so that it is the same whichever other files a run names.</summary>
internal sealed class FileNamespaces(CatalogLoader loader, string? asked)
{
    private readonly Dictionary<string, string> _owners = [];

    /// <exception cref="UsageException">Another set of files has that namespace, and their keys would overwrite each other.</exception>
    public string Of(CatalogPath file)
    {
        var pattern = FileSets.PatternOf(Path.GetFullPath(file.Path)).Replace(Path.DirectorySeparatorChar, '/');
        var name = asked ?? (file.Set ?? loader.FindSet(file))?.Namespace ?? FromPattern(pattern);
        if (!pattern.EndsWith(".pot", StringComparison.OrdinalIgnoreCase) && !_owners.TryAdd(name, pattern) && _owners[name] != pattern)
        {
            throw new UsageException(
                $"{Paths.Display(_owners[name])} and {Paths.Display(pattern)} would share {Describe(name)}. "
                + "Give each its own, with --namespace or as 'namespace' in koine.json.");
        }

        return name;
    }

    public static string Describe(string name) => name.Length == 0 ? "the default namespace" : $"the namespace '{name}'";

    private static string FromPattern(string pattern)
    {
        var steps = pattern.Split('/');
        var name = Path.GetFileNameWithoutExtension(steps[^1]).Replace(LanguagePattern.Slot, "", StringComparison.Ordinal);
        name = name.Replace("..", ".", StringComparison.Ordinal).Trim('.', '_', '-');

        // As ASP.NET Core names them: Resources/Views/Home/Index.de.resx is Views.Home.Index.
        if (FileSets.IsResx(pattern) && Array.LastIndexOf(steps, "Resources") is >= 0 and var folder)
        {
            return string.Join('.', [.. steps[(folder + 1)..^1], name]);
        }

        // The default domain of gettext, the default namespace of i18next, and the usual prefix of angular-translate.
        return name is "messages" or "translation" or "locale" ? "" : name;
    }
}
