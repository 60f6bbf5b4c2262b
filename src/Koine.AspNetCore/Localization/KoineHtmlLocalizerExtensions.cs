using Koine.AspNetCore.Localization;
using Microsoft.Extensions.Localization;

namespace Microsoft.AspNetCore.Mvc.Localization;

/// <summary>Plurals, named arguments and contexts for <see cref="IHtmlLocalizer"/> and <see cref="IViewLocalizer"/>.</summary>
public static class KoineHtmlLocalizerExtensions
{
    /// <inheritdoc cref="KoineStringLocalizerExtensions.Plural(IStringLocalizer, long, string, string, ReadOnlySpan{object})" />
    public static LocalizedHtmlString Plural(
        this IHtmlLocalizer localizer,
        long count,
        string singular,
        string plural,
        params ReadOnlySpan<object?> arguments)
    {
        ArgumentNullException.ThrowIfNull(plural);
        return KoineHtmlLocalizer.Localize(LocalizerCore.Of(localizer), singular, TextCall.ForPlural(count, plural, arguments));
    }

    /// <inheritdoc cref="KoineStringLocalizerExtensions.Plural(IStringLocalizer, long, string)" />
    public static LocalizedHtmlString Plural(this IHtmlLocalizer localizer, long count, string name) =>
        KoineHtmlLocalizer.Localize(LocalizerCore.Of(localizer), name, TextCall.ForPlural(count, sourcePlural: null, []));

    /// <inheritdoc cref="KoineStringLocalizerExtensions.Format" />
    public static LocalizedHtmlString Format(
        this IHtmlLocalizer localizer,
        string name,
        params ReadOnlySpan<(string Name, object? Value)> arguments) =>
        KoineHtmlLocalizer.Localize(LocalizerCore.Of(localizer), name, new TextCall { Named = [.. arguments] });

    /// <inheritdoc cref="KoineStringLocalizerExtensions.InContext" />
    public static IHtmlLocalizer InContext(this IHtmlLocalizer localizer, string context) =>
        KoineHtmlLocalizer.Over(LocalizerCore.Of(localizer).InContext(context));
}
