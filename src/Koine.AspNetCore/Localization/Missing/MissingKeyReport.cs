using System.ComponentModel;
using Koine.Strings;

namespace Koine.AspNetCore.Localization;

/// <summary>A key that a localizer did not find, as it tells a server. Unlike i18next's, it can have a context and a plural.</summary>
internal sealed record MissingKeyReport(
    string Key,
    string Namespace = "",
    string? Context = null,
    [property: Description("The text that the code gives, in the default language.")] string? Text = null,
    [property: Description("The plural of that text, if it depends on a number.")] string? Plural = null)
{
    public CodeText ToCodeText() => new(Namespace, new MessageKey(Key, Context), (Text, Plural) switch
    {
        (null, _) => null,
        (_, null) => new UnitText(Text),
        _ => new UnitText(new PluralTexts((PluralCategory.One, Text), (PluralCategory.Other, Plural))),
    });
}
