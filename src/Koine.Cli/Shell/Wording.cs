using Koine.Formats;

namespace Koine.Cli;

/// <summary>Small pieces of the sentences that commands print.</summary>
internal static class Wording
{
    public static string FormatNames => string.Join(", ", CatalogFormats.All.Select(format => format.Name));

    /// <summary>"1 file", "2 files".</summary>
    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A text from a catalog, in quotes and on one line.</summary>
    public static string Quote(string text) => $"\"{Terminal.Printable(text)}\"";
}
