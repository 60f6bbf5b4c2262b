using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Puts another language into loaded entities.</summary>
internal static class GraphSwitch
{
    public static async Task RunAsync(TranslationSession session, EntityGraph graph, string language, Execution execution)
    {
        var view = session.Languages.RequestedView(language);
        var whole = graph.WithOwners();
        var done = new HashSet<object>(ReferenceEqualityComparer.Instance);

        // Per-language references and links bring in further entities, which the context may be tracking in another language.
        while (Remaining() is { Count: > 0 } entries)
        {
            var relations = new GraphRelations(session, view, [.. entries.Select(item => item.Entry)]);
            var fields = entries.SelectMany(item => TrackedField.OwnOf(session, item.Entry, item.Root)).ToList();
            await SwitchValuesAsync(session, fields, view, execution).ConfigureAwait(false);
            foreach (var (_, root) in entries)
            {
                session.Entities.Switch(root.Entity, view);
            }

            await relations.ReloadAsync(execution).ConfigureAwait(false);
        }

        List<(EntityEntry Entry, EntityEntry Root)> Remaining() =>
            whole.Entries().FindAll(item => done.Add(item.Entry.Entity) && session.Entities.ViewOf(item.Root) != view);
    }

    private static async Task SwitchValuesAsync(TranslationSession session, List<TrackedField> all, LanguageView view, Execution execution)
    {
        var fields = all.FindAll(field => field.Field.Kind != TranslatedKind.Visibility);
        await TranslationLoader.LoadAsync(session, fields, execution).ConfigureAwait(false);

        // All that can fail, and all that needs the old language, comes before the first property changes.
        foreach (var field in fields.Where(field => field.Entry.State != EntityState.Detached))
        {
            field.KeepAssignment();
        }

        var values = fields.ConvertAll(field => (Stored: field.StoredValues().Shown(view), Current: field.Values().Shown(view)));
        foreach (var (field, (stored, current)) in fields.Zip(values))
        {
            // A row that has been deleted meanwhile keeps what it showed.
            if (current is not null || field.Property.IsNullable)
            {
                field.ShowAsLoaded(stored, current);
            }
        }
    }
}
