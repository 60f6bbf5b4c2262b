using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Sorts a model's translated properties into the kinds of record that they belong to.</summary>
internal sealed class ContentModel
{
    private static readonly ConditionalWeakTable<TranslationModel, ContentModel> Instances = [];

    private readonly TranslationModel _model;

    private ContentModel(TranslationModel model)
    {
        _model = model;
        var candidates = model.Entities
            .Where(entity => entity.Ownership is null or { IsOwnership: true, IsUnique: false })
            .Select(entity => entity.Type.GetRootType())
            .Distinct()
            .ToList();
        var types = candidates.Select(type =>
        {
            var isAmbiguous = candidates.Count(other => NameOf(other).Equals(NameOf(type), StringComparison.OrdinalIgnoreCase)) > 1;
            var name = isAmbiguous ? type.Name : NameOf(type);
            return new ContentType(name, type, FieldsOf(type), VisibilityOf(type)) { Links = LinksOf(type) };
        });
        Types = [.. types.OrderBy(type => type.Name, StringComparer.Ordinal)];
    }

    public List<ContentType> Types { get; }

    public static ContentModel Of(TranslationModel model) => Instances.GetValue(model, source => new ContentModel(source));

    public ContentType? Find(IEntityType type) => Types.Find(candidate => candidate.EntityType == type.GetRootType());

    private static string NameOf(IEntityType type) => type.FindOwnership() is { } ownership
        ? $"{NameOf(ownership.PrincipalEntityType)}.{ownership.PrincipalToDependent!.Name}"
        : type.ShortName();

    private static IEnumerable<IPropertyBase> PathTo(IPropertyBase member) =>
        member.DeclaringType is IComplexType complex ? PathTo(complex.ComplexProperty).Append(member) : [member];

    private List<ContentField> FieldsOf(IEntityType root) =>
        [.. PathsIn(root).SelectMany(path => ContentField.Describe(path, StorageOf((IProperty)path[^1])))];

    // In the order of the class, which is the order that its author thinks in. EF Core's own is alphabetical.
    private static IEnumerable<IPropertyBase[]> PathsIn(IEntityType type) => type.GetDerivedTypesInclusive().SelectMany(level =>
    {
        var own = level.GetFlattenedProperties()
            .Where(property => property.DeclaringType.ContainingEntityType == level && property.Has(Annotations.Translated))
            .Select(property => PathTo(property).ToArray());
        var owned = level.GetDeclaredNavigations()
            .Where(navigation => navigation is { ForeignKey.IsOwnership: true, IsOnDependent: false, IsCollection: false })
            .SelectMany(navigation => PathsIn(navigation.TargetEntityType).Select(IPropertyBase[] (path) => [navigation, .. path]));
        return own.Concat(owned)
            .OrderBy(path => path[0].PropertyInfo?.MetadataToken ?? int.MaxValue)
            .ThenBy(path => path[^1].PropertyInfo?.MetadataToken ?? int.MaxValue);
    });

    private List<TranslatedField> StorageOf(IProperty property) =>
    [
        .. BindingsIn(property.DeclaringType.ContainingEntityType)
            .Where(binding => binding.Property == property && binding.Field.Column is not null)
            .Select(binding => binding.Field)
            .Distinct(),
    ];

    private List<TranslatedField> VisibilityOf(IEntityType root) =>
        [.. BindingsIn(root).Select(binding => binding.Field).Where(field => field.Kind == TranslatedKind.Visibility).Distinct()];

    // A record is known by its primary key, so links that hang on another key cannot be found from it.
    private List<ContentLinks> LinksOf(IEntityType root) =>
    [
        .. root.GetDerivedTypesInclusive()
            .SelectMany(level => level.GetDeclaredSkipNavigations())
            .Where(navigation => navigation.Has(Annotations.Translated) && navigation.ForeignKey.PrincipalKey.IsPrimaryKey())
            .Select(navigation => new ContentLinks(navigation, VisibilityOf(navigation.JoinEntityType)[0])),
    ];

    private IEnumerable<FieldBinding> BindingsIn(IEntityType type) =>
        type.GetDerivedTypesInclusive().SelectMany(level => _model.Find(level)?.Bindings ?? []);
}
