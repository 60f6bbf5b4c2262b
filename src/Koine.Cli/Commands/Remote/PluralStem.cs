namespace Koine.Cli.Commands;

/// <summary>RESX spells each form of the server's "Files" as a key of its own, such as "Files_one".</summary>
internal static class PluralStem
{
    /// <summary>The name without its plural form; the name itself if it ends in none.</summary>
    public static string Of(string name) =>
        name.LastIndexOf('_') is > 0 and var cut && PluralKeywords.TryParse(name.AsSpan(cut + 1), out _) ? name[..cut] : name;
}
