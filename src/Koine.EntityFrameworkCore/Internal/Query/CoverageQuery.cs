using System.Linq.Expressions;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Counts all rows of a type and those translated into each language, as one union of counts.</summary>
internal static class CoverageQuery
{
    private const int AllRows = -1;

    public static async Task<IReadOnlyList<TranslationCoverage>> RunAsync(TranslationSession session, Execution execution)
    {
        var types = session.Model.Entities
            .Where(entity => entity.Ownership is null)
            .Select(entity => entity.Type.GetRootType())
            .Distinct()
            .OrderBy(type => type.Name, StringComparer.Ordinal);
        var languages = session.Languages.Tags;
        var coverage = new List<TranslationCoverage>();
        foreach (var type in types)
        {
            var all = EntityQueries.All(session.Context, type);
            var query = languages
                .Select((language, position) => Count(all.Where(LanguageConditions.IsTranslated(session.Model, type, language)), position))
                .Aggregate(Count(all, AllRows), Queryable.Concat);
            var rows = await query.IncludingHidden().ToListAsync(execution).ConfigureAwait(false);
            var counts = rows.ToDictionary(row => row.Position, row => row.Rows);
            coverage.AddRange(languages.Select((language, position) =>
                new TranslationCoverage(
                    type.ClrType,
                    Language.Parse(language),
                    counts.GetValueOrDefault(position),
                    counts.GetValueOrDefault(AllRows))));
        }

        return coverage;
    }

    private static IQueryable<Counted> Count(IQueryable<object> rows, int position) =>
        rows.Select(Expression.Lambda<Func<object, int>>(Expression.Constant(position), Expression.Parameter(typeof(object))))
            .GroupBy(key => key)
            .Select(group => new Counted { Position = group.Key, Rows = group.LongCount() });

    private sealed class Counted
    {
        public int Position { get; init; }

        public long Rows { get; init; }
    }
}
