namespace Koine.Formats.Tables;

/// <summary>What a column holds, and in which language if its heading says.</summary>
internal sealed record TableColumn(ColumnRole Role, Language? Language = null)
{
    private const string TagPrefix = "language ";

    /// <summary>The heading that a new column gets.</summary>
    public string Heading => (Role, Language) switch
    {
        (_, null) => RoleName,

        // A rare language's tag could be any word, and would not be recognized alone.
        _ when FileLanguage.Parse(Language.Tag) is null => $"{RoleName} ({TagPrefix}{Language})",
        (ColumnRole.Translation, _) => Language.Tag,
        _ => $"{RoleName} ({Language})",
    };

    private string RoleName => Role.ToString().ToLowerInvariant();

    /// <summary>
    /// Understands <c>Key</c>, <c>pt_BR</c>, <c>German</c>, <c>German (de)</c>, <c>state (de)</c> and their like, in any letter case.
    /// </summary>
    public static TableColumn Parse(string heading)
    {
        // Chinese and Japanese keyboards type full-width brackets.
        heading = heading.Replace('（', '(').Replace('）', ')');
        var words = string.Join(' ', heading.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd(':', '*');
        var bracket = words.AsSpan().LastIndexOfAny('(', '[');
        var bracketed = bracket > 0 && words[^1] is ')' or ']' ? words[(bracket + 1)..^1].Trim() : null;
        var label = bracketed is null ? words : words[..bracket].TrimEnd();
        if (RoleOf(label) is not ColumnRole.Unknown and var role)
        {
            var speaksLanguage = role is ColumnRole.Source or ColumnRole.Translation or ColumnRole.State;
            return new TableColumn(role, speaksLanguage && bracketed is not null ? LanguageOf(bracketed) : null);
        }

        // "Portuguese (BR)" names a region, where "Breton (br)" names a language.
        var language =
            LanguageOf(words)
            ?? (
                bracketed is [>= 'A' and <= 'Z', >= 'A' and <= 'Z']
                && LanguageOf(label) is { } general
                && !general.Tag.Equals(bracketed, StringComparison.OrdinalIgnoreCase)
                    ? FileLanguage.Parse($"{general}-{bracketed}")
                : bracketed is null ? null
                : FileLanguage.Parse(bracketed));
        return new TableColumn(language is null ? ColumnRole.Unknown : ColumnRole.Translation, language);
    }

    private static Language? LanguageOf(string text) =>
        text.StartsWith(TagPrefix, StringComparison.OrdinalIgnoreCase) && Language.TryParse(text[TagPrefix.Length..], out var named)
            ? named
            : FileLanguage.Parse(text) ?? LanguageNames.Find(text);

    private static ColumnRole RoleOf(string label) => label.ToLowerInvariant().Replace('_', ' ').Replace('-', ' ') switch
    {
        "key" or "keys" or "name" or "identifier" or "string id" or "message id" or "resource" or "resource name" => ColumnRole.Key,
        "path" => ColumnRole.Path,
        "context" or "msgctxt" => ColumnRole.Context,
        "plural" => ColumnRole.Plural,
        "source" or "source text" or "original" or "msgid" => ColumnRole.Source,
        "translation" or "target" or "target text" or "value" or "text" or "msgstr" => ColumnRole.Translation,
        "state" => ColumnRole.State,
        "notes" or "note" or "comment" or "comments" or "description" or "developer comments" => ColumnRole.Notes,
        _ => ColumnRole.Unknown,
    };
}
