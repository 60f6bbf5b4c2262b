namespace Koine.Admin.Records;

/// <summary>All that the record form shows: a record, the children that the user may see, their states and their choices.</summary>
internal sealed class RecordForm
{
    private const int ListedChoices = 200;

    private readonly Dictionary<string, OpenSource> _sources = [];
    private readonly Dictionary<(string Source, string? Id), Unit> _units = [];
    private readonly Dictionary<(string Source, string Field, Language Language), Paged<FieldChoice>> _choices = [];

    private RecordForm(UnitRecord record) => Record = record;

    public UnitRecord Record { get; }

    public static async Task<RecordForm> LoadAsync(EditorRequest editor, UnitRecord record)
    {
        var readable = editor.Sources.Select(source => source.Id).ToHashSet();
        var children = record.Children
            .Where(kind => kind.Records.Count > 0 && kind.Records.All(child => readable.Contains(child.SourceId)));
        var form = new RecordForm(record with { Children = [.. children] });
        foreach (var records in form.Record.Children.SelectMany(kind => kind.Records).Prepend(record).GroupBy(other => other.SourceId))
        {
            await form.AddAsync(editor, await editor.OpenAsync(records.Key), [.. records]);
        }

        return form;
    }

    public OpenSource SourceOf(UnitRecord record) => _sources[record.SourceId];

    public Unit? UnitOf(UnitRecord record, RecordField field) => _units.GetValueOrDefault((record.SourceId, field.UnitId));

    public Paged<FieldChoice> ChoicesOf(UnitRecord record, RecordField field, Language language) =>
        _choices[(record.SourceId, field.Name, language)];

    public Paged<FieldChoice> ChoicesOf(UnitRecord record, RecordLinks links, Language language) =>
        _choices[(record.SourceId, links.Name, language)];

    /// <summary>The names under which a record has choices to list.</summary>
    public static IEnumerable<string> NamesWithChoices(UnitRecord record) => record.Fields
        .Where(field => field.Kind == FieldKind.Choice)
        .Select(field => field.Name)
        .Concat(record.Links.Select(links => links.Name));

    private async Task AddAsync(EditorRequest editor, OpenSource source, List<UnitRecord> shown)
    {
        var fields = shown.SelectMany(record => record.Fields);
        _sources[source.Id] = source;
        foreach (var unit in await source.FindUnitsAsync(fields.Select(field => field.UnitId).OfType<string>()))
        {
            _units[(source.Id, unit.Id)] = unit;
        }

        var records = RecordEndpoints.RecordsOf(editor, source);
        var query = new RecordQuery { Limit = ListedChoices };
        foreach (var name in shown.SelectMany(NamesWithChoices).Distinct())
        {
            foreach (var language in source.Languages)
            {
                _choices[(source.Id, name, language)] = await records.ListChoicesAsync(name, language, query, editor.Aborted);
            }
        }
    }
}
