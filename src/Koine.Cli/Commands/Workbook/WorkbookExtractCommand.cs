using System.CommandLine;
using Koine.Formats;
using Koine.Workbooks;

namespace Koine.Cli.Commands;

internal sealed class WorkbookExtractCommand : KoineCommand
{
    private readonly WorkbookArguments _books;
    private readonly Option<string> _output;
    private readonly Option<string> _to;
    private readonly Option<string> _sourceLanguage;
    private readonly Option<string> _maxFileSize;

    public WorkbookExtractCommand()
        : base("extract", "List the texts of workbooks as a template, with sheet and cell as references.")
    {
        _output = AddText("--output", "FILE", "The template to write. By default, a POT on standard output.", "-o");
        _to = AddText("--to", "FORMAT", "The template's format, if its name does not tell.");
        _sourceLanguage = AddText("--source-language", "TAG", "The language of the workbooks.");
        _maxFileSize = AddText("--max-file-size", "MB", "The largest file to accept. [default: 100]");
        _books = new WorkbookArguments(this);
    }

    public override string Examples => """
        koine workbook extract budget.xlsx -o budget.pot
        koine workbook extract masters/ -o workbooks.pot
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var output = context.Get(_output) ?? Paths.Standard;
        var books = _books.Find(context, (_, path) => Paths.AreSame(path, output), except: []);
        var maxFileSize = context.GetNumber(_maxFileSize, 1, 1000) * WorkbookArguments.Megabyte;
        var limits = new Limits { MaxFileSize = maxFileSize ?? Limits.Default.MaxFileSize };
        var reading = new ReadOptions { SourceLanguage = context.GetLanguage(_sourceLanguage), Limits = limits };
        var options = _books.CreateOptions(context, reading);
        var format = OutputPaths.FormatOf(output, context.GetFormat(_to), CatalogFormats.Pot);
        var template = WorkbookTexts.Extract(books.ConvertAll(book => CatalogFile.Open(book.Path, limits)), options);
        if (!books.Exists(book => Paths.AreSame(book.Path, output)))
        {
            RefuseToLoseTranslations(output, format);
        }

        var pending = PendingFile.Render(output, [template], new WriteOptions { Format = format });
        PendingFile.WriteAll(context.Terminal, [pending], books.Select(book => book.Path));
        var summary = $"{Wording.Count(template.Entries.Count, "text")} from {Wording.Count(books.Count, "workbook")}";
        context.Terminal.Summarize(output == Paths.Standard ? "koine" : output, summary);
        return ExitStatus.Success;
    }

    private static void RefuseToLoseTranslations(string output, ICatalogFormat format)
    {
        if (new FileInfo(output) is not { Exists: true, Length: > 0 })
        {
            return;
        }

        var entries = CatalogFile.ReadAll(output, new ReadOptions { Format = format }).SelectMany(catalog => catalog.Entries);
        if (entries.Any(entry => entry.HasTranslation && entry.Translation != (entry.Source ?? entry.Key.Name)))
        {
            var message = "This file holds translations, which a template would replace. "
                + "Extract to a new .pot, and update this file from it with 'koine merge'.";
            throw new CatalogException(DiagnosticKind.FileAccess, message, output);
        }
    }
}
