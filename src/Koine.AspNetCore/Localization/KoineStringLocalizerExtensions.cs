using Koine.AspNetCore.Localization;

namespace Microsoft.Extensions.Localization;

/// <summary>Plurals, named arguments and contexts for the localizers that <c>AddKoineLocalization</c> provides.</summary>
public static class KoineStringLocalizerExtensions
{
    /// <summary>The form of a message for a number. The number is <c>{0}</c> and <c>{count}</c> in the text.</summary>
    /// <param name="localizer">The localizer.</param>
    /// <param name="count">The number.</param>
    /// <param name="singular">The key, which is also the singular where there is no translation.</param>
    /// <param name="plural">The plural where there is no translation.</param>
    /// <param name="arguments">The values of <c>{1}</c>, <c>{2}</c> and so on.</param>
    public static LocalizedString Plural(
        this IStringLocalizer localizer,
        long count,
        string singular,
        string plural,
        params ReadOnlySpan<object?> arguments)
    {
        ArgumentNullException.ThrowIfNull(plural);
        return LocalizerCore.Of(localizer).Localize(singular, TextCall.ForPlural(count, plural, arguments));
    }

    /// <summary>The form of a message for a number, where all its forms are in the catalog.</summary>
    public static LocalizedString Plural(this IStringLocalizer localizer, long count, string name) =>
        LocalizerCore.Of(localizer).Localize(name, TextCall.ForPlural(count, sourcePlural: null, []));

    /// <summary>
    /// A message with arguments by name, for <c>{name}</c>, <c>{{name}}</c> and ICU messages. The argument named <c>count</c>, or else
    /// the first number, chooses among plural forms.
    /// </summary>
    public static LocalizedString Format(
        this IStringLocalizer localizer,
        string name,
        params ReadOnlySpan<(string Name, object? Value)> arguments) =>
        LocalizerCore.Of(localizer).Localize(name, new TextCall { Named = [.. arguments] });

    /// <summary>The localizer for the texts of a context, such as "Open" the verb and not "Open" the state.</summary>
    public static IStringLocalizer InContext(this IStringLocalizer localizer, string context) =>
        LocalizerCore.Of(localizer).InContext(context);
}
