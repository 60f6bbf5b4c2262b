using System.Globalization;
using System.Text;
using Koine.Checks;
using Koine.Extraction;
using static ParserFuzzing.BrokenPromiseException;

namespace ParserFuzzing;

/// <summary>The parsers of single texts.</summary>
internal static class TextTargets
{
    private static readonly Language[] Languages =
        [.. "en ru ar fr ja lv he cy br kw sl pt-PT is mk fil".Split(' ').Select(Language.Parse)];
    private static readonly object?[] Values =
        [1, 2.5m, "text", null, DateTime.UnixEpoch, double.NaN, long.MinValue, 1e300, decimal.MaxValue];
    private static readonly Checker Checker = new();

    /// <summary>A Plural-Forms header, or a number for CLDR's rules. The rules themselves are data inside the package.</summary>
    public static void Plurals(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        var language = Languages[input.Length % Languages.Length];
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            foreach (var rules in Languages.Select(PluralRules.Cardinal).Concat(Languages.Select(PluralRules.Ordinal)))
            {
                ThrowUnless(rules.Categories.Contains(rules.Select(number)), "A number gets one of the language's categories");
            }
        }

        if (PluralForms.TryParse(text, out var forms))
        {
            var again = PluralForms.Parse(forms.ToString());
            long[] counts = [0, 1, 2, 11, 101, long.MaxValue, long.MinValue];
            ThrowUnless(counts.All(count => forms.Select(count) == again.Select(count)), "A header that is written means the same");
            var map = forms.MapTo(language);
            var categories = Enumerable.Range(0, forms.Count).Select(map.CategoryOf);
            ThrowUnless(categories.Distinct().Count() == forms.Count, "Each form has a category of its own");
        }
    }

    public static void Messages(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        var language = Languages[input.Length % Languages.Length];
        foreach (var syntax in Enum.GetValues<MessageSyntax>())
        {
            if (!Message.TryParse(text, syntax, out var message, out var error))
            {
                ThrowUnless(error.Position >= 0 && error.Position <= text.Length, "An error lies in the text");
                continue;
            }

            ThrowUnless(message.Placeholders.All(found => found.Start + found.Length <= text.Length), "A placeholder lies in the text");
            ThrowUnless(message.Variants.Count > 0, "A message has a variant");
            if (syntax is not (MessageSyntax.Printf or MessageSyntax.VueI18n))
            {
                Format(message, language, Values[input.Sum(value => value) % Values.Length]);
            }
        }

        Checker.CheckText(text[..(text.Length / 2)], text[(text.Length / 2)..], language);
        Checker.CheckText(text, new PseudoLocalizer().Localize(text), language);
    }

    /// <summary>Language tags, the paths that name them, key paths and xgettext's keywords.</summary>
    public static void Names(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        if (Language.TryParse(text, out var language))
        {
            ThrowUnless(Language.TryParse(language.Tag, out var again) && again == language, "A canonical tag reads as itself", language);
            ThrowUnless(language.NativeName.Length > 0 && !language.Parents.Contains(language), "A language has a name and ends", language);
            ThrowUnless(new LanguageSet(language.Tag).Match(language.Tag) == language, "A language matches itself", language);
        }

        Koine.Formats.CatalogFile.LanguageOf(text);
        var key = MessageKey.FromPathString(text);
        ThrowUnless(MessageKey.FromPathString(key.ToPathString()) == key, "A path that is written reads as the same key");
        try
        {
            Keyword.Parse(text);
        }
        catch (FormatException)
        {
            // That is the documented refusal.
        }
    }

    private static void Format(Message message, Language language, object? value)
    {
        try
        {
            var arguments = message.Placeholders.Select(found => found.Name).Distinct().ToDictionary(name => name, _ => value);
            new MessageFormatter(language).FormatNamed(message, arguments);
        }
        catch (MessageFormatException)
        {
            // That is the documented refusal.
        }
    }
}
