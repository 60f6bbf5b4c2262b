namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A layout inside the translated table, where the displayed value is an expression that can be indexed.</summary>
internal abstract class InRowLayout(TranslatedTable table) : Layout(table)
{
    public override IEnumerable<SchemaObject> SchemaObjects(LanguageSnapshot languages)
    {
        // The indexes are spelled by the code that spells the queries, or the database would not recognize them.
        var row = new RowSql(this, row: null, languages);
        foreach (var translated in Table.Fields)
        {
            foreach (var language in languages.Tags)
            {
                if (translated.Options.IsIndexedIn(language, languages))
                {
                    var shown = row.Shown(translated, languages.View(language));
                    foreach (var index in IndexBuilder.ForReading(translated, language, language, shown))
                    {
                        yield return index;
                    }
                }

                if (translated.Options.IsUnique)
                {
                    var value = Dialect.Collate(row.Read(translated.In(language)), translated.Options.Collation);
                    yield return language == languages.Default
                        ? IndexBuilder.UniqueInDefaultLanguage(translated, row)
                        : IndexBuilder.Unique(translated, language, Table.Sql, $"({value})");
                }
            }
        }
    }
}
