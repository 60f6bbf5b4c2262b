using Koine.Extraction;
using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>One run of <c>koine extract</c>.</summary>
/// <param name="terminal">Where it talks.</param>
/// <param name="output">The path to write, which may hold <c>{namespace}</c>.</param>
/// <param name="chosenFormat">The format that --to names.</param>
internal sealed class ExtractJob(Terminal terminal, string output, ICatalogFormat? chosenFormat)
{
    private const string NamespaceSlot = "{namespace}";
    private const int MaxListedChanges = 20;

    public required ExtractionOptions Options { get; init; }

    public required Language SourceLanguage { get; init; }

    public bool WritesFiles { get; init; }

    public bool WritesLines { get; init; }

    public bool Sorts { get; init; }

    public bool RemovesUnused { get; init; }

    public IReadOnlyList<string> UsedKeys { get; init; } = [];

    public ExitStatus Run(string[] paths, bool onlyChecks)
    {
        if (Array.Exists(paths, path => File.Exists(path) && output != Paths.Standard && Paths.AreSame(path, output)))
        {
            throw new CatalogException(
                DiagnosticKind.FileAccess,
                "This is an input, and the output would replace it. Name another file.",
                output);
        }

        var code = Extractor.Run(paths, new ScanSettings(Options) { IsChecking = RemovesUnused }, skipped: [output]);
        terminal.Report(code.Diagnostics);
        if (code.FileCount == 0)
        {
            throw new UsageException($"There is no source file in {string.Join(", ", paths)}. Check the path, .gitignore and --extension.");
        }

        if (RemovesUnused && code.Diagnostics.FirstOrDefault(warning => warning.Kind != DiagnosticKind.Ambiguous) is { } unread)
        {
            throw new UsageException($"--remove-unused could remove keys that {unread.File} uses. Correct or exclude that file first.");
        }

        var targets = SplitByNamespace(code).Select(part => Prepare(part.Key, part.Value, code)).ToList();
        if (onlyChecks)
        {
            return targets.FindAll(ReportIfStale).Count > 0 ? ExitStatus.Findings : ExitStatus.Success;
        }

        PendingFile.WriteAll(terminal, targets.ConvertAll(target => target.File));
        targets.ForEach(target => Summarize(target, code));
        return ExitStatus.Success;
    }

    private Dictionary<string, List<FoundMessage>> SplitByNamespace(ExtractionResult code)
    {
        List<FoundMessage> messages = Sorts
            ? [.. code.Messages.OrderBy(
                message => message.Key,
                StringComparer.OrdinalIgnoreCase).ThenBy(message => message.Key, StringComparer.Ordinal)]
            : [.. code.Messages];
        if (!output.Contains(NamespaceSlot, StringComparison.Ordinal))
        {
            // In locales/en/common.json, the keys of the namespace "common" need no prefix.
            var own = Path.GetFileNameWithoutExtension(output);
            return new()
            {
                [output] = messages.ConvertAll(message => message.Namespace == own ? message with { Namespace = null } : message),
            };
        }

        if (messages.Find(message => message.Namespace?.Split('/', '\\').Any(step => step is "" or "..") == true) is { } stray)
        {
            throw new CatalogException(
                DiagnosticKind.Unsupported,
                $"The namespace '{stray.Namespace}' cannot be a file's name. Rename it.",
                stray.File,
                stray.Span);
        }

        return messages
            .GroupBy(
                message => output.Replace(NamespaceSlot, message.Namespace ?? TemplateBuilder.DefaultNamespace, StringComparison.Ordinal))
            .ToDictionary(group => group.Key, group => group.Select(message => message with { Namespace = null }).ToList());
    }

    private Target Prepare(string path, List<FoundMessage> messages, ExtractionResult code)
    {
        var existing = ReadExisting(path);
        var format = chosenFormat
            ?? existing?.Origin?.Format
            ?? (path == Paths.Standard ? CatalogFormats.Pot : CatalogFormats.FromFileName(path));
        if (format is null || format == CatalogFormats.Mo || format == CatalogFormats.AngularGettext)
        {
            var fault = format is null ? "The name does not tell which format to write." : "This format holds translations alone.";
            throw new CatalogException(DiagnosticKind.Unsupported, $"{fault} Use an extension such as .pot or .json, or give --to.", path);
        }

        var isFlat = existing is not null && !existing.Entries.Any(entry => entry.Key.IsNested) && existing.Entries.Any(IsDottedPath);
        var builder = new TemplateBuilder(code.BaseFolder, format)
        {
            WritesFiles = WritesFiles,
            WritesLines = WritesLines,
            Nests = !isFlat,
        };
        var template = builder.Build(messages);
        terminal.Report(template.Diagnostics);
        if (format != CatalogFormats.Pot && format != CatalogFormats.Po)
        {
            template.SourceLanguage = SourceLanguage;
            template.Language = format.Features.HasFlag(FormatFeatures.Source) ? null : SourceLanguage;
        }

        TemplateUpdate? update = null;
        if (existing is not null)
        {
            var usage = RemovesUnused ? new KeyUsage(code, [existing], UsedKeys) : null;
            update = new TemplateUpdate(existing, template, entry => usage?.IsUsed(entry, existing) == false);
        }

        var file = PendingFile.Render(path, [update?.Result ?? template], new WriteOptions { Format = format });
        return new Target(file, template, update);
    }

    private static bool IsDottedPath(CatalogEntry entry) =>
        entry.Key.Name.Contains('.') && TemplateBuilder.CanNest(entry.Key.Name, _ => false);

    private Catalog? ReadExisting(string path)
    {
        if (path == Paths.Standard || new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        var catalogs = CatalogFile.ReadAll(path, new ReadOptions { Format = chosenFormat, Limits = Options.Limits });
        if (catalogs is [var only] && !IsTranslation(only))
        {
            terminal.Report(only.Diagnostics.Where(diagnostic => diagnostic.Kind != DiagnosticKind.PluralForms));
            return only;
        }

        throw new CatalogException(
            DiagnosticKind.Unsupported,
            "The file holds translations, so it was left as it is. Extract to a template, "
            + "and bring this file up to date with 'koine merge'. If it is in the language of the code, say so with --source-language.",
            path);
    }

    private bool IsTranslation(Catalog catalog) =>
        catalog.Entries.Concat(catalog.Obsolete).FirstOrDefault(entry => entry.HasTranslation) is { } translated
        && (catalog.Language is { } language ? language.Code != SourceLanguage.Code : translated.Source is not null);

    private bool ReportIfStale(Target target)
    {
        if (target.Update is not { } update)
        {
            terminal.Report(
                new Diagnostic(
                    DiagnosticSeverity.Error,
                    DiagnosticKind.FileAccess,
                    "The file does not exist. Run 'koine extract' without --check.",
                    target.File.Path));
            return true;
        }

        List<string> changes =
        [
            .. update.Added.Select(entry => $"+ {entry.Key}"),
            .. update.Removed.Select(entry => $"- {entry.Key}"),
            .. update.Changed.Select(entry => $"~ {entry.Key}"),
        ];
        foreach (var change in changes.Take(MaxListedChanges))
        {
            terminal.Output.WriteLine(Terminal.Printable($"{target.File.Path}: {change}"));
        }

        if (changes.Count == 0)
        {
            terminal.Summarize(target.File.Path, "is up to date");
            return false;
        }

        var message = $"The file is out of date in {Wording.Count(changes.Count, "message")}. Run 'koine extract' without --check.";
        terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Unsupported, message, target.File.Path));
        return true;
    }

    private void Summarize(Target target, ExtractionResult code)
    {
        var summary = $"{Wording.Count(target.Template.Entries.Count, "message")} from {Wording.Count(code.FileCount, "file")}";
        if (target.Update is { } update)
        {
            summary += $"; {update.Added.Count} added, {update.Removed.Count} removed";
            summary += update.Kept.Count == 0
                ? ""
                : $", {update.Kept.Count} kept that code does not name{(RemovesUnused ? "" : " (see --remove-unused)")}";
        }

        terminal.Summarize(target.File.Path == Paths.Standard ? "koine" : target.File.Path, summary);
    }

    private sealed record Target(PendingFile File, Catalog Template, TemplateUpdate? Update);
}
