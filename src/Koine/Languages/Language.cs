using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Koine;

/// <summary>A language in its one canonical form, a BCP 47 tag such as <c>pt-BR</c>.</summary>
public sealed class Language : IEquatable<Language>
{
    // Also remembers the language of each culture made here, because .NET drops some subtags from a culture's name.
    private static readonly ConditionalWeakTable<CultureInfo, Language> LanguagesOfCultures = [];

    private Language(Subtags subtags)
    {
        Subtags = subtags;
        Tag = subtags.ToString();
    }

    /// <summary>The language of <see cref="CultureInfo.CurrentUICulture"/>, or null under the invariant culture.</summary>
    public static Language? Current => FromCulture(CultureInfo.CurrentUICulture);

    /// <summary>The canonical tag, such as <c>zh-Hant-TW</c>.</summary>
    public string Tag { get; }

    /// <summary>The tag's first part, such as <c>pt</c> in <c>pt-BR</c>.</summary>
    public string Code => Subtags.Code;

    /// <summary>The script that the tag names or implies (<c>Hant</c> for <c>zh-TW</c>); null if CLDR does not know.</summary>
    public string? Script => WithScript.Script;

    /// <summary>The region that the tag names, if any.</summary>
    public string? Region => Subtags.Region;

    /// <summary>The more general languages, nearest first: <c>es-419</c> and <c>es</c> for <c>es-MX</c>.</summary>
    public IReadOnlyList<Language> Parents => field ??= FindParents();

    /// <summary>The language's name in itself, such as "Deutsch"; the tag if the platform does not know it.</summary>
    public string NativeName => Culture.Name.Length == 0 ? Tag : Culture.NativeName;

    /// <summary>The language's name in English; the tag if the platform does not know it.</summary>
    public string EnglishName => Culture.Name.Length == 0 ? Tag : Culture.EnglishName;

    /// <summary>The direction of the language's script.</summary>
    public TextDirection Direction => IsRightToLeft(Script) ? TextDirection.RightToLeft : TextDirection.LeftToRight;

    /// <summary>The culture that formats numbers and dates for this language; invariant if the platform has none.</summary>
    public CultureInfo Culture => field ??= CreateCulture();

    internal Subtags Subtags { get; }

    internal Subtags WithScript => field ??= Subtags.WithLikelyScript();

    internal Subtags Maximized => field ??= Subtags.Maximize();

    /// <summary>The spelling for a PO header: <c>pt_BR</c>, <c>sr_RS@latin</c>.</summary>
    internal string GettextName => LanguageTagParser.SpellForGettext(Subtags);

    // Kept here by PluralRules, so that choosing a form needs no look-up.
    internal PluralRules? CardinalRules { get; set; }

    internal PluralRules? OrdinalRules { get; set; }

    /// <summary>Tells whether two languages have the same canonical tag.</summary>
    public static bool operator ==(Language? left, Language? right) => left?.Tag == right?.Tag;

    /// <summary>Tells whether two languages have different canonical tags.</summary>
    public static bool operator !=(Language? left, Language? right) => !(left == right);

    /// <summary>Reads any common spelling: <c>pt-BR</c>, <c>pt_br</c>, <c>de_DE.UTF-8</c>, <c>sr@latin</c>, <c>iw</c>.</summary>
    /// <exception cref="FormatException">The text is no language tag.</exception>
    public static Language Parse(string tag)
    {
        ArgumentNullException.ThrowIfNull(tag);
        return TryParse(tag, out var language)
            ? language
            : throw new FormatException($"'{tag}' is not a language tag. Write it like 'de', 'pt-BR' or 'zh-Hans'.");
    }

    /// <summary>Reads any common spelling of a language, and returns false for text that is none.</summary>
    public static bool TryParse([NotNullWhen(true)] string? tag, [NotNullWhen(true)] out Language? language)
    {
        var subtags = tag is null ? null : LanguageTagParser.Parse(tag);
        language = subtags is null ? null : new Language(subtags);
        return language is not null;
    }

    /// <summary>The language of a culture, or null for the invariant culture.</summary>
    public static Language? FromCulture(CultureInfo culture)
    {
        ArgumentNullException.ThrowIfNull(culture);
        if (!LanguagesOfCultures.TryGetValue(culture, out var language) && TryParse(culture.Name, out language))
        {
            LanguagesOfCultures.TryAdd(culture, language);
        }

        return language;
    }

    /// <inheritdoc />
    public bool Equals(Language? other) => this == other;

    /// <inheritdoc />
    public override bool Equals(object? obj) => Equals(obj as Language);

    /// <inheritdoc />
    public override int GetHashCode() => Tag.GetHashCode(StringComparison.Ordinal);

    /// <summary>Returns <see cref="Tag"/>.</summary>
    public override string ToString() => Tag;

    /// <summary>Whether a text cannot be in both. People write a bare code, such as <c>pt</c>, for any of its variants.</summary>
    internal bool Contradicts(Language other)
    {
        var areBothSpecific = Tag != Code && other.Tag != other.Code;
        var haveOtherRegions = Region is not null && other.Region is not null && Region != other.Region;
        return Code != other.Code || (areBothSpecific && (Script != other.Script || haveOtherRegions));
    }

    /// <summary>Whether a file that says it is in this language must not be taken for another of these languages.</summary>
    internal bool RulesOut(Language chosen, LanguageSet languages) => Contradicts(chosen) || (this != chosen && languages.Contains(this));

    private static bool IsRightToLeft(string? script) =>
        script is "Arab" or "Aran" or "Hebr" or "Thaa" or "Syrc" or "Nkoo" or "Adlm" or "Rohg" or "Mand" or "Samr" or "Mend" or "Yezi";

    private Language[] FindParents()
    {
        var parents = new List<Language>();
        for (var parent = Subtags.Parent(); parent is not null; parent = parent.Parent())
        {
            parents.Add(new Language(parent));
        }

        return [.. parents];
    }

    private CultureInfo CreateCulture()
    {
        CultureInfo culture;
        try
        {
            culture = new CultureInfo(Tag, useUserOverride: false);
        }
        catch (CultureNotFoundException)
        {
            // Invariant globalization knows no culture, but translations must still find their language.
            culture = new CultureInfo("", useUserOverride: false);
        }

        culture = CultureInfo.ReadOnly(culture);
        LanguagesOfCultures.TryAdd(culture, this);
        return culture;
    }
}
