using System.Globalization;
using Koine.Admin.Indexing;
using Koine.Strings.Notes;

namespace Koine.Admin.Grid;

/// <summary>The grid of keys and texts. It counts nothing, so a page takes as long in a large source as in a small one.</summary>
internal static class GridEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/texts", ShowAsync);
        screens.MapGet("/texts/row", ShowRowAsync);
    }

    /// <summary>Rows as they now are, for the grid to put in place of the old ones.</summary>
    public static async Task<Reply> RowsAsync(EditorRequest editor, OpenSource source, IEnumerable<string> ids) =>
        await editor.FragmentAsync<GridRows>(source, await DescribeAsync(editor, source, await source.FindUnitsAsync(ids)));

    public static async Task<GridUnits> DescribeAsync(EditorRequest editor, OpenSource source, IReadOnlyList<Unit> units) => new(
        units,
        editor.Find<CommentStore>() is { } comments
            ? await comments.CountAsync(source.Id, [.. units.Select(unit => unit.Id)], editor.Aborted)
            : []);

    private static async Task<IResult> ShowAsync(EditorRequest editor, SourceIndexes indexes)
    {
        var source = await editor.OpenAsync();
        var filter = GridFilter.Of(editor);
        var query = filter.ToQuery(source) with { After = editor.Query("after") };
        var page = filter.Check is null
            ? await source.Units.QueryAsync(await indexes.NarrowAsync(editor, source.Units, query), editor.Aborted)
            : await FindFailingAsync(editor, source, filter, await indexes.GetAsync(editor, source.Units));
        var tags = page.Items.SelectMany(unit => unit.Tags).Union(indexes.Peek(editor, source.Units)?.Tags.Take(200) ?? []);
        var model = new GridModel(filter, page.Next, [.. tags.Order()]);
        return await editor.PageAsync<GridPage>(source, model, await DescribeAsync(editor, source, page.Items));
    }

    private static async Task<Reply> ShowRowAsync(EditorRequest editor) =>
        await RowsAsync(editor, await editor.OpenAsync(), [editor.Query("unit") ?? ""]);

    // The index knows what fails, and the source applies the other filters to that.
    private static async Task<Paged<Unit>> FindFailingAsync(EditorRequest editor, OpenSource source, GridFilter filter, SourceIndex index)
    {
        var after = long.TryParse(editor.Query("after"), CultureInfo.InvariantCulture, out var position) ? position : 0;
        var failing = index.FindFailing(source.Chosen, filter.Check == GridFilter.AnyCheck ? null : filter.Check, after)
            .Select(unit => unit.Id)
            .Where(id => filter.UnitId is null || id == filter.UnitId);
        var units = new List<Unit>();
        foreach (var ids in failing.Chunk(2 * filter.Size))
        {
            var found = await source.Units.FindAsync(ids, filter.ToQuery(source), editor.Aborted);
            units.AddRange(found.OrderBy(unit => index.Units[unit.Id].Position));
            if (units.Count > filter.Size)
            {
                var last = index.Units[units[filter.Size - 1].Id];
                return new Paged<Unit>(units[..filter.Size], last.Position.ToString(CultureInfo.InvariantCulture));
            }
        }

        return new Paged<Unit>(units, null);
    }
}

internal sealed record GridModel(GridFilter Filter, string? Next, IReadOnlyList<string> Tags);

/// <summary>The units of some rows, and how many comments each has.</summary>
internal sealed record GridUnits(IReadOnlyList<Unit> Units, Dictionary<string, int> Comments);
