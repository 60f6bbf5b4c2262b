namespace Koine;

/// <summary>What the numbered forms of one gettext catalog mean. It is worked out on first use, since compiling never asks.</summary>
/// <remarks>A header may follow the entries that it describes, so a reader fills this in last.</remarks>
internal sealed class PluralNumbering
{
    /// <summary>The value of Plural-Forms, if there is one.</summary>
    public string? Header { get; set; }

    public Language? Language { get; set; }

    /// <summary>The header's rule, or else the one that a translator into the language would have assumed.</summary>
    public PluralForms Rule => field ??= PluralForms.TryParse(Header, out var declared) ? declared
        : Language is null ? PluralForms.Default
        : PluralForms.For(Language);

    public PluralFormMap Map => field ??= Rule.MapTo(Language);

    /// <summary>The form that a category names; -1 if it names none.</summary>
    public int FormNamed(PluralCategory category) => Map.FormOf(category) is var form && Map.CategoryOf(form) == category ? form : -1;

    public bool NumbersLike(PluralNumbering other)
    {
        if (Header == other.Header && Language == other.Language)
        {
            return true;
        }

        // Rules repeat with the last two digits, so these numbers tell them apart.
        for (var number = 0; number <= 200; number++)
        {
            if (Rule.Select(number) != other.Rule.Select(number))
            {
                return false;
            }
        }

        return Rule.Count == other.Rule.Count;
    }
}
