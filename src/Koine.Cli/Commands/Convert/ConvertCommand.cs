using System.CommandLine;
using Koine.Formats;

namespace Koine.Cli.Commands;

internal sealed class ConvertCommand : KoineCommand
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string> _source;
    private readonly Option<string> _to;
    private readonly Option<bool> _includeDrafts;
    private readonly Option<string> _missing;
    private readonly Option<string> _width;
    private readonly Option<bool> _strict;
    private readonly ReadArguments _reading;

    public ConvertCommand()
        : base("convert", "Write catalogs in another format, and say what that format cannot hold.")
    {
        _paths = AddPaths("IN OUT", "One or more inputs, then the output. " + OutputPaths.Help);
        _source = AddText("--source", "FILE", "The source-language file of a monolingual format, such as en.json.");
        _to = AddText("--to", "FORMAT", "The output's format, if its name does not tell.");
        _includeDrafts = AddFlag("--include-drafts", "Write drafts even where the format cannot mark them.", "--use-fuzzy");
        _missing = AddText("--missing", "omit|empty|source|marked", "What a monolingual format gets for a missing text. [default: omit]");
        _width = AddText("--width", "N", "The column at which PO lines wrap; 0 for never.");
        _strict = AddFlag("--strict", "Write nothing, and exit with 1, if anything would be dropped.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine convert de.json de.po --source en.json
        koine convert de.po de.json
        koine convert locales/ all-languages.csv
        koine convert all-languages.csv 'locales/{language}.json'
        """;

    public override ExitStatus Run(CommandContext context)
    {
        if (context.Get(_paths) is not [_, .., { Length: > 0 } output] paths)
        {
            throw new UsageException("Name the input and the output, as in 'koine convert de.po de.json'.");
        }

        var loader = _reading.CreateLoader(context);
        var inputs = loader.Find(paths[..^1]);
        var source = context.Get(_source);
        var options = new WriteOptions
        {
            Format = context.GetFormat(_to),
            IncludeDrafts = context.Get(_includeDrafts),
            Missing = context.GetMissingText(_missing) ?? MissingText.Omit,
            LineWidth = context.GetNumber(_width, 0, 10_000),
        };
        var outputs = new OutputPaths(output, inputs);
        if (outputs.IsFolder && options.Format is null)
        {
            throw new UsageException($"{output} is a folder, so say which format to write with --to, or name a file.");
        }

        var files = Batch.Run(context.Terminal, "Reading", inputs, loader.Load);
        context.Terminal.Report(files.SelectMany(file => file.Diagnostics));
        var original = source is null ? null : loader.LoadSource(source, inputs[0]);
        var targets =
            from file in files
            from catalog in file.Chosen
            let path = OutputPaths.WithLanguage(outputs.For(file.File, options.Format), file.File, catalog.Language)
            group original is null ? catalog : catalog.WithSource(original) by path;
        var pending = Batch.Run(context.Terminal, "Converting", targets.ToList(), target => Render(target.Key, [.. target], options));

        var losses = pending.SelectMany(file => file.Output.Diagnostics).Where(found => found.Kind == DiagnosticKind.Dropped).ToList();
        if (context.Get(_strict) && losses.Count > 0)
        {
            context.Terminal.Report(losses.Select(loss => loss with { Severity = DiagnosticSeverity.Error }));
            return ExitStatus.Findings;
        }

        // A file may be rewritten onto itself, but no other input is ever replaced.
        var kept = inputs.Select(input => input.Path).Where(path => inputs.Count > 1 || files[0].Chosen.Count < files[0].All.Count);
        PendingFile.WriteAll(context.Terminal, pending, source is null ? kept : kept.Append(source));
        return ExitStatus.Success;
    }

    private static PendingFile Render(string path, List<Catalog> catalogs, WriteOptions options)
    {
        var format = OutputPaths.FormatOf(path, options.Format, catalogs[0].Origin!.Format);
        var isOwnInput = path != Paths.Standard && catalogs.Exists(catalog => Paths.AreSame(catalog.Origin!.Input.Name!, path));
        if (!format.Features.HasFlag(FormatFeatures.ManyLanguages) && catalogs.Count > 1)
        {
            catalogs = [ChooseOne(catalogs, path)];
        }
        else if (IsTable(format) && Paths.HasContent(path))
        {
            var columns = CatalogFile.ReadAll(path, new ReadOptions { Format = format });
            catalogs = WithOtherColumns(catalogs, columns);

            // Translators add remarks and sheets to a table, and those stay.
            options = options with { Table = isOwnInput || columns.Count == 0 ? null : columns[0].Origin };
        }

        var pending = PendingFile.Render(path, catalogs, options with { Format = format });
        return isOwnInput ? pending : ReplacedTexts.Report(pending, format);
    }

    // The output's name may say which language of a table is wanted, and a table of source and translation has only one.
    private static Catalog ChooseOne(List<Catalog> catalogs, string path)
    {
        var named = catalogs.FindAll(catalog => catalog.Language is { } language && language == CatalogFile.LanguageOf(path));
        var candidates = named.Count > 0 ? named : catalogs.FindAll(catalog => catalog.Language != catalog.SourceLanguage);
        if (candidates is [var only] && catalogs.TrueForAll(catalog => catalog.Origin!.Input == only.Origin!.Input))
        {
            return only;
        }

        throw new UsageException(
            $"{path} holds one language, but the input has {string.Join(", ", catalogs.Select(catalog => catalog.Language))}. "
            + "Choose one with --language, or put {language} in the output's name.");
    }

    private static bool IsTable(ICatalogFormat format) =>
        format.Features.HasFlag(FormatFeatures.ManyLanguages) && format != CatalogFormats.AngularGettext;

    // Writing German into a table must not wipe out its French.
    private static List<Catalog> WithOtherColumns(List<Catalog> catalogs, IReadOnlyList<Catalog> columns)
    {
        bool IsWritten(Catalog column) => catalogs.Exists(catalog => catalog.Language == column.Language);

        return columns.All(IsWritten)
            ? catalogs
            : [.. columns.Select(column => catalogs.Find(catalog => catalog.Language == column.Language) ?? column).Union(catalogs)];
    }
}
