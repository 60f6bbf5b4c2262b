namespace Koine.EntityFrameworkCore.Internal;

/// <summary>
/// Counts units by state. The database counts the texts, and then the states that make some of them other than translated.
/// </summary>
internal sealed class ProgressCounter(ContentSession session, ContentType type, CancellationToken cancellationToken)
{
    private const int MaxColumns = 500;

    private readonly Dictionary<string, Tally> _tallies = session.Languages.ToDictionary(language => language.Tag, _ => new Tally());

    public async Task<IReadOnlyList<LanguageProgress>> CountAsync()
    {
        var languages = _tallies.Keys.Select(Language.Parse).ToList();
        if (type.Texts.Count > 0)
        {
            // A row that holds all its languages is read once for all. A side table is best joined for one language at a time.
            var isInRow = type.Texts.TrueForAll(text => text.Stored.Table.Layout is InRowLayout);
            var groups = languages.Chunk(isInRow ? Math.Max(1, MaxColumns / type.Texts.Count) : 1).ToList();
            var withStates = await FindStatesAsync();
            foreach (var group in groups)
            {
                await CountTextsAsync(group);
                foreach (var text in type.Texts.Where(text => group.Any(language => withStates.Contains((language.Tag, text.Name)))))
                {
                    await CountStatesAsync(text, group);
                }
            }
        }

        return languages.ConvertAll(language => _tallies[language.Tag].ToProgress(language));
    }

    private Task<List<(string Language, string Field)>> FindStatesAsync() => session.QueryAsync(
        $"""SELECT DISTINCT "Language", "Field" FROM {session.Schema.States} WHERE "Entity" = {session.Dialect.Literal(type.Name)}""",
        new SqlArguments(session.Dialect),
        reader => (reader.GetString(0), reader.GetString(1)),
        cancellationToken);

    private async Task CountTextsAsync(Language[] languages)
    {
        var rows = new RowQuery(session, type);
        var sums = languages.Prepend(null).Select(language => string.Join(" + ", type.Texts.Select(text =>
            $"COUNT(CASE WHEN {rows.Column(text, null)} IS NOT NULL THEN {rows.Column(text, language)} END)")));
        var select = $"SELECT {string.Join(", ", sums)} FROM {RowQuery.Name}";
        var counts = await rows.RunAsync(
            select,
            reader => Enumerable.Range(0, reader.FieldCount).Select(reader.GetInt32).ToList(),
            cancellationToken);
        foreach (var (position, language) in languages.Index())
        {
            _tallies[language.Tag].Units = counts[0][0];
            _tallies[language.Tag].Texts = counts[0][position + 1];
        }
    }

    private async Task CountStatesAsync(ContentField field, Language[] languages)
    {
        var dialect = session.Dialect;
        var rows = new RowQuery(session, type);
        var states = new StateSql(session, type, rows);
        var texts = languages.Select(language => $"WHEN {dialect.Literal(language.Tag)} THEN {rows.Column(field, language)}");
        var select = $"""
            SELECT state."Language", state."State", COUNT(*), COUNT(CASE WHEN {states.HasOtherSource(field)} THEN 1 END)
            FROM {states.Table} JOIN {RowQuery.Name} ON {states.LeadsToRow("state") ?? $"state.\"Key\" = {rows.StoredKey}"}
            WHERE {states.IsOfType("state")} AND state."Field" = {dialect.Literal(field.Name)}
            AND state."Language" IN ({string.Join(", ", languages.Select(language => dialect.Literal(language.Tag)))})
            AND {rows.Column(field, null)} IS NOT NULL AND {states.IsAbout($"CASE state.\"Language\" {string.Join(' ', texts)} END")}
            GROUP BY state."Language", state."State"
            """;
        var groups = await rows.RunAsync(
            select,
            reader => (Language: reader.GetString(0), State: reader.GetInt32(1), Count: reader.GetInt32(2), Outdated: reader.GetInt32(3)),
            cancellationToken);
        foreach (var group in groups)
        {
            _tallies[group.Language].ByState[group.State] += group.Count;
            _tallies[group.Language].Outdated += group.Outdated;
        }
    }

    private sealed class Tally
    {
        public int Units { get; set; }

        public int Texts { get; set; }

        public int Outdated { get; set; }

        public int[] ByState { get; } = new int[Enum.GetValues<TranslationState>().Length];

        public LanguageProgress ToProgress(Language language)
        {
            var draft = ByState[(int)TranslationState.Draft];
            var machine = ByState[(int)TranslationState.Machine];
            var approved = ByState[(int)TranslationState.Approved];

            // Someone may have written between the counts.
            var translated = Math.Max(0, Texts - draft - machine - approved);
            return new LanguageProgress(language, Units - Texts, draft, machine, translated, approved, Outdated);
        }
    }
}
