using System.CommandLine;
using System.Text;
using Koine.Formats;
using Koine.Workbooks;

namespace Koine.Cli.Commands;

/// <summary>The arguments that both workbook commands take.</summary>
internal sealed class WorkbookArguments(KoineCommand command)
{
    public const long Megabyte = 1024 * 1024;

    private readonly Argument<string[]> _paths = command.AddPaths("BOOK", "Workbooks (.xlsx, .xlsm, .xltx, .xltm), or folders of them.");
    private readonly Option<string> _only = command.AddText("--only", "FILE", "Touch only these source texts: one a line, or a catalog.");
    private readonly Option<string> _maxUnpacked =
        command.AddText("--max-unpacked-size", "MB", "The most that a workbook may unpack to. [default: 1024]");

    public static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".xltx" or ".xltm";

    /// <summary>The catalogs among the paths. A shell expands <c>--catalog po/*.po</c> so that all but the first stand there.</summary>
    public List<string> StrayCatalogs(CommandContext context) =>
        [.. context.Get(_paths).Skip(1).Where(path => !IsWorkbook(path) && CatalogFormats.FromFileName(path) is not null)];

    /// <summary>The workbooks named, and those in and below the folders named.</summary>
    /// <param name="context">The running command.</param>
    /// <param name="isOutput">Tells, from a folder and a file in it, that the file is no master.</param>
    /// <param name="except">Arguments that mean something else.</param>
    public List<CatalogPath> Find(CommandContext context, Func<string, string, bool> isOutput, List<string> except)
    {
        if (context.Get(_paths) is not [_, ..] arguments || arguments.Contains(""))
        {
            throw new UsageException($"Name a workbook or a folder, as in 'koine workbook {command.Name} book.xlsx'.");
        }

        var books = arguments.Except(except).SelectMany(argument => Directory.Exists(argument)
            ? FindInFolder(context.Terminal, argument, isOutput)
            : [new CatalogPath(argument) { IsNamed = true }]);
        return [.. books.DistinctBy(book => Path.GetFullPath(book.Path), Paths.Comparer)];
    }

    public WorkbookOptions CreateOptions(CommandContext context, ReadOptions reading) => new()
    {
        Only = context.Get(_only) is { } list ? ReadList(list, reading.Limits) : null,
        SourceLanguage = reading.SourceLanguage,
        Limits = reading.Limits with
        {
            MaxUnpackedSize = context.GetNumber(_maxUnpacked, 1, 100_000) * Megabyte ?? reading.Limits.MaxUnpackedSize,
        },
    };

    private static List<CatalogPath> FindInFolder(Terminal terminal, string folder, Func<string, string, bool> isOutput)
    {
        // While a workbook is open, Excel keeps a lock file named ~$book.xlsx beside it.
        var files = Directory.GetFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(path => !Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal) && !isOutput(folder, path))
            .Order(StringComparer.Ordinal)
            .ToList();
        foreach (var other in files.Where(path => Path.GetExtension(path).ToLowerInvariant() is ".xls" or ".xlsb" or ".ods"))
        {
            terminal.Warn(other, "This file is skipped. Save it as an Excel workbook (.xlsx) to include it.");
        }

        var books = files.Where(IsWorkbook).Select(path => new CatalogPath(path) { Folder = folder }).ToList();
        return books.Count > 0
            ? books
            : throw new CatalogException(DiagnosticKind.FileAccess, "No workbook was found here. Check the path.", folder);
    }

    private static List<string> ReadList(string path, Limits limits)
    {
        var input = CatalogFile.Open(path, limits);
        if (CatalogFormats.FromFileName(path) is not null)
        {
            var catalogs = CatalogFile.ReadAll(input, new ReadOptions { Limits = limits });
            return [.. catalogs.SelectMany(catalog => catalog.Entries).Select(entry => entry.Source ?? entry.Key.Name)];
        }

        try
        {
            var strictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
            using var reader = new StreamReader(new MemoryStream(input.Content.ToArray()), strictUtf8);
            var lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            return [.. lines.SelectMany(line => new[] { line, line.Trim() })];
        }
        catch (DecoderFallbackException)
        {
            throw new CatalogException(DiagnosticKind.Encoding, "The list is not in UTF-8 or UTF-16. Save it as UTF-8.", path);
        }
    }
}
