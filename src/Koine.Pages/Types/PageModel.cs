using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Types;

/// <summary>The page and component types of one EF Core model.</summary>
internal sealed class PageModel
{
    public const string Discriminator = "Type";

    private static readonly ConditionalWeakTable<IModel, PageModel> Instances = [];

    private readonly Dictionary<Type, ContentKind> _byClass;
    private readonly Dictionary<string, ContentKind> _pagesByName;

    private PageModel(DbContext context)
    {
        var model = context.Model;
        if (model.FindEntityType(typeof(Address)) is null)
        {
            throw new InvalidOperationException(
                $"'{context.GetType().Name}' has no pages. Call modelBuilder.HasPages() in OnModelCreating, then add a migration.");
        }

        PageKinds = KindsOf(typeof(Page));
        ComponentKinds = KindsOf(typeof(PageComponent));
        _byClass = PageKinds.Concat(ComponentKinds).Append(ContentKind.Error).ToDictionary(kind => kind.Class);
        _pagesByName = PageKinds.ToDictionary(kind => kind.Name);
        OwnTypes = model.GetEntityTypes()
            .Where(type => type.ClrType.Assembly == typeof(Page).Assembly)
            .ToDictionary(type => type.ClrType.Name);
        PageSource = context.GetContentSource<Page>().Id;
        ComponentSource = context.GetContentSource<PageComponent>().Id;
        SeoSource = context.GetContentSource<SeoTemplate>().Id;
        SubRouteDepth = PageKinds.SelectMany(kind => kind.SubRoutes).Select(route => route.Depth).DefaultIfEmpty().Max();

        List<ContentKind> KindsOf(Type root) =>
        [
            .. model.FindEntityType(root)!.GetConcreteDerivedTypesInclusive()
                .Select(type => new ContentKind(type))
                .OrderBy(kind => kind.Name, StringComparer.Ordinal),
        ];
    }

    /// <summary>The properties of <see cref="Page"/> that only the tree writes.</summary>
    public static string[] StructuralProperties { get; } =
    [
        nameof(Page.ParentId),
        nameof(Page.Position),
        nameof(Page.IsHome),
        nameof(Page.IsInMenu),
        nameof(Page.Policy),
        nameof(Page.DeletedWith),
        nameof(Page.DeletedAt),
    ];

    public List<ContentKind> PageKinds { get; }

    public List<ContentKind> ComponentKinds { get; }

    /// <summary>The entity types of this package, by the names of their classes.</summary>
    public Dictionary<string, IEntityType> OwnTypes { get; }

    /// <summary>The id of the pages as a source of units, which permissions also go by.</summary>
    public string PageSource { get; }

    public string ComponentSource { get; }

    public string SeoSource { get; }

    /// <summary>The most segments that any sub-route adds to a path.</summary>
    public int SubRouteDepth { get; }

    public static PageModel Of(DbContext context) =>
        Instances.TryGetValue(context.Model, out var known) ? known : Instances.GetValue(context.Model, _ => new PageModel(context));

    public ContentKind? FindPageKind(string name) => _pagesByName.GetValueOrDefault(name);

    // The class of a lazy-loading proxy derives from the one that is mapped.
    public ContentKind KindOf(object content) =>
        ContentKind.Ancestry(content.GetType()).Select(_byClass.GetValueOrDefault).FirstOrDefault(kind => kind is not null)
        ?? throw NotMapped(content.GetType());

    public static InvalidOperationException NotMapped(Type type) => new(
        $"'{type.Name}' is not part of the model. Call modelBuilder.Entity<{type.Name}>() after HasPages(), then add a migration.");
}
