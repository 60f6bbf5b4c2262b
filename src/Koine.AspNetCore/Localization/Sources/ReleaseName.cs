using System.Globalization;

namespace Koine.AspNetCore.Localization;

/// <summary>How options name a release: as the URLs of bundles do.</summary>
internal static class ReleaseName
{
    public const string Current = "current";

    // A setting that is left empty in a configuration file means the live text.
    public static string? Check(string? value) => value switch
    {
        null or "" => null,
        Current => value,
        _ when int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0 => value,
        _ => throw new ArgumentException($"'{value}' names no release. Write its number, or '{Current}'.", nameof(value)),
    };
}
