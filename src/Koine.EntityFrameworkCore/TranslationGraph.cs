using System.Text.Json;
using Koine.EntityFrameworkCore.Internals;

namespace Koine;

/// <summary>
/// Some entities and all that is loaded into their navigations, as <c>db.Graph(…)</c> gives them. Each operation takes a number of
/// statements that depends on the tables involved, not on the rows.
/// </summary>
public sealed class TranslationGraph
{
    private readonly TranslationSession _session;
    private readonly EntityGraph _graph;
    private readonly object _value;

    internal TranslationGraph(TranslationSession session, object[] roots, bool isList)
    {
        _session = session;
        _graph = new EntityGraph(session, roots);
        _value = isList ? roots : roots[0];
    }

    /// <summary>Loads all translations, after which only <see cref="SwitchTo"/> still queries the database.</summary>
    public TranslationGraph Load() => LoadAsync(Execution.Synchronous).Completed();

    /// <inheritdoc cref="Load"/>
    public Task<TranslationGraph> LoadAsync(CancellationToken cancellationToken = default) =>
        LoadAsync(Execution.Asynchronous(cancellationToken));

    /// <summary>
    /// Puts another language into the entities' properties, per-language references and links, as if they had been loaded in it.
    /// What was assigned to a tracked entity is still saved in the language it was assigned in.
    /// </summary>
    public void SwitchTo(string language) => GraphSwitch.RunAsync(_session, _graph, language, Execution.Synchronous).Completed();

    /// <inheritdoc cref="SwitchTo"/>
    public Task SwitchToAsync(string language, CancellationToken cancellationToken = default) =>
        GraphSwitch.RunAsync(_session, _graph, language, Execution.Asynchronous(cancellationToken));

    /// <summary>
    /// Has <c>SaveChanges</c> store everything that was assigned since loading in this language instead, and gives the properties
    /// their own language back.
    /// </summary>
    public void WriteAs(string language)
    {
        var target = _session.Languages.View(_session.Languages.Get(language));
        var fields = Values();
        LoadMissing(fields.Where(field => field.NeedsStoredValues || field.View?.Tag == target.Tag));
        fields.ForEach(field => field.MoveAssignmentTo(target));
    }

    /// <summary>Has <c>SaveChanges</c> remove this language from every entity. The default language cannot be removed.</summary>
    public void Remove(string language)
    {
        if (_session.Languages.Get(language) == _session.Languages.Default)
        {
            throw new ArgumentException(
                $"'{language}' is the default language, which holds the original text. Name another.",
                nameof(language));
        }

        var fields = Values();
        LoadMissing(fields);
        TrackedField.SetAll(fields.Where(field => field.Get(language) is not null).Select(field => (field, language, (object?)null)));
    }

    /// <summary>Serializes the entities, each with a <c>translations</c> object: <c>{"de": {"name": "…"}}</c>.</summary>
    /// <param name="options">By default, the web defaults with cycles ignored.</param>
    public string ToJson(JsonSerializerOptions? options = null) => Serialize(view: null, options);

    /// <summary>Serializes the entities with the property values of a language. They themselves stay as they are.</summary>
    /// <param name="language">The language.</param>
    /// <param name="options">By default, the web defaults with cycles ignored.</param>
    public string ToJson(string language, JsonSerializerOptions? options = null) =>
        Serialize(_session.Languages.RequestedView(language), options);

    private string Serialize(LanguageView? view, JsonSerializerOptions? options)
    {
        var fields = Values();
        LoadMissing(fields);
        return GraphSerializer.Serialize(_value, fields, view, options);
    }

    private List<TrackedField> Values() => [.. _graph.Fields().Where(field => field.Field.Kind != TranslatedKind.Visibility)];

    private void LoadMissing(IEnumerable<TrackedField> fields) =>
        TranslationLoader.LoadAsync(_session, fields.Where(field => !field.IsLoaded), Execution.Synchronous).Completed();

    private async Task<TranslationGraph> LoadAsync(Execution execution)
    {
        await TranslationLoader.LoadAsync(_session, _graph.Fields(), execution).ConfigureAwait(false);
        return this;
    }
}
