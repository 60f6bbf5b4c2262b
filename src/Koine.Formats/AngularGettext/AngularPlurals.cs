namespace Koine.Formats.AngularGettext;

/// <summary>angular-gettext ignores a catalog's Plural-Forms and counts by a table of its own, which arrays must follow.</summary>
internal static class AngularPlurals
{
    private const int Samples = 200;

    public static PluralNumbering For(Language language) => new() { Header = RuleOf(language).ToString(), Language = language };

    /// <summary>Renumbers gettext forms by the numbers that select them. Those that stand right already stay as they are.</summary>
    public static IReadOnlyList<string> Renumber(PluralTexts texts, PluralNumbering target)
    {
        var (forms, rule) = (texts.Forms!, texts.Numbering!.Rule);
        var numbers = Enumerable.Range(0, Samples).ToLookup(number => target.Rule.Select(number));
        var chosen = Enumerable.Range(0, target.Rule.Count)
            .Select(form => numbers[form].CountBy(number => rule.Select(number)).MaxBy(votes => votes.Value).Key)
            .ToList();
        return chosen.SequenceEqual(Enumerable.Range(0, chosen.Count))
            ? forms
            : chosen.ConvertAll(form => form < forms.Count ? forms[form] : "");
    }

    private static PluralForms RuleOf(Language language) =>
        (language.Tag == "pt-BR" ? "fr" : language.Code) switch
        {
            "ay"
            or "bo"
            or "cgg"
            or "dz"
            or "fa"
            or "id"
            or "ja"
            or "jbo"
            or "ka"
            or "kk"
            or "km"
            or "ko"
            or "ky"
            or "lo"
            or "ms"
            or "my"
            or "sah"
            or "su"
            or "th"
            or "tt"
            or "ug"
            or "vi"
            or "wo"
            or "zh" => Rule(1, "0"),
            "ach"
            or "ak"
            or "am"
            or "arn"
            or "br"
            or "fil"
            or "fr"
            or "gun"
            or "ln"
            or "mfe"
            or "mg"
            or "mi"
            or "oc"
            or "tg"
            or "ti"
            or "tr"
            or "uz"
            or "wa" => Rule(2, "n>1"),
            "ar" or "be" or "bs" or "cs" or "ga" or "gd" or "hr" or "is" or "lt" or "pl" or "ru" or "sk" or "sr" or "uk" =>
                PluralForms.For(language),
            "jv" => Rule(2, "n>0"),
            "mk" => Rule(2, "n%10!=1"),
            "lv" => Rule(3, "n==0 ? 2 : n%10!=1 || n%100==11"),
            "mnk" => Rule(3, "n<2 ? n : 2"),
            "ro" => Rule(3, "n==1 ? 0 : n>0 && (n%100==0 || n%100>19) ? 2 : 1"),
            "sl" => Rule(4, "n%100>4 ? 0 : n%100==4 ? 3 : n%100"),
            "mt" => Rule(4, "n==1 ? 0 : n>0 && (n%100<2 || n%100>19) ? 3 : n%100>10 ? 2 : 1"),
            "cy" => Rule(4, "n==1 || n==2 ? n-1 : n==8 || n==11 ? 3 : 2"),
            "kw" => Rule(4, "n>=1 && n<=3 ? n-1 : 3"),
            _ => PluralForms.Default,
        };

    private static PluralForms Rule(int count, string expression) => PluralForms.Parse($"nplurals={count}; plural=({expression});");
}
