namespace Koine.AspNetCore.Localization;

/// <summary>Finds Koine's localizer behind one of the framework's interfaces.</summary>
internal static class LocalizerCore
{
    public static KoineStringLocalizer Of(object localizer)
    {
        ArgumentNullException.ThrowIfNull(localizer);
        return (localizer as ITextLookup)?.Core ?? throw new InvalidOperationException(
            $"Plurals, named arguments and contexts need Koine's localizer, but this is a {localizer.GetType().Name}. "
            + "Call services.AddKoineLocalization(), in tests too.");
    }
}
