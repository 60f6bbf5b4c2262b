using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Finds the catalogs of a repository, and the template of each.</summary>
/// <param name="root">The folder that koine.json is in, where its paths start.</param>
/// <param name="sourceLanguage">The language whose files are templates.</param>
internal sealed class CatalogDiscovery(string root, Language sourceLanguage)
{
    private const int NameFolders = 3;

    public List<CatalogSet> Find(string folder)
    {
        var files = CatalogFinder.Scan(Path.GetFullPath(folder));
        var templates = files.FindAll(file => Path.GetExtension(file) == ".pot");
        var sets = new List<(string Path, string? Template)>();
        foreach (var group in files.Except(templates).GroupBy(PatternOf))
        {
            if (IsCatalog(group.Key, [.. group]))
            {
                sets.Add((group.Key, FindTemplate(group.Key, group.First(), templates)));
            }
        }

        // A template without any language yet is where a new project starts.
        var unused = templates.Concat(files.Where(file => IsNeutralResources(file) && PatternOf(file) == file))
            .Where(template => !sets.Exists(set => set.Template == template));
        sets.AddRange([.. unused.Select(template => (NewLanguageFile.UsualPattern(template), (string?)template))]);
        var covered = sets.Where(set => LanguagePattern.IsPattern(set.Path))
            .SelectMany(set => new LanguagePattern(set.Path).FindFiles().Select(file => file.Path).Append(set.Template))
            .ToHashSet();
        sets.RemoveAll(set => covered.Contains(set.Path));

        var names = new HashSet<string>();
        return
        [
            .. sets.DistinctBy(set => set.Path).OrderBy(set => set.Path, StringComparer.Ordinal).Select(set => new CatalogSet
            {
                Name = NamesFor(Relative(set.Path)).First(names.Add),
                Path = Relative(set.Path),
                Template = set.Template is null ? null : Relative(set.Template),
            }),
        ];
    }

    private static bool IsNeutralResources(string file) =>
        Path.GetExtension(file) == ".resx" && TryRead(file) is [{ Entries.Count: > 0 }];

    // A path with "de" or "it" in it may be any data; a catalog is mostly text, and a table names its languages.
    private static bool IsCatalog(string pattern, List<string> files) => Path.GetExtension(pattern) switch
    {
        ".po" or ".xlf" or ".xliff" => true,
        ".csv" or ".tsv" when !LanguagePattern.IsPattern(pattern) => TryRead(pattern) is { Count: > 1 },
        _ => LanguagePattern.IsPattern(pattern)
            && files.Exists(file => TryRead(file) is [var first, ..] && first.Entries.Count > first.Literals.Count),
    };

    // A merge with the wrong template would make every translation obsolete, so a name that is no proof is not enough.
    private static bool Fits(string templatePath, string catalogPath) =>
        TryRead(templatePath) is [var template]
        && TryRead(catalogPath) is [var catalog]
        && 2 * catalog.Entries.Count(entry => template.Find(entry.Key) is not null) >= catalog.Entries.Count;

    private static IReadOnlyList<Catalog>? TryRead(string file)
    {
        try
        {
            return CatalogFile.ReadAll(file);
        }
        catch (CatalogException)
        {
            return null;
        }
    }

    private static string WithoutLanguage(string name) =>
        name.Replace(LanguagePattern.Slot, "", StringComparison.Ordinal).Trim('.', '_', '-');

    // For web/src/i18n/{language}.json: "i18n", then "src-i18n" if that is taken.
    private static IEnumerable<string> NamesFor(string pattern)
    {
        var words = Path.ChangeExtension(pattern, null).Split('/')
            .Select(WithoutLanguage)
            .Where(word => word is not ("" or "LC_MESSAGES"))
            .DefaultIfEmpty("messages")
            .ToList();
        return Enumerable.Range(1, Math.Min(NameFolders, words.Count))
            .Select(count => string.Join('-', words.TakeLast(count)))
            .Concat(Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{words[^1]}-{number}"));
    }

    // Folders above the repository say nothing about the language of a file in it.
    private string PatternOf(string file) =>
        LanguagePattern.Of(Relative(file)) is { } pattern ? Path.GetFullPath(pattern.Text, Path.GetFullPath(root)) : file;

    private string? FindTemplate(string pattern, string sample, List<string> templates)
    {
        var slot = pattern.IndexOf(LanguagePattern.Slot, StringComparison.Ordinal);
        var folder = Path.GetDirectoryName(slot < 0 ? pattern : pattern[..slot] + "x")!;
        if (Path.GetExtension(pattern) == ".po")
        {
            // gettext's template is named after the domain, and lies in or just above the folder of the languages.
            var domain = WithoutLanguage(Path.GetFileNameWithoutExtension(pattern));
            var near = templates
                .Where(template => template.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)
                    || Path.GetDirectoryName(template) == Path.GetDirectoryName(folder))
                .OrderBy(template => !template.StartsWith(folder, StringComparison.Ordinal))
                .ToList();
            var named = near.Find(template => Path.GetFileNameWithoutExtension(template) == domain);
            if ((named ?? near.Find(template => Fits(template, sample))) is { } found)
            {
                return found;
            }
        }

        return slot < 0 ? null : CatalogLoader.FindSourceOf(new LanguagePattern(pattern), sourceLanguage);
    }

    private string Relative(string path) => Path.GetRelativePath(root, path).Replace(Path.DirectorySeparatorChar, '/');
}
