using Koine.Formats.AngularGettext;

namespace Koine.Formats.Trees;

/// <summary>Before version 21, i18next numbered <c>key_0</c>, <c>key_1</c> and on by a table that is not always CLDR's.</summary>
internal static class OldSuffixRules
{
    public static PluralNumbering For(Language? language) => language?.Code switch
    {
        // Both libraries took these from the same list of gettext rules.
        "ay" or "br" or "cgg" or "cy" or "fa" or "ka" or "kw" or "ky" or "lv" or "mnk" or "mt" or "sl" or "tt" or "ug" =>
            AngularPlurals.For(language),
        "se" or "yo" => Counted(language, PluralForms.Default.ToString()),
        "he" => Counted(language, "nplurals=4; plural=(n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3);"),
        _ => new PluralNumbering { Language = language },
    };

    private static PluralNumbering Counted(Language language, string rule) => new() { Header = rule, Language = language };
}
