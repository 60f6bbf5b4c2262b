using Koine.Formats;

namespace Koine.Cli;

/// <summary>Reads -o, which is a file, a folder that mirrors the inputs, or a pattern with <c>{language}</c> and <c>{name}</c>.</summary>
internal sealed class OutputPaths(string output, IReadOnlyList<CatalogPath> inputs)
{
    public const string Help = "A file, a folder, a pattern with {language} and {name}, or - for standard output.";

    private const string NameSlot = "{name}";

    /// <summary>Whether the output is a folder, and so tells no format.</summary>
    public bool IsFolder { get; } =
        Path.EndsInDirectorySeparator(output)
        || Directory.Exists(output)
        || (!Path.HasExtension(output) && !File.Exists(output) && output != Paths.Standard && inputs is not [{ IsNamed: true }]);

    private string CommonFolder => field ??= Paths.CommonFolder([.. inputs.Select(input => input.Path)]);

    /// <summary>Fills in the language of a catalog, spelled as in the path of its own file if that names it.</summary>
    public static string WithLanguage(string path, CatalogPath input, Language? language)
    {
        if (!LanguagePattern.IsPattern(path))
        {
            return path;
        }

        if (language is null)
        {
            var message = $"The output {path} needs a language, but neither this file nor its path names one. Give it with --language.";
            throw new CatalogException(DiagnosticKind.Ambiguous, message, input.Path);
        }

        var match = input.Match ?? LanguagePattern.Of(input.Path)?.FindFiles().Find(file => Paths.AreSame(file.Path, input.Path));
        return match is not null && IsSpellingOf(match, language) && IsGettext(path) == IsGettext(input.Path)
            ? path.Replace(LanguagePattern.Slot, match.Spelling, StringComparison.Ordinal)
            : new LanguagePattern(path).PathFor(language);
    }

    /// <summary>The path for an input. It may still hold <c>{language}</c>.</summary>
    /// <param name="input">The file that the output is made from.</param>
    /// <param name="format">The format that gives a file in a folder its extension; null to keep the input's.</param>
    public string For(CatalogPath input, ICatalogFormat? format)
    {
        if (!IsFolder)
        {
            return output.Replace(NameSlot, Path.GetFileNameWithoutExtension(input.Path), StringComparison.Ordinal);
        }

        var hasOneFolder = inputs.All(other => other.Folder == input.Folder);
        var path = Path.Join(output, Path.GetRelativePath((hasOneFolder ? input.Folder : null) ?? CommonFolder, input.Path));
        return format is null ? path : Path.ChangeExtension(path, format.Extensions[0]);
    }

    /// <summary>An output's format: the one asked for, the catalog's own if the name allows, or that of the name.</summary>
    public static ICatalogFormat FormatOf(string path, ICatalogFormat? asked, ICatalogFormat own)
    {
        var keepsOwn = path == Paths.Standard || own.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
        return asked ?? (keepsOwn ? own : CatalogFormats.FromFileName(path)) ?? throw new CatalogException(
            DiagnosticKind.Unsupported,
            $"The name does not tell which format to write. Use a known extension, or --to with one of: {Wording.FormatNames}.",
            path);
    }

    // A table's name says nothing about its other columns.
    private static bool IsSpellingOf(PatternMatch match, Language language) =>
        match.Language == language || CatalogFormats.FromFileName(match.Path)?.Features.HasFlag(FormatFeatures.ManyLanguages) != true;

    private static bool IsGettext(string path) => Path.GetExtension(path) is ".po" or ".mo";
}
