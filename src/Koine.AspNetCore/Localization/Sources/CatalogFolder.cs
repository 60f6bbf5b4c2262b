using Koine.Formats;

namespace Koine.AspNetCore.Localization;

/// <summary>Finds the catalogs in a folder, and tells the namespace of each from its path.</summary>
internal static class CatalogFolder
{
    public static void Require(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException(
                $"The folder of translations '{folder}' does not exist. Check its name, and that it is copied when you publish.");
        }
    }

    /// <summary>The paths of the catalogs, relative to the folder.</summary>
    public static IEnumerable<string> List(string folder)
    {
        var paths = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path))
            .Where(path => CatalogFormats.FromFileName(path) is not null && !Steps(path).Any(step => step.StartsWith('.')))
            .ToHashSet();

        // An MO file beside its PO file can only be as new, or older.
        return paths.Where(path => !HasExtension(path, ".mo") || !paths.Contains(Path.ChangeExtension(path, ".po")))
            .Order(StringComparer.Ordinal);
    }

    /// <exception cref="CatalogException">The file has errors, or nothing tells its language.</exception>
    public static IReadOnlyList<FolderCatalog> Read(string folder, string path, ReadOnlyMemory<byte> content, Language defaultLanguage)
    {
        var isResx = HasExtension(path, ".resx");
        var (name, named) = Split(path, isResx);

        // A RESX file without a language is the neutral one, whatever the folders above it are called.
        var options = isResx ? new ReadOptions { Language = named ?? defaultLanguage } : null;
        var fullPath = Path.Combine(folder, path);
        return
        [
            .. CatalogFile.ReadAll(new CatalogInput(content, fullPath), options)
                .Select(catalog => new FolderCatalog(name, LanguageOf(catalog), catalog, isResx)),
        ];

        Language LanguageOf(Catalog catalog) =>
            catalog.Language ?? named ?? (HasExtension(path, ".pot") ? defaultLanguage : throw new CatalogException(
                DiagnosticKind.Ambiguous,
                "Neither the name nor the content tells the file's language. Name it like 'de.json' or 'de/common.json'.",
                fullPath));
    }

    /// <summary>Takes the language out of a path; the rest, joined by dots, is the namespace.</summary>
    private static (string Namespace, Language? Language) Split(string path, bool isResx)
    {
        var words = Steps(Path.ChangeExtension(path, null))
            .Where(step => step != "LC_MESSAGES")
            .SelectMany(step => step.Split('.'))
            .ToList();
        var language = CatalogFile.LanguageOf(path);
        var position = words.FindLastIndex(word => Language.TryParse(word, out var parsed) && parsed == language);
        if (isResx && (position != words.Count - 1 || !Path.GetFileNameWithoutExtension(path).Contains('.')))
        {
            return (string.Join('.', words), null);
        }

        if (position >= 0)
        {
            words.RemoveAt(position);
        }
        else if (language is not null)
        {
            // messages_pt_BR
            words[^1] = words[^1][..Math.Max(0, words[^1].Length - language.Tag.Length - 1)];
        }

        return (string.Join('.', words), language);
    }

    private static string[] Steps(string path) => path.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar);

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
