using System.Text;

namespace Koine.Formats.Trees;

/// <summary>Joins plural forms into one ICU message over the argument <c>count</c>.</summary>
internal static class IcuPlurals
{
    public static string Format(CatalogEntry entry, Language? language, WriteReport report)
    {
        var forms = PluralLayout.ForLookup(entry, language, report);
        if (forms.Count > 0 && forms[^1].Category != PluralCategory.Other)
        {
            // ICU rejects a message without "other".
            forms.Add((PluralCategory.Other, forms[^1].Text));
        }

        var hasZero = language is not null && PluralRules.Cardinal(language).Categories.Contains(PluralCategory.Zero);
        var message = new StringBuilder(entry.IsOrdinal ? "{count, selectordinal," : "{count, plural,");
        foreach (var (category, text) in forms)
        {
            message.Append(' ').Append(category == PluralCategory.Zero && !hasZero ? "=0" : category.ToKeyword()).Append(" {");
            AppendQuoted(message, text);
            message.Append('}');
        }

        return message.Append('}').ToString();
    }

    // Balanced braces are placeholders and stay. Whatever else would be syntax inside a plural is quoted.
    private static void AppendQuoted(StringBuilder message, string text)
    {
        var depth = 0;
        var isBalanced = text.All(character => (depth += character == '{' ? 1 : character == '}' ? -1 : 0) >= 0) && depth == 0;
        var isQuoting = false;
        foreach (var character in text)
        {
            var isSyntax = character == '#' || (!isBalanced && character is '{' or '}');
            if (character != '\'' && isSyntax != isQuoting)
            {
                message.Append('\'');
                isQuoting = isSyntax;
            }

            message.Append(character, character == '\'' ? 2 : 1);
        }

        message.Append(isQuoting ? "'" : "");
    }
}
