using Koine.Checks;

namespace Koine.Extraction;

/// <summary>Checks source code against the catalogs of the source language.</summary>
public static class CodeChecker
{
    /// <summary>Finds unknown and unused keys, hard-coded text, and directives mixed with filters.</summary>
    /// <param name="checker">Gives each rule its severity.</param>
    /// <param name="paths">The files and folders of code.</param>
    /// <param name="sources">The catalogs that hold the keys. Without any, keys are not checked.</param>
    /// <param name="options">What to read, and what to let pass.</param>
    /// <exception cref="CatalogException">A path does not exist, or names a file of an unknown kind.</exception>
    public static IReadOnlyList<Finding> CheckCode(
        this Checker checker,
        IEnumerable<string> paths,
        IReadOnlyList<Catalog> sources,
        CodeCheckOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(checker);
        ArgumentNullException.ThrowIfNull(paths);
        ArgumentNullException.ThrowIfNull(sources);
        options ??= new CodeCheckOptions();

        var catalogFiles = sources.Select(source => source.Origin?.Input.Name).OfType<string>().Concat(options.CatalogFiles);
        var code = Extractor.Run(paths, new ScanSettings(options.Extraction) { IsChecking = true }, catalogFiles);
        var findings = new List<Finding>();
        foreach (var scan in code.Scans)
        {
            CheckFile(checker, scan, options, findings);
        }

        if (sources.Count > 0)
        {
            CheckKeys(checker, new KeyUsage(code, sources, options.UsedKeys), sources, findings);
        }

        return findings;
    }

    private static void CheckFile(Checker checker, FileScan scan, CodeCheckOptions options, List<Finding> findings)
    {
        void Report(CheckRule rule, FileSpan span, string message)
        {
            if (!scan.IsSilenced(span.Line))
            {
                checker.Report(rule, new Fault(message) { Span = span }, scan.File.Path, language: null, findings);
            }
        }

        foreach (var warning in scan.Warnings)
        {
            Report(
                warning.Kind == DiagnosticKind.Ambiguous ? BuiltInRules.ComputedKey : BuiltInRules.CodeSyntax,
                warning.Span,
                warning.Message);
        }

        foreach (var (text, span, _) in scan.Evidence!.MixedDirectives)
        {
            Report(
                BuiltInRules.DirectiveWithFilter,
                span,
                $"The directive is given {Phrases.Quote(text)}, which is translated already. Use the directive or the filter, not both.");
        }

        foreach (var (text, span, attribute) in scan.Evidence.HardCodedTexts.Where(found => !IsIgnored(found.Text, options)))
        {
            var place = attribute is null ? "" : $" in '{attribute}'";
            Report(BuiltInRules.HardCodedText, span, $"The text {Phrases.Quote(text)}{place} is not translated. Mark it for translation.");
        }
    }

    // "· Atlas" and "Atlas:" are still the name.
    private static bool IsIgnored(string text, CodeCheckOptions options) =>
        Wildcard.MatchesAny(options.IgnoredTexts, text)
        || Wildcard.MatchesAny(options.IgnoredTexts, text.Trim([.. text.Where(character => !char.IsLetterOrDigit(character))]));

    private static void CheckKeys(Checker checker, KeyUsage usage, IReadOnlyList<Catalog> sources, List<Finding> findings)
    {
        foreach (var message in usage.Unknown)
        {
            var key = new MessageKey(message.Namespace is null ? message.Key : $"{message.Namespace}:{message.Key}", message.Context);
            var fault = new Fault($"No catalog has the key {Phrases.Quote(key.ToString())}. Correct it, or add it to the source catalog.")
            {
                Key = key,
                Span = message.Span,

                // With a default text, users still see something that makes sense.
                AtMost = message.IsAnnotation || message.DefaultText is not null ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
            };
            checker.Report(BuiltInRules.UnknownKey, fault, message.File, language: null, findings);
        }

        foreach (var source in checker.IsOn(BuiltInRules.UnusedKey) ? sources : [])
        {
            foreach (var entry in source.Entries.Where(entry => !usage.IsUsed(entry, source)))
            {
                var fault = new Fault($"No code uses the key {Phrases.Quote(entry.Key.Name)}. Remove it, or declare it as used elsewhere.")
                {
                    Key = entry.Key,
                    Span = entry.Location,
                };
                checker.Report(BuiltInRules.UnusedKey, fault, source.Origin?.Input.Name, source.Language, findings);
            }
        }
    }
}
