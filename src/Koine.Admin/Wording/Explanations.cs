using Koine.Checks;

namespace Koine.Admin.Wording;

/// <summary>
/// Checks, formats and sources word their messages in English, with the names and places that are at fault. Whoever uses the editor in
/// another language is first told in that language what kind of fault it is and what to do.
/// </summary>
internal static class Explanations
{
    /// <summary>An English message, under a summary for those who do not use the editor in English.</summary>
    public static string Explain(this EditorLocalizer localizer, string summary, string english) =>
        localizer.IsEnglish ? english : $"{summary}\n{english}";

    public static string Explain(this EditorLocalizer localizer, UnitProblem problem) =>
        problem is { Kind: UnitProblemKind.Invalid, Current.MaxLength: { } limit, Edit.Text.Length: var length } && length > limit
            ? localizer["“{0}” has {1} characters, but the limit is {2}. Shorten it.", problem.Current.Key, length, limit]
            : localizer.Explain(localizer.Summarize(problem.Kind), problem.Message);

    public static string Explain(this EditorLocalizer localizer, RecordProblem problem) =>
        localizer.Explain(localizer.Summarize(problem.Kind), problem.Message);

    public static string Explain(this EditorLocalizer localizer, Diagnostic diagnostic) =>
        localizer.Explain(localizer.Summarize(diagnostic.Kind), diagnostic.ToString());

    /// <summary>What the screens call a rule. An application's own rule goes by its name.</summary>
    public static string RuleName(this EditorLocalizer localizer, string rule) => localizer.Describe(rule)?.Name ?? rule;

    /// <summary>Null where the finding's own message is all there is to say.</summary>
    public static string? Summarize(this EditorLocalizer localizer, Finding finding) =>
        localizer.IsEnglish ? null : localizer.Describe(finding.Rule)?.Summary;

    public static string Summarize(this EditorLocalizer localizer, UnitProblemKind kind) => kind switch
    {
        UnitProblemKind.NotFound => localizer["This no longer exists. Someone may have deleted it."],
        UnitProblemKind.Conflict => localizer["This clashes with what is stored now, so nothing was saved."],
        _ => localizer["This cannot be saved as it is."],
    };

    private static string Summarize(this EditorLocalizer localizer, DiagnosticKind kind) => kind switch
    {
        DiagnosticKind.Syntax => localizer["The file breaks the rules of its format. Mend it at the place that is named."],
        DiagnosticKind.Encoding => localizer["The file is not in the expected encoding. Save it as UTF-8, or name its encoding."],
        DiagnosticKind.Limit => localizer["The file exceeds a limit. Split it."],
        DiagnosticKind.Ambiguous => localizer["The file can be understood in more than one way."],
        DiagnosticKind.DuplicateKey or DiagnosticKind.KeyClash => localizer["Two texts have the same key. Rename or remove one."],
        DiagnosticKind.PluralForms => localizer["The plural forms in the file do not fit its language."],
        DiagnosticKind.Dropped => localizer["The format has no place for some of this. Another format may have."],
        _ => localizer["The file cannot be used as it is."],
    };

    private static (string Name, string Summary)? Describe(this EditorLocalizer localizer, string rule) => rule switch
    {
        "empty-value" => (localizer["Empty"], localizer["The text is empty, so readers see nothing."]),
        "forbidden-pattern" => (localizer["Forbidden wording"], localizer["The text has wording that is not allowed here."]),
        "icu-syntax" => (localizer["Syntax"], localizer["The braces or keywords are malformed. Compare them with the source."]),
        "length" => (localizer["Length"], localizer["The text is too long. Shorten it."]),
        "markup" => (localizer["Markup"], localizer["The tags are unbalanced, or differ from the source's. Copy them unchanged."]),
        "needless-plural" => (localizer["Needless plural form"], localizer["This language never shows one of the plural forms."]),
        "placeholders" => (localizer["Placeholders"], localizer["The placeholders differ from the source's. Copy them unchanged."]),
        "plural-forms" => (localizer["Plural forms"], localizer["A plural form that this language needs is missing. Add it."]),
        "same-as-source" => (localizer["Same as the source"], localizer["The text is a copy of the source. Is it a name?"]),
        "tab" => (localizer["Tab character"], localizer["The text holds a tab. Use a space."]),
        "unsafe-markup" => (localizer["Unsafe markup"], localizer["The text has markup that can run code. Remove it."]),
        "untrimmed" => (localizer["White space"], localizer["The white space at the start or the end differs from the source's."]),
        _ => null,
    };
}
