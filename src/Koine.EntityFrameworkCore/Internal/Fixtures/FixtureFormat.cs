using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// What loading and dumping agree on. A fixture is an object with an array of rows per entity type. A row has its properties,
/// those of complex types under dotted names, its owned entities nested, and its translations.
/// </summary>
internal static class FixtureFormat
{
    public const string Translations = "translations";

    public static JsonSerializerOptions Values { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string NameOf(IPropertyBase member)
    {
        var name = JsonNamingPolicy.CamelCase.ConvertName(member.Name);
        return member.DeclaringType is IComplexType complex ? $"{NameOf(complex.ComplexProperty)}.{name}" : name;
    }

    public static string NameOf(TrackedField field) => field.Field.Column is null ? TranslatedField.VisibilityName : NameOf(field.Property);

    /// <summary>The properties that a fixture holds: not those that the database computes or that an owner supplies.</summary>
    public static IEnumerable<IProperty> PropertiesOf(IEntityType type) => type.GetFlattenedProperties().Where(property =>
        property.GetBeforeSaveBehavior() == PropertySaveBehavior.Save
        && property != type.FindDiscriminatorProperty()
        && !(type.IsOwned() && property.IsShadowProperty() && property.IsKey()));

    public static IEnumerable<INavigation> OwnedOf(IEntityType type) =>
        type.GetNavigations().Where(navigation => navigation is { ForeignKey.IsOwnership: true, IsOnDependent: false });

    public static List<TrackedField> FieldsOf(TranslationSession session, Microsoft.EntityFrameworkCore.ChangeTracking.EntityEntry entry) =>
        TrackedField.OwnOf(session, entry, session.Entities.RootOf(entry));

    /// <summary>Fixtures clear the change tracker after each batch, which must not cost the caller anything.</summary>
    public static void EnsureNothingIsTracked(TranslationSession session)
    {
        if (session.Tracker.Entries.Any())
        {
            throw new InvalidOperationException(
                "Fixtures need a context that tracks nothing. Use a new one, or call ChangeTracker.Clear().");
        }
    }
}
