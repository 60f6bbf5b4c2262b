using Koine.Merging;

namespace Koine.Admin.Indexing;

/// <summary>Finds how people have translated similar texts, in every source that the user may read.</summary>
internal static class TranslationMemory
{
    private const int Candidates = 20;
    private const int Shown = 5;

    public static string SourceOf(Unit unit) => unit.Source?.Texts.LastOrDefault() ?? "";

    public static bool IsTrusted(Unit unit, Language language) =>
        unit[language].State >= TranslationState.Translated && !unit.IsOutdated(language) && unit[language].Text is { Text: not "" };

    public static async Task<List<MemoryMatch>> FindAsync(
        EditorRequest editor,
        SourceIndexes indexes,
        OpenSource home,
        Unit unit,
        Language language)
    {
        var text = SourceOf(unit);
        var similarity = new Similarity();
        similarity.CompareWith(text);
        var matches = new List<MemoryMatch>();
        foreach (var source in editor.Sources.Where(source => text.Length > 0 && source.Languages.Default.Code == home.Default.Code))
        {
            if (source.Languages.Match(language.Tag) is not { } nearest || nearest == source.Languages.Default)
            {
                continue;
            }

            var ids = (await indexes.GetAsync(editor, source)).FindSimilar(text, nearest, Candidates);
            var found = await source.FindAsync(ids, new UnitQuery { Languages = [nearest] }, editor.Aborted);
            matches.AddRange(found
                .Where(other => IsTrusted(other, nearest) && (source.Id != home.Id || other.Id != unit.Id))
                .Select(other => new MemoryMatch(source, other, nearest, Percent(other))));
        }

        return [.. matches
            .OrderByDescending(match => match.Percent)
            .ThenByDescending(match => match.Translation.State)
            .DistinctBy(match => match.Translation.Text)
            .Take(Shown)];

        // The measure overlooks letter case, but 100% promises the very same text.
        int Percent(Unit other) => other.Source == unit.Source ? 100 : Math.Min(99, (int)(100 * similarity.To(SourceOf(other))));
    }
}

internal sealed record MemoryMatch(IUnitSource Source, Unit Unit, Language Language, int Percent)
{
    public UnitTranslation Translation => Unit[Language];
}
