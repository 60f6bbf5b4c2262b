namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a state row, aliased <c>state</c>, means in SQL. <see cref="ContentRow"/> says the same in C#.</summary>
internal sealed class StateSql(ContentSession session, ContentType type, RowQuery rows)
{
    public string Table => $"{session.Schema.States} AS state";

    private SqlDialect Dialect => session.Dialect;

    /// <summary>The <see cref="TranslationState"/> of a row's text, as a number.</summary>
    public string StateOf(ContentField field, Language language) =>
        $"CASE WHEN {rows.Column(field, language)} IS NULL THEN {(int)TranslationState.Missing} " +
        $"ELSE COALESCE((SELECT state.\"State\" {Find(field, language)}), {(int)TranslationState.Translated}) END";

    public string IsOutdated(ContentField field, Language language) =>
        $"COALESCE((SELECT {HasOtherSource(field)} {Find(field, language)}), FALSE)";

    /// <summary>True where the row has a state row in one of these states. The database can start from those, and read no other.</summary>
    public string HasAny(IEnumerable<Language> languages, IEnumerable<TranslationState> states)
    {
        var (row, key) = ReadKey("state") is { } typed ? (rows.KeyColumns[0], typed) : (rows.StoredKey, "state.\"Key\"");
        return $"{row} IN (SELECT {key} FROM {Table} WHERE {IsOfType("state")} " +
            $"AND state.\"Language\" IN ({string.Join(", ", languages.Select(language => Dialect.Literal(language.Tag)))}) " +
            $"AND state.\"State\" IN ({string.Join(", ", states.Select(state => (int)state))}))";
    }

    /// <summary>True where the state row is about this text, and not about one that has been replaced since.</summary>
    public string IsAbout(string text) => Dialect.AreIdentical("state.\"Text\"", text, Dialect.Text);

    public string HasOtherSource(ContentField field)
    {
        var source = rows.Column(field, session.Languages.Default);
        return $"CASE WHEN {source} IS NULL THEN FALSE " +
            $"WHEN state.\"SourceText\" IS NOT NULL THEN NOT {Dialect.AreIdentical("state.\"SourceText\"", source, Dialect.Text)} " +
            $"WHEN state.\"SourceFingerprint\" IS NOT NULL THEN state.\"SourceFingerprint\" <> {rows.Sql.Fingerprint(source)} " +
            "ELSE FALSE END";
    }

    /// <summary>
    /// Leads from a state or change to its row by way of the row's primary key; null if the key cannot be read back from text.
    /// </summary>
    public string? LeadsToRow(string alias) => ReadKey(alias) is { } key ? $"{rows.KeyColumns[0]} = {key}" : null;

    public string IsOfType(string alias) => $"{alias}.\"Entity\" = {Dialect.Literal(type.Name)}";

    private string? ReadKey(string alias)
    {
        var keyType = type.Key.Mappings[0].ProviderType();
        var isPlain = keyType == typeof(Guid) || Type.GetTypeCode(keyType) is TypeCode.String or (>= TypeCode.SByte and <= TypeCode.UInt64);
        if (rows.KeyColumns is not [_] || !isPlain)
        {
            return null;
        }

        // The CASE keeps the cast away from other types' keys.
        return $"CASE WHEN {IsOfType(alias)} THEN {Dialect.FromText($"{alias}.\"Key\"", type.Key.Mappings[0])} END";
    }

    private string Find(ContentField field, Language language) =>
        $"FROM {Table} WHERE {IsOfType("state")} AND state.\"Language\" = {Dialect.Literal(language.Tag)} " +
        $"AND state.\"Key\" = {rows.StoredKey} AND state.\"Field\" = {Dialect.Literal(field.Name)} " +
        $"AND {IsAbout(rows.Column(field, language))}";
}
