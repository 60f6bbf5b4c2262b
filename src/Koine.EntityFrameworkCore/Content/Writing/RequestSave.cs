using System.Text.Json;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Saves the host's own changes together with the <c>translations</c> object of its request.</summary>
internal sealed class RequestSave
{
    private readonly ContentSession _session;
    private readonly EntityEntry _entry;
    private readonly CancellationToken _cancellationToken;
    private readonly ContentType _type;
    private readonly Dictionary<ContentField, TrackedField> _fields = [];
    private bool _hasSaved;

    public RequestSave(ContentSession session, EntityEntry entry, CancellationToken cancellationToken)
    {
        _session = session;
        _entry = entry;
        _cancellationToken = cancellationToken;
        _type = session.Model.Find(entry.Metadata) ?? throw Errors.NotTranslated(entry.Metadata.ShortName());
        if (entry.State is EntityState.Detached or EntityState.Deleted)
        {
            throw new InvalidOperationException(
                $"The context would not save this '{entry.Metadata.ShortName()}'. Load it with a tracking query, or Add it first.");
        }

        // An owned value that was assigned a moment ago has no entry until changes are detected.
        entry.DetectChanges();
        foreach (var tracked in TrackedField.AllOf(session.Translations, entry).Where(tracked => !tracked.IsInNullComplexValue))
        {
            foreach (var field in _type.Fields.Where(field => field.Property == tracked.Property && field.Storage.Contains(tracked.Field)))
            {
                _fields[field] = tracked;
            }
        }
    }

    private object[] Key => [.. _type.Key.Properties.Select(property => _entry.Property(property).CurrentValue!)];

    public async Task<Dictionary<string, string[]>> RunAsync(JsonElement translations, string actor)
    {
        var execution = Execution.Asynchronous(_cancellationToken);
        var document = new TranslationsDocument(
            _session.Languages,
            _type.Fields.Where(_fields.ContainsKey).ToDictionary(field => field.Name, field => field.Kind));
        document.Read(translations);
        await TranslationLoader.LoadAsync(_session.Translations, _fields.Values.Distinct(), execution);
        var changes = FindChanges(document);
        await CheckAsync(document, changes);
        if (document.Errors.Count > 0)
        {
            return document.Errors;
        }

        foreach (var change in changes)
        {
            var field = _type.FindField(change.Field)!;
            field.Set(_fields[field], change.Language, change.Value);
        }

        try
        {
            await (_session.KeepsHistory
                ? _session.Translations.Sql.AtomicallyAsync(() => SaveWithHistoryAsync(actor), execution)
                : _session.Context.SaveChangesAsync(_cancellationToken));
        }
        catch (DbUpdateException error) when (ValueRules.Explain(error) is { } message && changes.Exists(IsUnique))
        {
            changes.FindAll(IsUnique).ForEach(change => document.Refuse(change.Place, message));
        }

        return document.Errors;
    }

    private bool IsUnique(DocumentValue value) => value.Value is not null && _type.FindField(value.Field)!.Stored.Options.IsUnique;

    private string? ValueOf(ContentField field, Language language) => field.Spell(_fields[field].Get(language.Tag));

    private string? StoredValueOf(ContentField field, Language language) =>
        field.Spell(field.Stored.FromStored(_fields[field].StoredValues().Own(language.Tag)));

    // A new entity's properties start with some value, such as "" or 0, which nobody has chosen.
    private bool IsSetByHost(ContentField field, Language language)
    {
        var value = _fields[field].Get(language.Tag);
        var isInitial = _fields[field].IsNew && (value is "" || Equals(value, field.Property.Sentinel));
        return !isInitial && field.Spell(value) != StoredValueOf(field, language);
    }

    // What a client merely sends back changes nothing, and so does not undo what the host has assigned.
    private List<DocumentValue> FindChanges(TranslationsDocument document)
    {
        var changes = new List<DocumentValue>();
        foreach (var value in document.Values)
        {
            var field = _type.FindField(value.Field)!;
            if (value.IsSameAs(ValueOf(field, value.Language), field.Kind)
                || value.IsSameAs(StoredValueOf(field, value.Language), field.Kind))
            {
                continue;
            }

            if (IsSetByHost(field, value.Language))
            {
                var name = TranslationsDocument.NameOf(field.Name);
                document.Refuse(value.Place, $"'{name}' is saved in {value.Language} too, with another value. Give only one of the two.");
            }
            else
            {
                changes.Add(value);
            }
        }

        return changes;
    }

    private async Task CheckAsync(TranslationsDocument document, List<DocumentValue> changes)
    {
        var rules = new ValueRules(_session, _cancellationToken);
        foreach (var field in _fields.Keys.Where(field => field.IsUnit))
        {
            foreach (var language in _session.Languages.Where(language => IsSetByHost(field, language)))
            {
                if (ValueOf(field, language) is { } text && await rules.FindFaultAsync(field, language, text) is { } fault)
                {
                    document.Refuse(TranslationsDocument.NameOf(field.Name), fault);
                }
            }
        }

        foreach (var change in changes)
        {
            if (await rules.FindFaultAsync(_type.FindField(change.Field)!, change.Language, change.Value) is { } fault)
            {
                document.Refuse(change.Place, fault);
            }
        }

        foreach (var field in _fields.Keys.Where(field => _fields[field].IsNew && field.Attribute is null))
        {
            foreach (var language in field.Stored.Options.Required.Select(_session.Languages.Get))
            {
                var place = TranslationsDocument.PlaceOf(language, field.Name);
                if (ValueOf(field, language) is null && !changes.Exists(change => change.Place == place)
                    && !document.Errors.ContainsKey(place))
                {
                    document.Refuse(place, $"The {language} value of '{field.Label}' is required. Give it a value.");
                }
            }
        }
    }

    private async Task<int> SaveWithHistoryAsync(string actor)
    {
        // EF Core has accepted the changes, so a second attempt would save nothing and call that a success.
        if (_hasSaved)
        {
            throw new InvalidOperationException(
                "The connection failed as the save was ending. Load the entity again to see what it holds.");
        }

        var loader = new RowLoader(_session, _type, _cancellationToken);
        List<object[]> existing = _entry.State == EntityState.Added ? [] : [Key];
        await RowLocks.TakeAsync(_session, _type, existing, _cancellationToken);
        var before = (await loader.LoadAsync(existing, _type.Texts)).Values.SingleOrDefault();
        var count = await _session.Context.SaveChangesAsync(_cancellationToken);
        _hasSaved = true;

        var changes =
            from row in (await loader.LoadAsync([Key], _type.Texts)).Values
            from field in _type.Texts
            from language in _session.Languages
            let old = before?[field, language] ?? UnitTranslation.Missing
            let text = row[field, language].Text
            where text != old.Text
            let source = row.SourceOf(field)
            let madeFrom = language == _session.Languages.Default ? null : source?.Fingerprint
            select new ValueChange(row, field, language, old, ContentRow.Translation(text, TranslationState.Translated, madeFrom), source);
        await new Journal(_session, _cancellationToken).RecordAsync(changes, actor);
        return count;
    }
}
