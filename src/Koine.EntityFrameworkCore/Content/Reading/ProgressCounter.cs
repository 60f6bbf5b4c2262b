namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Counts units by state. The database counts the texts, and then the states that make some of them other than translated.
/// </summary>
internal sealed class ProgressCounter(ContentSession session, ContentType type, CancellationToken cancellationToken)
{
    private const int MaxColumns = 500;

    private readonly Dictionary<string, Tally> _tallies = session.Languages.ToDictionary(language => language.Tag, _ => new Tally());
    private int _units;

    public async Task<IReadOnlyList<LanguageProgress>> CountAsync()
    {
        var languages = _tallies.Keys.Select(Language.Parse).ToList();
        var inSideTables = type.Texts.FindAll(SideTableCounter.CanCount);
        foreach (var text in inSideTables)
        {
            await CountInSideTableAsync(text, languages[0]);
        }

        // A row that holds all its languages is read once for all of them.
        if (type.Texts.Except(inSideTables).ToList() is [_, ..] inRows)
        {
            foreach (var (position, group) in languages.Chunk(Math.Max(1, MaxColumns / inRows.Count)).Index())
            {
                var units = await CountTextsAsync(inRows, group);
                _units += position == 0 ? units : 0;
            }
        }

        var withStates = await FindStatesAsync();
        foreach (var text in type.Texts)
        {
            // A side table is best joined for one language at a time.
            var stated = languages.Where(language => withStates.Contains((language.Tag, text.Name)));
            foreach (var group in stated.Chunk(inSideTables.Contains(text) ? 1 : MaxColumns))
            {
                await CountStatesAsync(text, group);
            }
        }

        return languages.ConvertAll(language => _tallies[language.Tag].ToProgress(language, _units));
    }

    private async Task CountInSideTableAsync(ContentField text, Language original)
    {
        var counts = await new SideTableCounter(session, type, text, cancellationToken).CountAsync();
        foreach (var (tag, count) in counts.Where(found => found.Language != original.Tag && _tallies.ContainsKey(found.Language)))
        {
            _tallies[tag].Texts += count;
        }

        // Only where a row names an origin can its column hold another language's text.
        var mayBorrow = counts.Exists(found => found.Language == Slot.Origin);
        var units = await CountTextsAsync([text], mayBorrow ? [original] : []);
        _tallies[original.Tag].Texts += mayBorrow ? 0 : units;
        _units += units;
    }

    private Task<List<(string Language, string Field)>> FindStatesAsync() => session.QueryAsync(
        $"""SELECT DISTINCT "Language", "Field" FROM {session.Schema.States} WHERE "Entity" = {session.Dialect.Literal(type.Name)}""",
        new SqlArguments(session.Dialect),
        reader => (reader.GetString(0), reader.GetString(1)),
        cancellationToken);

    /// <summary>Adds the texts in some languages to their tallies, and returns the number of units.</summary>
    private async Task<int> CountTextsAsync(List<ContentField> texts, Language[] languages)
    {
        var rows = new RowQuery(session, type);
        var sums = languages.Prepend(null).Select(language => string.Join(" + ", texts.Select(text =>
            $"COUNT(CASE WHEN {rows.Column(text, null)} IS NOT NULL THEN {rows.Column(text, language)} END)")));
        var select = $"SELECT {string.Join(", ", sums)} FROM {RowQuery.Name}";
        var counts = await rows.RunAsync(
            select,
            reader => Enumerable.Range(0, reader.FieldCount).Select(reader.GetInt32).ToList(),
            cancellationToken);
        foreach (var (position, language) in languages.Index())
        {
            _tallies[language.Tag].Texts += counts[0][position + 1];
        }

        return counts[0][0];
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
        public int Texts { get; set; }

        public int Outdated { get; set; }

        public int[] ByState { get; } = new int[Enum.GetValues<TranslationState>().Length];

        public LanguageProgress ToProgress(Language language, int units)
        {
            var draft = ByState[(int)TranslationState.Draft];
            var machine = ByState[(int)TranslationState.Machine];
            var approved = ByState[(int)TranslationState.Approved];

            // Someone may have written between the counts.
            var translated = Math.Max(0, Texts - draft - machine - approved);
            return new LanguageProgress(language, Math.Max(0, units - Texts), draft, machine, translated, approved, Outdated);
        }
    }
}
