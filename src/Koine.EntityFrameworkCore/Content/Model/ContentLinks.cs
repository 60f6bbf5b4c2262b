namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A many-to-many navigation that was given to <c>TranslateLinks</c>.</summary>
/// <param name="navigation">The navigation.</param>
/// <param name="visibility">Where the join table says in which languages each link shows.</param>
internal sealed class ContentLinks(ISkipNavigation navigation, TranslatedField visibility)
{
    public string Name => navigation.Name;

    public string Label => Labels.Of(Name);

    public TranslatedField Visibility => visibility;

    public IEntityType JoinType => navigation.JoinEntityType;

    /// <summary>From the join table to the record.</summary>
    public IForeignKey ToOwner => navigation.ForeignKey;

    /// <summary>From the join table to what is linked to.</summary>
    public IForeignKey ToTarget => navigation.Inverse.ForeignKey;

    public RecordKey OwnerKey { get; } = new(navigation.ForeignKey.PrincipalKey);

    public RecordKey TargetKey { get; } = new(navigation.Inverse.ForeignKey.PrincipalKey);
}
