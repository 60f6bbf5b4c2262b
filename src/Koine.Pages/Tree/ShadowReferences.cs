using System.Reflection;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Tree;

/// <summary>Copies the foreign keys for which a page type has no property. An entity that is not tracked does not hold them.</summary>
internal static class ShadowReferences
{
    private static readonly MethodInfo ReadMethod =
        typeof(ShadowReferences).GetMethod(nameof(ReadAsync), BindingFlags.Static | BindingFlags.NonPublic)!;

    /// <summary>The copies are tracked and not yet saved, and are given by their originals' ids.</summary>
    public static async Task CopyAsync(PageDatabase db, Dictionary<int, Page> copies, CancellationToken cancellationToken)
    {
        foreach (var sameType in copies.GroupBy(copy => db.Context.Entry(copy.Value).Metadata, copy => copy.Key))
        {
            var read = ReadMethod.MakeGenericMethod(sameType.Key.ClrType);
            foreach (var key in sameType.Key.GetProperties().Where(IsShadowReference))
            {
                var values = (Task<Dictionary<int, object?>>)read.Invoke(null, [db, sameType.ToArray(), key.Name, cancellationToken])!;
                foreach (var (id, value) in await values)
                {
                    db.Context.Entry(copies[id]).Property(key).CurrentValue = value;
                }
            }
        }
    }

    // A translated one is copied with the other translations.
    private static bool IsShadowReference(IProperty property) =>
        property.IsShadowProperty() && property.IsForeignKey() && !property.Has(Annotations.Translated);

    private static Task<Dictionary<int, object?>> ReadAsync<TPage>(PageDatabase db, int[] ids, string name, CancellationToken aborted)
        where TPage : Page =>
        db.AllPages.OfType<TPage>()
            .Where(page => ids.Contains(page.Id))
            .Select(page => new { page.Id, Value = EF.Property<object?>(page, name) })
            .ToDictionaryAsync(row => row.Id, row => row.Value, aborted);
}
