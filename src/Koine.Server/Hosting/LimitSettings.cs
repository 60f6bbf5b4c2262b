using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace Koine.Server.Hosting;

/// <summary>Reads the limits on input from <c>KOINE_Limits__…</c>.</summary>
internal static class LimitSettings
{
    private const string Section = nameof(Limits);

    /// <exception cref="ServerException">A setting is unknown or malformed.</exception>
    public static Limits Read(IConfiguration configuration)
    {
        var limits = Limits.Default;
        foreach (var setting in configuration.GetSection(Section).GetChildren())
        {
            limits = setting.Key.ToUpperInvariant() switch
            {
                "MAXFILESIZE" => limits with { MaxFileSize = ReadNumber(setting, long.MaxValue) },
                "MAXUNPACKEDSIZE" => limits with { MaxUnpackedSize = ReadNumber(setting, long.MaxValue) },
                "MAXTEXTLENGTH" => limits with { MaxTextLength = (int)ReadNumber(setting, int.MaxValue) },

                // Bundles are written by recursion, and by a JSON writer that stops at 1,000.
                "MAXDEPTH" => limits with { MaxDepth = (int)ReadNumber(setting, 500) },
                _ => throw new ServerException(
                    $"There is no setting {NameOf(setting)}. Use MaxFileSize, MaxUnpackedSize, MaxTextLength or MaxDepth."),
            };
        }

        return limits;
    }

    private static long ReadNumber(IConfigurationSection setting, long max) =>
        long.TryParse(setting.Value, CultureInfo.InvariantCulture, out var number) && number > 0 && number <= max
            ? number
            : throw new ServerException($"{NameOf(setting)} is '{setting.Value}'. Give a whole number from 1 to {max}, without a unit.");

    private static string NameOf(IConfigurationSection setting) => $"KOINE_{Section}__{setting.Key}";
}
