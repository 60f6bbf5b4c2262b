using System.Text;
using Koine.Messages;

namespace Koine;

/// <summary>
/// Makes up a language that anyone can still read, and that shows hard-coded text, cut-off labels and left-to-right assumptions
/// before any translator has begun. Placeholders and markup stay whole.
/// </summary>
public sealed record PseudoLocalizer
{
    private const string Accented = "ÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽåƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";

    // A right-to-left mark and override before each word, and their end after it, as in Android's ar-XB.
    private const string WordStart = "\u200F\u202E";
    private const string WordEnd = "\u202C\u200F";

    /// <summary>Whether letters get accents.</summary>
    public bool Accents { get; init; } = true;

    /// <summary>How much longer the text becomes, in percent of its letters.</summary>
    public int Expansion
    {
        get;
        init => field = value is >= 0 and <= 1000 ? value : throw new ArgumentOutOfRangeException(nameof(value), "Use 0 to 1000 percent.");
    } = 40;

    /// <summary>Whether each message is put in brackets, which show where it was cut off or pieced together.</summary>
    public bool Brackets { get; init; } = true;

    /// <summary>Whether words are shown from right to left.</summary>
    public bool RightToLeft { get; init; }

    /// <summary>The tag that browsers and Android use for such a language: <c>en-XA</c>, or <c>ar-XB</c> from right to left.</summary>
    public Language Language => Language.Parse(RightToLeft ? "ar-XB" : "en-XA");

    /// <summary>Tells whether a catalog may be replaced without loss: it has a pseudo-locale's tag, or only made-up texts.</summary>
    internal static bool IsMadeUp(Catalog catalog)
    {
        var texts = catalog.Entries
            .SelectMany(entry => entry.Plurals?.Texts ?? [entry.Translation ?? ""])
            .Where(text => text.Any(char.IsLetter))
            .ToList();

        // A text that is all placeholders and markup is left as it was, so not every one bears a mark.
        return catalog.Language is { Region: "XA" or "XB" } or { Code: "qps" } || texts.Count(BearsMark) >= 0.9 * texts.Count;
    }

    /// <summary>Makes a catalog in which every source text has its made-up translation.</summary>
    /// <param name="template">A template, or the source-language file of a monolingual format.</param>
    /// <param name="language">The language to call it; by default <see cref="Language"/>.</param>
    /// <param name="features">What the file to be written can hold; by default what the template's can.</param>
    public Catalog Localize(Catalog template, Language? language = null, FormatFeatures? features = null)
    {
        ArgumentNullException.ThrowIfNull(template);
        language ??= Language;
        template = PluralKeyAlignment.WithPlurals(template);
        var messages = template.AsTemplate();
        var catalog = CatalogMerger.StartLanguage(template, language, new MergeOptions { Features = features });
        var fileSyntax = Message.DetectSyntax(messages.Entries.Select(message => message.SourcePlural ?? message.Source ?? ""));
        foreach (var message in messages.Entries)
        {
            var entry = catalog.Find(message.Key)!;
            var syntax = (message.HasFlags ? Message.SyntaxFromFlags(message.Flags) : null) ?? UsefulFor(fileSyntax);
            entry.TranslateFrom(message, language, source => Localize(source, syntax));
            if (template.Find(message.Key) is { Source: null, Plurals: { } own })
            {
                // A keyed source may have forms of its own, such as i18next's "_zero".
                entry.Plurals = own.Categories.Aggregate(entry.Plurals!, (all, form) => all.With(form, Localize(own[form]!, syntax)));
            }
        }

        return catalog;
    }

    /// <summary>Makes up the translation of one text.</summary>
    /// <param name="text">The source text.</param>
    /// <param name="syntax">Its dialect, if known. The placeholders of other dialects are left alone too.</param>
    public string Localize(string text, MessageSyntax? syntax = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var mask = new TextMask(text, syntax);
        var output = new StringBuilder(text.Length * 2);
        var position = 0;
        foreach (var variant in mask.Variants)
        {
            // gettext demands that a translation begins and ends with a line break exactly where its source does.
            var start = variant.End.Value - text.AsSpan(variant).TrimStart().Length;
            var end = start + text.AsSpan(variant).Trim().Length;
            output.Append(text.AsSpan(position..start));
            AppendVariant(output, text, start, end, mask);
            position = end;
        }

        return output.Append(text.AsSpan(position)).ToString();
    }

    // Flags mark each printf message, and "50% off" among them is no directive.
    private static MessageSyntax? UsefulFor(MessageSyntax fileSyntax) =>
        fileSyntax is MessageSyntax.Icu or MessageSyntax.VueI18n ? fileSyntax : null;

    private static bool BearsMark(string text) =>
        text.Trim() is ['[', .., ']'] || text.Contains(WordStart, StringComparison.Ordinal) || text.Any("ƁƑṀǪṼẊƀƒɱǫṽẋ".Contains);

    private static bool IsVowel(char letter) => "aeiouAEIOU".Contains(letter);

    private char Accent(char letter) =>
        Accents && char.IsAsciiLetter(letter) ? Accented[char.IsAsciiLetterUpper(letter) ? letter - 'A' : letter - 'a' + 26] : letter;

    private void AppendVariant(StringBuilder output, string text, int start, int end, TextMask mask)
    {
        bool IsLetter(int index) => index >= start && index < end && mask.IsText(index) && char.IsLetter(text[index]);

        var letters = Enumerable.Range(start, end - start).Where(IsLetter).Select(index => text[index]).ToList();
        if (letters.Count == 0)
        {
            output.Append(text.AsSpan(start..end));
            return;
        }

        // The text grows by repeating vowels, so that words still wrap where they did; without vowels, by repeating any letter.
        var extra = ((letters.Count * (long)Expansion) + 99) / 100;
        var vowels = letters.Count(IsVowel);
        var stretchable = vowels > 0 ? vowels : letters.Count;
        var stretched = 0;
        var hasBrackets = Brackets && !mask.EndsInReference(end);
        output.Append(hasBrackets ? "[" : "");
        for (var index = start; index < end; index++)
        {
            if (!IsLetter(index))
            {
                output.Append(text[index]);
                continue;
            }

            output.Append(RightToLeft && !IsLetter(index - 1) ? WordStart : "").Append(Accent(text[index]));
            if (vowels == 0 || IsVowel(text[index]))
            {
                var repeats = (extra * (stretched + 1) / stretchable) - (extra * stretched / stretchable);
                output.Append(Accent(char.ToLowerInvariant(text[index])), (int)repeats);
                stretched++;
            }

            output.Append(RightToLeft && !IsLetter(index + 1) ? WordEnd : "");
        }

        output.Append(hasBrackets ? "]" : "");
    }
}
