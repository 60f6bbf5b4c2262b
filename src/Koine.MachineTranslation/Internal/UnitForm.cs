using System.Globalization;
using System.Text.RegularExpressions;

namespace Koine.MachineTranslation;

/// <summary>One text that a unit needs in the target language: its only one, or a plural form.</summary>
/// <param name="Unit">The unit.</param>
/// <param name="Category">The target language's plural category, if the unit is plural.</param>
/// <param name="Source">The source text that it is made from.</param>
/// <param name="Example">A small whole number that selects the form, if there is one.</param>
internal sealed record UnitForm(Unit Unit, PluralCategory? Category, string Source, string? Example)
{
    private static readonly string[] CountNames = ["n", "num", "number"];

    /// <summary>The text as it is.</summary>
    public SourceText Plain => new(Source, NoteWith(Example is null ? null : $"The number is {Example}."));

    /// <summary>
    /// The text with the example in place of its count; null if that cannot be undone. A machine inflects the words around
    /// "5 files" rightly, but knows nothing about "{count} files".
    /// </summary>
    public SourceText? Numbered => Example is not null && FindCount() is { } count && !Source.Contains(Example, StringComparison.Ordinal)
        ? new SourceText(Source[..count.Start] + Example + Source[(count.Start + count.Length)..], NoteWith("Keep the number in digits."))
        : null;

    public static List<UnitForm> Of(Unit unit, Language language)
    {
        if (unit.Source!.Plurals is not { } plurals)
        {
            return [new UnitForm(unit, Category: null, unit.Source.Text!, Example: null)];
        }

        var rules = unit.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);
        var general = plurals[PluralCategory.Other] ?? plurals.Texts.Last();
        return
        [
            .. rules.Categories.Select(category =>
            {
                // "One file" will not do for a form that also serves 21, as Russian's "one" does.
                var examples = rules.Examples(category);
                var own = category == PluralCategory.One ? plurals[category] : null;
                var fits = own is not null
                    && (examples.All(number => number < 2) || !OutputGuard.TokensOf(general).Except(OutputGuard.TokensOf(own)).Any());
                var whole = examples.Where(number => number is > 0 and < 1000 && number.Scale == 0);
                var example = whole.Select(number => number.ToString(CultureInfo.InvariantCulture)).FirstOrDefault();
                return new UnitForm(unit, category, fits ? own! : general, example);
            }),
        ];
    }

    /// <summary>Puts the count back into the translation of <see cref="Numbered"/>; null unless the example is in it once.</summary>
    public string? Restore(string translation)
    {
        var count = FindCount()!;
        return Regex.Matches(translation, $@"(?<![0-9]){Example}(?![0-9])") is [var match]
            ? translation.Remove(match.Index, match.Length).Insert(match.Index, Source.Substring(count.Start, count.Length))
            : null;
    }

    private Placeholder? FindCount()
    {
        if (!Message.TryParse(Source, Message.SyntaxFromFlags(Unit.Flags) ?? Message.DetectSyntax(Source), out var message, out _))
        {
            return null;
        }

        var all = message.Placeholders.Where(placeholder => placeholder.Selectors.Count == 0).ToList();
        var counts = all.FindAll(placeholder => placeholder.Format is "d" or "i"
            || CountNames.Contains(placeholder.Name)
            || placeholder.Name.EndsWith("count", StringComparison.OrdinalIgnoreCase));

        // A lone placeholder with a name of its own, as in "Files of {owner}", is not the count.
        return counts is [var count] ? count : all is [{ Name: "0", Format: not "s" } only] ? only : null;
    }

    private string? NoteWith(string? more)
    {
        var limit = Unit.MaxLength is { } length ? $"At most {length} characters." : null;
        string?[] parts = [more, limit, Unit.Key.Context, Unit.Description];
        return string.Join(' ', parts.Where(part => !string.IsNullOrWhiteSpace(part))) is { Length: > 0 } note ? note : null;
    }
}
