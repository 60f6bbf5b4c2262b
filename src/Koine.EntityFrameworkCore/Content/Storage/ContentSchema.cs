namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// The tables of states and changes. Like the layouts' tables, they are in the design-time model alone.
/// </summary>
/// <remarks>
/// A state row holds a copy of the text that it is about, and counts only while the text is still that. So whoever writes a
/// translation by other means needs to know nothing of states: a text without one is a person's, made from the present source
/// text. <see cref="SourceTrigger"/> keeps the latter true.
/// </remarks>
internal sealed class ContentSchema(IReadOnlyModel model, SqlDialect dialect)
{
    /// <summary>On the model: that it has these tables.</summary>
    public const string Annotation = "Koine:History";

    public const string StatesTable = "KoineContentStates";

    private const string ChangesTable = "KoineContentChanges";
    private const string NpgsqlKeyStrategy = "Npgsql:ValueGenerationStrategy";

    public string States => dialect.Quote(StatesTable, model.GetDefaultSchema());

    public string Changes => dialect.Quote(ChangesTable, model.GetDefaultSchema());

    public static void AddTo(IMutableModel model, TranslationModel translations, LanguageSnapshot languages)
    {
        if (!model.Has(Annotation))
        {
            return;
        }

        AddStates(model);
        AddChanges(model);
        var schema = new ContentSchema(model, translations.Dialect);
        foreach (var table in translations.Tables)
        {
            new SourceTrigger(schema, table, languages).Describe(ContentModel.Of(translations))?.AddTo(model, table.Store.Schema);
        }
    }

    private static void AddStates(IMutableModel model)
    {
        var states = AddTable(model, StatesTable);
        states.SetPrimaryKey(AddColumns<string>(states, isNullable: false, "Entity", "Language", "Key", "Field"));
        AddColumns<int>(states, isNullable: false, "State");
        AddColumns<string>(states, isNullable: false, "Text");

        // The fingerprint stands in where the source text itself is not known.
        AddColumns<string>(states, isNullable: true, "SourceText", "SourceFingerprint");
    }

    private static void AddChanges(IMutableModel model)
    {
        var changes = AddTable(model, ChangesTable);
        var id = AddColumns<long>(changes, isNullable: false, "Id")[0];
        changes.SetPrimaryKey(id);
        id.ValueGenerated = ValueGenerated.OnAdd;
        if (model[NpgsqlKeyStrategy] is Enum strategy)
        {
            // The database must number the rows, even in a model that uses hi-lo keys.
            id.SetAnnotation(NpgsqlKeyStrategy, Enum.Parse(strategy.GetType(), "IdentityByDefaultColumn"));
        }

        var subject = AddColumns<string>(changes, isNullable: false, "Entity", "Unit", "Key", "Language", "Actor");
        AddColumns<long>(changes, isNullable: false, "At");
        AddColumns<int>(changes, isNullable: false, "OldState", "NewState");
        AddColumns<string>(changes, isNullable: true, "OldText", "OldFingerprint", "NewText", "NewFingerprint");
        changes.AddIndex([subject[0], id]);
        changes.AddIndex([subject[0], subject[1], id]);
    }

    private static IMutableEntityType AddTable(IMutableModel model, string name)
    {
        var table = model.AddEntityType($"Koine.{name}", typeof(Dictionary<string, object>));
        table.SetTableName(name);
        return table;
    }

    private static IMutableProperty[] AddColumns<T>(IMutableEntityType table, bool isNullable, params string[] names) =>
        Array.ConvertAll(names, name =>
        {
            var column = table.AddIndexerProperty(name, typeof(T));
            column.IsNullable = isNullable;
            column.ValueGenerated = ValueGenerated.Never;
            column.SetColumnName(name);

            // An application's conventions for all strings must not cut texts short.
            column.SetMaxLength(null);
            column.SetColumnType(typeof(T) == typeof(string) ? "text" : null);
            return column;
        });
}
