namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Before a source text changes, by whatever means, notes it as what the present translations were made from. This is what makes
/// them outdated. It costs nothing until then, and covers translations that never passed through the editor.
/// </summary>
internal sealed class SourceTrigger(ContentSchema schema, TranslatedTable table, LanguageSnapshot languages)
{
    private const string Old = "OLD";

    private SqlDialect Dialect => table.Dialect;

    /// <summary>Null if the table holds no units.</summary>
    public SchemaObject? Describe(ContentModel content)
    {
        var steps = (
            from type in content.Types
            from text in type.Texts
            from stored in text.Storage
            where stored.Table == table
            select (Condition: IsChanged(stored), Statement: Note(type, text, stored))).ToList();
        var name = SchemaObject.NameFor("koine", table.Store.Name, "sources");
        return steps.Count == 0 ? null : ContentDialect.Of(Dialect).BeforeUpdate(name, table, steps);
    }

    private string IsChanged(TranslatedField field)
    {
        var before = Dialect.Column(Old, field.Column!.Name);
        return $"{before} IS NOT NULL AND NOT {Dialect.AreIdentical(before, Dialect.Column("NEW", field.Column.Name), Dialect.Text)}";
    }

    private string Note(ContentType type, ContentField text, TranslatedField field)
    {
        const int Translated = (int)TranslationState.Translated;
        var row = new RowSql(table.Layout, Old, languages);
        var key = ContentDialect.Of(Dialect).KeyText([.. table.KeyOf(Old)], type.Key.Mappings);
        var translation = row.ValueIn("tags.tag", field);
        var notTranslations = string.Join(", ", ((string[])[languages.Default, Slot.Origin]).Select(Dialect.Literal));

        // SQLite would refuse to rename any table while a trigger gives this one an alias.
        var known = Dialect.Quote(ContentSchema.StatesTable);
        return $"""
            INSERT INTO {schema.States} ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
            SELECT {Dialect.Literal(type.Name)}, tags.tag, {key}, {Dialect.Literal(text.Name)}, {Translated},
              {translation}, {row.Read(field.Original)}
            FROM ({SelectTags()}) AS tags
            WHERE {IsChanged(field)} AND tags.tag NOT IN ({notTranslations})
              AND {translation} IS NOT NULL AND NOT {row.IsBorrowed(field)}
            ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
              "State" = CASE WHEN {known}."Text" = excluded."Text" THEN {known}."State" ELSE {Translated} END,
              "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
            WHERE {known}."Text" <> excluded."Text" OR COALESCE({known}."SourceText", {known}."SourceFingerprint") IS NULL;
            """.ReplaceLineEndings("\n");
    }

    // The row is asked for its languages, so that adding one changes no trigger and needs no migration.
    private string SelectTags() => table.Layout switch
    {
        JsonLayout json => ContentDialect.Of(Dialect).SelectJsonKeys(Dialect.Column(Old, json.ColumnName), "tag"),
        SideTableLayout side => $"SELECT DISTINCT {Dialect.Column("side", SideTableLayout.LanguageColumn)} AS tag " +
            $"FROM {side.Sql} AS side WHERE {side.BelongsTo("side", Old)}",
        _ => string.Join(" UNION ALL ", languages.Tags.Select(tag => $"SELECT {Dialect.Literal(tag)} AS tag")),
    };
}
