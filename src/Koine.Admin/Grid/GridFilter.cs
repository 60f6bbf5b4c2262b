using System.Globalization;
using Koine.Admin.Wording;

namespace Koine.Admin.Grid;

/// <summary>Which units the address asks the grid for.</summary>
internal sealed record GridFilter(string? Search, string? State, string? Tag, string? Check, string? Group, string? UnitId, int Size)
{
    public const string Outdated = "outdated";
    public const string Unapproved = "unapproved";
    public const string AnyCheck = "any";

    public static IReadOnlyList<int> Sizes { get; } = [50, 100, 200];

    public bool IsSet => (Search ?? State ?? Tag ?? Check ?? Group ?? UnitId) is not null;

    public static GridFilter Of(EditorRequest editor) => new(
        editor.Query("search"),
        editor.Query("state"),
        editor.Query("tag"),
        editor.Query("check"),
        editor.Query("group"),
        editor.Query("unit"),
        int.TryParse(editor.Query("size"), CultureInfo.InvariantCulture, out var size) && Sizes.Contains(size) ? size : Sizes[0]);

    public UnitQuery ToQuery(OpenSource source) => new()
    {
        Languages = source.Chosen.Count > 0 ? source.Chosen : [source.Default],
        Ids = UnitId is null ? null : [UnitId],
        Search = Search,
        Tag = Tag,
        Group = Group,
        OutdatedOnly = State == Outdated,
        States = State == Unapproved
            ? [TranslationState.Draft, TranslationState.Machine, TranslationState.Translated]
            : [.. Enum.GetValues<TranslationState>().Where(state => state.Keyword() == State)],
        Limit = Size,
    };
}
