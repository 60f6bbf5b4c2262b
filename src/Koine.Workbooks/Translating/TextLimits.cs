using System.Buffers;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Translating;

/// <summary>What Excel allows in each kind of text. It calls a file that breaks these rules damaged.</summary>
internal static class TextLimits
{
    public const int MaxSheetName = 31;
    public const int MaxCell = 32_767;
    public const int MaxFormula = 8192;
    public const int MaxLiteral = 255;
    private const int MaxSought = 255;

    private static readonly SearchValues<char> NotInSheetNames = SearchValues.Create(@"\/?*[]:");

    /// <summary>Why a text's translation cannot stand in its place; null if it can.</summary>
    public static Reason? Obstacle(TextSite site) => site.Kind switch
    {
        TextKind.SheetName => null,
        _ when Of(site.Kind) is var (what, limit) && Outgrows(site, limit) => Reason.TooLong(what, limit),

        // COUNTIF, MATCH and VLOOKUP answer a longer one with #VALUE!.
        _ when site.Has(Roles.Pattern) && site.Current.Length > MaxSought && site.Source.Length <= MaxSought =>
            Reason.TooLong("a text that is looked up", MaxSought),
        TextKind.ListItem when site.Current.Contains(',') || site.Current is [' ' or '=', ..] or [.., ' '] => new Reason(
            $"the validation list in {site.Place} cannot hold an item with a comma, a leading =, or a space at either end",
            "Reword the translation, or put the items in cells."),
        TextKind.Drawing when !EscapedText.FitsXml(site.Current) =>
            new Reason("a drawing cannot hold the control character in its translation", "Remove that character."),
        _ => null,
    };

    /// <summary>What is wrong with a name for a sheet; null if nothing.</summary>
    public static string? SheetNameFault(string name) => name switch
    {
        { Length: > MaxSheetName } => $"it has {name.Length} characters, and Excel allows {MaxSheetName}",
        _ when name.AsSpan().IndexOfAny(NotInSheetNames) is >= 0 and var index =>
            $@"it holds the character {name[index]}, and Excel forbids \ / ? * [ ] :",
        _ when name.Any(char.IsControl) || !EscapedText.FitsXml(name) => "it holds a line break or another control character",
        ['\'', ..] or [.., '\''] => "it starts or ends with an apostrophe, which Excel forbids",
        _ when name.Equals("History", StringComparison.OrdinalIgnoreCase) => "Excel reserves that name",
        _ => null,
    };

    private static (string What, int MaxLength) Of(TextKind kind) => kind switch
    {
        TextKind.SheetName => ("a sheet name", MaxSheetName),
        TextKind.Literal => ("a formula's text", MaxLiteral),
        TextKind.Copy => ("a value that a filter or a pivot table holds", 255),
        TextKind.Description => ("a table's description", 25_000),
        TextKind.ListItem => ("a validation list", 255),
        TextKind.PromptTitle => ("the title of a validation message", 32),
        TextKind.Prompt => ("a validation prompt", 255),
        TextKind.ErrorMessage => ("a validation error message", 224),
        TextKind.Link => ("a link's tip", 255),
        TextKind.Header => ("a header or footer", 255),
        TextKind.PivotCaption => ("a pivot table's caption", 255),
        TextKind.Comment => ("a comment", MaxCell),
        TextKind.Drawing => ("a chart or drawing", MaxCell),
        _ => ("a cell", MaxCell),
    };

    // Other programs write longer texts than Excel does, and their translations may be as long.
    private static bool Outgrows(TextSite site, int limit) => site.Current.Length > Math.Max(limit, site.Source.Length);
}
