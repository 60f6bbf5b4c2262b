namespace Koine.Checks;

/// <summary>Finds faults in translations: in one text as it is typed, or in whole catalogs. It is safe to share between threads.</summary>
public sealed class Checker
{
    private readonly MessageRule[] _messageRules;
    private readonly CatalogRule[] _catalogRules;

    /// <summary>Creates a checker with Koine's rules and those in the options.</summary>
    /// <exception cref="ArgumentException">The options name an unknown rule, or hold a malformed regular expression.</exception>
    public Checker(CheckOptions? options = null)
    {
        Options = options ?? new CheckOptions();
        Rules = [.. BuiltInRules.All(Options), .. Options.Rules];

        var names = new HashSet<string>();
        if (Rules.FirstOrDefault(rule => !names.Add(rule.Name)) is { } repeated)
        {
            throw new ArgumentException($"There are two rules named '{repeated.Name}'. Rename one.");
        }

        if (Options.Severities.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw new ArgumentException($"There is no rule '{unknown}'. Use one of: {string.Join(", ", Rules)}.");
        }

        _messageRules = [.. Rules.Where(IsOn).OfType<MessageRule>()];
        _catalogRules = [.. Rules.Where(IsOn).OfType<CatalogRule>()];
    }

    /// <summary>Every rule, on or off.</summary>
    public IReadOnlyList<CheckRule> Rules { get; }

    internal CheckOptions Options { get; }

    /// <summary>The severity of a rule under this checker's options; null if it is off.</summary>
    public DiagnosticSeverity? SeverityOf(CheckRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        return Options.Severities.TryGetValue(rule.Name, out var chosen)
            ? chosen
            : rule.Severity ?? (rule.IsAskedFor(Options) ? DiagnosticSeverity.Error : null);
    }

    /// <summary>Runs the message rules on one translation.</summary>
    public IReadOnlyList<Finding> CheckText(string source, string translation, Language language, Language? sourceLanguage = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(translation);
        return CheckMessage(
            new CatalogEntry(new MessageKey(source)) { Source = source, Translation = translation },
            language,
            sourceLanguage);
    }

    /// <summary>Runs the message rules on an entry's translation or plural forms, against its source texts if it has them.</summary>
    /// <param name="entry">The entry. Its flags may give the syntax (<c>c-format</c>) and a length (<c>max-length:20</c>).</param>
    /// <param name="language">The language of the translation.</param>
    /// <param name="sourceLanguage">The language of the source texts, if known.</param>
    /// <param name="projectSyntax">What <see cref="Message.DetectSyntax(IEnumerable{string})"/> says of all source texts, if known.</param>
    public IReadOnlyList<Finding> CheckMessage(
        CatalogEntry entry,
        Language language,
        Language? sourceLanguage = null,
        MessageSyntax? projectSyntax = null)
    {
        ArgumentNullException.ThrowIfNull(entry);
        ArgumentNullException.ThrowIfNull(language);
        var findings = new List<Finding>();
        var reader = new MessageReader(Options, projectSyntax ?? MessageSyntax.Plain, sourceLanguage);
        if (reader.ReadTranslation(entry, original: null, language) is { } message)
        {
            RunMessageRules(message, file: null, DiagnosticSeverity.Error, findings);
        }

        return findings;
    }

    /// <summary>Runs all rules on the catalogs of one set of messages. Findings come catalog by catalog, the source first.</summary>
    /// <param name="source">The catalog of the source language, or a template; null if the translations hold their source texts.</param>
    /// <param name="translations">The catalogs of the other languages.</param>
    public IReadOnlyList<Finding> CheckCatalogs(Catalog? source, params IReadOnlyList<Catalog> translations)
    {
        ArgumentNullException.ThrowIfNull(translations);
        var set = new CatalogSetReader(source, translations, Options);
        var findings = new List<Finding>();
        if (source is not null)
        {
            RunRules(set.ReadSource(), findings);
        }

        foreach (var catalog in translations)
        {
            RunRules(set.ReadTranslations(catalog), findings);
        }

        return findings;
    }

    internal bool IsOn(CheckRule rule) => SeverityOf(rule) is not null;

    /// <summary>Adds a rule's fault to the findings, unless the rule is off.</summary>
    internal void Report(CheckRule rule, Fault fault, string? file, Language? language, List<Finding> findings)
    {
        if (SeverityOf(rule) is not { } severity)
        {
            return;
        }

        var isLowered = fault.AtMost < severity && !Options.Severities.ContainsKey(rule.Name);
        findings.Add(new Finding(rule.Name, isLowered ? fault.AtMost : severity, fault.Message)
        {
            File = file,
            Span = fault.Span,
            Language = language,
            Key = fault.Key,
            Fix = fault.Fix,
        });
    }

    /// <summary>Reports what a format's reader had to say.</summary>
    internal void Report(Diagnostic diagnostic, string? file, Language? language, List<Finding> findings)
    {
        var fault = new Fault(diagnostic.Message) { Key = diagnostic.Key, Span = diagnostic.Span, AtMost = diagnostic.Severity };
        var (rule, reported) = diagnostic.Kind switch
        {
            DiagnosticKind.DuplicateKey => (BuiltInRules.DuplicateKey, fault with { AtMost = DiagnosticSeverity.Error }),
            DiagnosticKind.PluralForms => (BuiltInRules.PluralForms, fault),
            _ => (BuiltInRules.Syntax, fault),
        };
        Report(rule, reported, diagnostic.File ?? file, language, findings);
    }

    private void RunRules(CheckedCatalog subject, List<Finding> findings)
    {
        var catalog = subject.Catalog;
        var file = catalog.Origin?.Input.Name;
        foreach (var diagnostic in catalog.Diagnostics)
        {
            Report(diagnostic, file, catalog.Language, findings);
        }

        if (PluralFormsRule.CheckHeader(catalog) is { } header)
        {
            Report(BuiltInRules.PluralForms, header, file, catalog.Language, findings);
        }

        foreach (var message in subject.Messages)
        {
            // Users never see a draft, so it must not fail a build.
            RunMessageRules(message, file, message.Entry.IsFuzzy ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error, findings);
        }

        foreach (var rule in _catalogRules)
        {
            foreach (var fault in rule.Check(subject))
            {
                Report(rule, fault, file, catalog.Language, findings);
            }
        }
    }

    private void RunMessageRules(CheckedMessage message, string? file, DiagnosticSeverity atMost, List<Finding> findings)
    {
        var entry = message.Entry;
        foreach (var rule in _messageRules)
        {
            foreach (var fault in rule.Check(message))
            {
                var placed = fault with
                {
                    Key = entry.Key,
                    Span = entry.TranslationLocation.IsKnown && !message.IsFromCode ? entry.TranslationLocation : entry.Location,
                    AtMost = fault.AtMost < atMost ? fault.AtMost : atMost,
                };
                Report(rule, placed, file, message.Language, findings);
            }
        }
    }
}
