using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Tells where each translated workbook goes.</summary>
internal sealed class WorkbookOutputs(string output, WorkbookCatalogs catalogs, bool hasFolderPerLanguage)
{
    private bool IsFolder =>
        Path.EndsInDirectorySeparator(output) || Directory.Exists(output) || (!Path.HasExtension(output) && output != Paths.Standard);

    // The output as a path, with slots, in which a folder ends in a separator.
    private string Pattern => IsFolder
        ? Path.Join(output, hasFolderPerLanguage && !LanguagePattern.IsPattern(output) ? LanguagePattern.Slot : "", "/")
        : output;

    /// <summary>Whether a file that was found in a folder lies where outputs go, and so is left from an earlier run.</summary>
    public bool Covers(string folder, string file) => catalogs.ByLanguage.Exists(language =>
    {
        var target = Path.GetFullPath(WithLanguage(Pattern, language.Key));
        var (start, end) = target.Split("{name}", 2) is [var before, var after] ? (before, after) : (target, "");
        bool Matches(string path) => path.StartsWith(start, StringComparison.Ordinal) && path.EndsWith(end, StringComparison.Ordinal);

        // Outputs that go above or beside the masters do not make the masters outputs.
        return Matches(Path.GetFullPath(file)) && !Matches(Path.GetFullPath(Path.Join(folder, "any.xlsx")));
    });

    public string For(CatalogPath book, IReadOnlyList<CatalogPath> books, Language? language)
    {
        var path = WithLanguage(new OutputPaths(Pattern, books).For(book, format: null), language);
        var canHoldAll = (IsFolder || books.Count == 1 || output.Contains("{name}", StringComparison.Ordinal))
            && (IsFolder || catalogs.ByLanguage.Count == 1 || LanguagePattern.IsPattern(output));
        if (!canHoldAll)
        {
            throw new UsageException($"There are several workbooks to write, but {output} is one file. Name a folder.");
        }

        if (FileIdentity.AreSame(book.Path, path))
        {
            throw new CatalogException(
                DiagnosticKind.FileAccess,
                "This is an input, and the output would replace it. Name another file.",
                path);
        }

        // Excel refuses a workbook with macros that is named .xlsx, and likewise for the other kinds.
        var (from, to) = (Path.GetExtension(book.Path), Path.GetExtension(path));
        return WorkbookArguments.IsWorkbook(book.Path) && path != Paths.Standard && !from.Equals(to, StringComparison.OrdinalIgnoreCase)
            ? throw new UsageException($"{book.Path} stays the kind of file it is, so the output's name must end in {from}.")
            : path;
    }

    private static string WithLanguage(string path, Language? language) => !LanguagePattern.IsPattern(path)
        ? path
        : path.Replace(LanguagePattern.Slot, language?.Tag ?? throw UnknownLanguage(), StringComparison.Ordinal);

    private static UsageException UnknownLanguage() =>
        new("The output needs each catalog's language, but one names none. Put it in the file's name, or give it with --language.");
}
