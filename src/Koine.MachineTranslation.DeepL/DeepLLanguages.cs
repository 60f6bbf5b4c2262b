namespace Koine.MachineTranslation;

/// <summary>What DeepL calls a language. Whether it knows one is left to DeepL, which keeps adding them.</summary>
internal static class DeepLLanguages
{
    public static string Source(Language language) => language.Code switch
    {
        "no" => "nb",
        "fil" => "tl",
        var code => code,
    };

    public static string Target(Language language) => language.Code switch
    {
        "en" => Descends(language, "en-001") ? "en-GB" : "en-US",
        "pt" => Descends(language, "pt-PT") ? "pt-PT" : "pt-BR",
        "es" when Descends(language, "es-419") => "es-419",
        "zh" => language.Script == "Hant" ? "zh-Hant" : "zh-Hans",
        _ when language.Script != Language.Parse(language.Code).Script => throw new MachineTranslationException(
            $"DeepL cannot be asked for the script of {language.EnglishName}. Use another service for it."),
        _ => Source(language),
    };

    public static bool TakesInstructions(Language target) => target.Code is "de" or "en" or "es" or "fr" or "it" or "ja" or "ko" or "zh";

    private static bool Descends(Language language, string ancestor) =>
        language.Parents.Prepend(language).Any(step => step.Tag == ancestor);
}
