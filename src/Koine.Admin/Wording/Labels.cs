namespace Koine.Admin.Wording;

/// <summary>What the screens call Koine's values.</summary>
internal static class Labels
{
    public static string Name(this EditorLocalizer localizer, TranslationState state) => state switch
    {
        TranslationState.Missing => localizer["Missing"],
        TranslationState.Draft => localizer["Draft"],
        TranslationState.Machine => localizer["By machine"],
        TranslationState.Translated => localizer["Translated"],
        _ => localizer["Approved"],
    };

    /// <summary>The platform names a language in English and in itself, so readers of other languages get the latter.</summary>
    public static string Name(this EditorLocalizer localizer, Language language) =>
        localizer.IsEnglish ? language.EnglishName : language.NativeName;

    /// <summary>The spelling of a value in addresses and class names.</summary>
    public static string Keyword(this Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>The value of a <c>dir</c> attribute.</summary>
    public static string Dir(this Language language) => language.Direction == TextDirection.RightToLeft ? "rtl" : "ltr";
}
