using System.Text;

namespace Koine.Formats.Gettext;

/// <summary>The header entry of PO and MO files, whose msgid is empty.</summary>
internal static class GettextHeader
{
    public const string Utf8ContentType = "text/plain; charset=UTF-8";

    /// <summary>Finds the declared charset in bytes that cannot be decoded without it.</summary>
    public static string? FindCharset(ReadOnlySpan<byte> file)
    {
        // A message may quote "charset=" too, so the search stays within the entry whose msgid is empty.
        for (var start = 0; file[start..].IndexOf("msgid \"\""u8) is >= 0 and var distance;)
        {
            var before = file[..(start + distance)].TrimEnd(" \t"u8);
            start += distance + "msgid \"\""u8.Length;
            var rest = file[start..].TrimStart(" \t\r\n"u8);
            if (before is not [.., (byte)'~' or (byte)'|'] && rest.StartsWith("msgstr"u8))
            {
                if (CharsetOf(JoinStrings(rest[..EndOfEntry(rest)])) is { } charset)
                {
                    return charset;
                }
            }
        }

        return null;
    }

    // The keyword begins its line, or follows the marks of a comment. Within the quotes of a field, it is only a word.
    private static int EndOfEntry(ReadOnlySpan<byte> rest)
    {
        for (var start = 0; rest[start..].IndexOf("msgid"u8) is >= 0 and var distance; start += distance + 1)
        {
            if (rest[..(start + distance)].TrimEnd(" \t#~|"u8) is [.., (byte)'\n' or (byte)'\r'])
            {
                return start + distance;
            }
        }

        return rest.Length;
    }

    // The declaration may be wrapped anywhere.
    private static string JoinStrings(ReadOnlySpan<byte> lines)
    {
        var joined = new StringBuilder();
        foreach (var line in Encoding.Latin1.GetString(lines).Replace("\r", "").Replace("\\\n", "").Split('\n'))
        {
            var (opening, closing) = (line.IndexOf('"'), line.LastIndexOf('"'));
            if (opening < closing && !line.AsSpan(0, opening).Contains('#'))
            {
                joined.Append(line, opening + 1, closing - opening - 1);
            }
        }

        return joined.ToString();
    }

    public static string? CharsetOf(string? contentType)
    {
        // In a whole header, another field may have the word too.
        var field = Math.Max(0, contentType?.IndexOf(HeaderFields.ContentType + ":", StringComparison.OrdinalIgnoreCase) ?? 0);
        var start = contentType?.IndexOf("charset=", field, StringComparison.OrdinalIgnoreCase) ?? -1;
        if (start < 0)
        {
            return null;
        }

        var value = contentType.AsSpan(start + "charset=".Length).TrimStart();
        var length = 0;
        while (length < value.Length && value[length] is > ' ' and not ('\\' or '"' or ';'))
        {
            length++;
        }

        return value[..length].ToString();
    }

    public static CatalogHeader FromEntry(CatalogEntry entry)
    {
        var header = CatalogHeader.FromText(entry.Translation ?? entry.Plurals?.Forms?[0] ?? "");
        header.IsFuzzy = entry.IsFuzzy;
        foreach (var comment in entry.Comments)
        {
            header.Comments.Add(comment);
        }

        return header;
    }

    /// <summary>The header as an entry; null if there is nothing to say and the original file had none.</summary>
    public static CatalogEntry? ToEntry(CatalogHeader header, CatalogEntry? original)
    {
        if (original is null && header is { Fields.Count: 0, Comments.Count: 0, IsFuzzy: false })
        {
            return null;
        }

        var entry = original?.Clone() ?? new CatalogEntry(new MessageKey("")) { Source = "" };
        var text = header.ToText();
        if (entry.Plurals?.Forms?[0] != text)
        {
            entry.Translation = text.Length > 0 ? text : null;
            entry.SourcePlural = null;
            entry.Plurals = null;
        }

        entry.State = header.IsFuzzy ? TranslationState.Draft : TranslationState.Translated;
        entry.Comments.Clear();
        foreach (var comment in header.Comments)
        {
            entry.Comments.Add(comment);
        }

        return entry;
    }

    public static Language? LanguageOf(CatalogHeader header, string? path) =>
        Language.TryParse(header[HeaderFields.Language], out var declared) ? declared
        : path is null || path.EndsWith(".pot", StringComparison.OrdinalIgnoreCase) ? null
        : FileLanguage.FromPath(path);

    /// <summary>Takes a catalog's languages and plural rule from its header.</summary>
    public static void Apply(Catalog catalog, PluralNumbering numbering, ReadOptions options, Language? ownLanguage)
    {
        catalog.Language = options.Language ?? ownLanguage;
        catalog.SourceLanguage = Language.TryParse(catalog.Header[HeaderFields.SourceLanguage], out var source)
            ? source
            : options.SourceLanguage;
        numbering.Header = catalog.Header[HeaderFields.PluralForms];
        numbering.Language = catalog.Language;
    }

    /// <summary>Warns if plural translations have to be read by a rule that the file does not state.</summary>
    public static Diagnostic? CheckPluralRule(Catalog catalog, PluralNumbering numbering)
    {
        foreach (var entry in catalog.Entries)
        {
            if (entry.Plurals is { HasText: true })
            {
                return PluralForms.TryParse(numbering.Header, out _) ? null : new Diagnostic(
                    DiagnosticSeverity.Warning,
                    DiagnosticKind.PluralForms,
                    $"There are plural forms, but no valid Plural-Forms in the header. They were read by '{numbering.Rule}'; "
                    + "put that in the header if it is right.",
                    Span: entry.Location);
            }
        }

        return null;
    }

    /// <summary>The header to write: the catalog's, with its languages, and a plural rule if one is needed.</summary>
    /// <param name="catalog">The catalog being written.</param>
    /// <param name="isFromGettext">Whether the header is that of an existing file, which gains only what it must.</param>
    /// <param name="ownLanguage">The language that the header or the existing file's path names already.</param>
    public static CatalogHeader Complete(Catalog catalog, bool isFromGettext, Language? ownLanguage)
    {
        var header = catalog.Header.Clone();
        var isNew = !isFromGettext && header[HeaderFields.ContentType] is null;
        if (catalog.Language is { } language && language != (isFromGettext ? ownLanguage : LanguageOf(header, null)))
        {
            header[HeaderFields.Language] = language.GettextName;
        }

        if (isNew)
        {
            header["MIME-Version"] ??= "1.0";
            header[HeaderFields.ContentType] = Utf8ContentType;
            header["Content-Transfer-Encoding"] ??= "8bit";
        }

        if (catalog.SourceLanguage is { } source && (isNew || header[HeaderFields.SourceLanguage] is not null)
            && !(Language.TryParse(header[HeaderFields.SourceLanguage], out var declared) && declared == source))
        {
            header[HeaderFields.SourceLanguage] = source.GettextName;
        }

        if (!PluralForms.TryParse(header[HeaderFields.PluralForms], out _) && GettextPlurals.RuleToDeclare(catalog, isNew) is { } rule)
        {
            header[HeaderFields.PluralForms] = rule.ToString();
        }

        return header;
    }
}
