namespace Koine.Formats;

/// <summary>Finds the language in a path such as <c>de.json</c>, <c>Resources.pt-BR.resx</c> or <c>ru/LC_MESSAGES/app.po</c>.</summary>
internal static class FileLanguage
{
    // ISO 639-1, with the retired codes that files still use.
    private const string TwoLetterCodes =
        " aa ab af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff"
        + " fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik is it iu ja jv ka kg ki kj kk kl km kn ko kr ks"
        + " ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pl ps"
        + " pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tn to tr ts tt tw ty ug uk ur uz"
        + " ve vi vo wa wo xh yi yo za zh zu ";

    // Almost any three letters are some language's code (app, web, out, new), so only those with software translations count.
    private const string ThreeLetterCodes =
        " ace ach arq ary arz ast bal bem bho brx ceb chr ckb cnr crh csb doi dsb fil frp fur gsw haw hmn hsb ilo jbo kab kmr kok lij lmo"
        + " ltg mai mhr mni nah nds nqo nso pap pcm sah sat scn sco shn sma smj smn syr szl tlh tok tzm udm vec wae yue zgh ";

    public static Language? FromPath(string? path)
    {
        if (string.IsNullOrEmpty(path))
        {
            return null;
        }

        var parts = path.Split('/', '\\');
        if (parts is [.., var locale, "LC_MESSAGES", _] && Language.TryParse(locale, out var declared))
        {
            return declared;
        }

        var stem = Path.GetFileNameWithoutExtension(parts[^1]);
        var folder = parts.Length > 1 ? parts[^2] : "";
        return Parse(stem) ?? FromDottedName(stem) ?? Parse(folder) ?? FromSuffix(stem);
    }

    /// <summary>Like <see cref="Language.TryParse"/>, but false for words that merely have the shape of a tag.</summary>
    public static Language? Parse(string text)
    {
        if (!Language.TryParse(text, out var language))
        {
            return null;
        }

        // "in" (an old code for Indonesian) is far more often the name of an input file.
        var isKnown =
            (language.Code.Length == 2 ? TwoLetterCodes : ThreeLetterCodes).Contains($" {language.Code} ", StringComparison.Ordinal)
            && !text.Equals("in", StringComparison.OrdinalIgnoreCase);
        return isKnown && HasPlausibleSubtags(language, text) ? language : null;
    }

    /// <summary>Whether a tag is also an everyday key, which alone is no proof that a language is meant.</summary>
    public static bool IsAlsoAWord(Language language) =>
        language.Tag is "id" or "no" or "to" or "or" or "my" or "os" or "is" or "as" or "so" or "am";

    // Tells de-CH-1996 and zh-Hant from my-strings and no-data.
    private static bool HasPlausibleSubtags(Language language, string text) =>
        language.Subtags.Script is null or "Latn" or "Cyrl" or "Hans" or "Hant" or "Arab" or "Deva" or "Guru" or "Mong" or "Tfng" or "Adlm"
            or "Beng" or "Hebr" or "Cans" or "Olck" or "Mtei" or "Jpan" or "Kore" or "Grek"
        && (language.Subtags.Suffix is null or "valencia" or "tarask" or "1901" or "1996" or ['x', '-', ..] || text.Contains('@'));

    private static Language? FromDottedName(string stem)
    {
        var words = stem.Split('.');
        return words.Length == 1 ? null : Parse(words[^1]) ?? Parse(words[0]) ?? (words.Length > 2 ? Parse(words[^2]) : null);
    }

    // messages_pt_BR, locale-de
    private static Language? FromSuffix(string stem)
    {
        for (var index = 1; index < stem.Length - 2; index++)
        {
            if (stem[index] is '_' or '-' && char.IsAsciiLetterLower(stem[index + 1]) && Parse(stem[(index + 1)..]) is { } language
                && !IsAlsoAWord(language))
            {
                return language;
            }
        }

        return null;
    }
}
