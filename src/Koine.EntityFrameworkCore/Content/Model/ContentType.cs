namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A kind of record: a hierarchy of entity types, or an owned collection, with the single entities that it owns.</summary>
internal sealed class ContentType(string name, IEntityType entityType, List<ContentField> fields, List<TranslatedField> visibility)
{
    /// <summary>What states and changes are filed under.</summary>
    public string Name => name;

    public string SourceId { get; } = $"content/{name}";

    public IEntityType EntityType => entityType;

    public RecordKey Key { get; } = new(entityType.FindPrimaryKey()!);

    public List<ContentField> Fields => fields;

    /// <summary>The fields that are units.</summary>
    public List<ContentField> Texts { get; } = fields.FindAll(candidate => candidate.IsUnit);

    /// <summary>Where visibility is stored, in each table that has it. Empty if records cannot be hidden.</summary>
    public List<TranslatedField> Visibility => visibility;

    public List<ContentLinks> Links { get; init; } = [];

    /// <summary>The type that can be queried and tracked: the outermost owner, or the type itself.</summary>
    public IEntityType Aggregate => Owners.Last().GetRootType();

    private IEnumerable<IEntityType> Owners
    {
        get
        {
            for (var type = entityType; type is not null; type = type.FindOwnership()?.PrincipalEntityType)
            {
                yield return type;
            }
        }
    }

    public bool Includes(Type clrType) => entityType.GetDerivedTypesInclusive().Any(type => type.ClrType == clrType);

    public bool IsPartOf(Type clrType) =>
        Owners.SelectMany(type => type.GetRootType().GetDerivedTypesInclusive()).Any(type => type.ClrType == clrType);

    public ContentField? FindField(string fieldName) => fields.Find(candidate => candidate.Name == fieldName);

    public ContentLinks? FindLinks(string linksName) => Links.Find(candidate => candidate.Name == linksName);

    /// <summary>Takes a <see cref="Unit.Id"/> apart. The field is null if there is no such unit.</summary>
    public (string RecordId, ContentField? Field) SplitUnitId(string unitId)
    {
        var slash = unitId.LastIndexOf('/');
        return slash < 0 ? (unitId, null) : (unitId[..slash], Texts.Find(text => text.Name == unitId[(slash + 1)..]));
    }
}
