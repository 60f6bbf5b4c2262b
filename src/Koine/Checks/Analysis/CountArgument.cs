namespace Koine.Checks;

/// <summary>Knows which placeholder of a plural form is the count, which "one file" may leave out.</summary>
internal sealed class CountArgument(CheckedMessage message, CheckedForm form)
{
    // Formats without plurals spell the forms out in keys: Days_Dual, SingleDayAgo, items.one.
    private static readonly string[] SmallNumberWords = ["zero", "one", "two", "single", "singular", "dual"];

    private bool IsPlural => message.Texts.IsPlural || message.Original!.IsPlural;

    /// <summary>Whether the library supplies this name to every plural, whatever the source uses.</summary>
    public bool IsImplicit(string name) => IsPlural && (message.Syntax, name) is
        (MessageSyntax.VueI18n, "n" or "count") or (MessageSyntax.DoubleBrace, "count" or "$count") or (MessageSyntax.Named, "count");

    public string Canonical(string name) => IsImplicit(name) ? "count" : name;

    public bool MayOmit(List<Placeholder> missing) => missing switch
    {
        [] => true,
        [var only] =>
            (form.Category is PluralCategory.Zero or PluralCategory.One or PluralCategory.Two || KeyNamesSmallNumber()) && IsCount(only),
        _ => false,
    };

    /// <summary>Whether a key for "one day" gets a placeholder, as languages need in which 21 takes the singular.</summary>
    public bool MayAdd(List<Placeholder> unknown) => unknown.DistinctBy(argument => argument.Name).Count() == 1 && KeyNamesSmallNumber();

    /// <summary>Finds a form without the count that also serves larger numbers, as Russian's "one" serves 21.</summary>
    public Fault? CheckOmission(HashSet<string> present)
    {
        var general = message.Original!.Forms[^1];
        if (message is not { Language: { } language, Texts.IsPiped: false }
            || form.Category is not { } category
            || general.Arguments.FirstOrDefault(
                argument => IsCount(argument) && !present.Contains(Canonical(argument.Name))) is not { } count)
        {
            return null;
        }

        var rules = message.Entry.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);
        var larger = rules.Examples(category).FirstOrDefault(number => number > 2);
        return larger == 0
            ? null
            : Fault.Doubtful($"{form.Subject} lacks {general.Spell(count)}, but is also shown for {larger}. Add it.");
    }

    private static bool HasCountingName(Placeholder argument) =>
        argument.Name is "n" or "num" or "number" || argument.Name.EndsWith("count", StringComparison.OrdinalIgnoreCase);

    private bool IsCount(Placeholder argument)
    {
        var all = message.Original!.Forms[^1].Arguments;
        return all.Any(HasCountingName)
            ? HasCountingName(argument)
            : argument.Format is "d" or "i" || !all.Any(other => other.Format is "d" or "i");
    }

    private bool KeyNamesSmallNumber()
    {
        var key = message.Entry.Key.Name;
        if (key.Contains(' '))
        {
            return false;
        }

        bool StartsWord(int index) => index > 0 && char.IsUpper(key[index]) && char.IsLower(key[index - 1]);

        var separated = string.Concat(key.Select((letter, index) => StartsWord(index) ? $"_{letter}" : $"{letter}"));
        var words = separated.ToLowerInvariant().Split('_', '.', '-');
        return SmallNumberWords.Contains(words[^1]) || words.Contains("single");
    }
}
