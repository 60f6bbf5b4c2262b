using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Types;

/// <summary>A page type or a component type.</summary>
internal sealed class ContentKind
{
    public ContentKind(IEntityType type)
        : this(type.GetDiscriminatorValue() as string ?? type.ClrType.Name, type.ClrType, ContentProperty.AllOf(type))
    {
        if (Class.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, Type.EmptyTypes) is null)
        {
            throw new InvalidOperationException($"'{Class.Name}' needs a constructor without parameters. It may be private.");
        }

        if (Class.IsAssignableTo(typeof(Page)) && TranslatedFields.Find(path => path.Collection is not null)?.Collection is { } items)
        {
            throw new InvalidOperationException(
                $"'{Class.Name}.{items.Name}' is a collection with translated fields, whose items could not be published language by " +
                "language. Move it to a component type, or make each item a component.");
        }
    }

    private ContentKind(string name, Type type, IEnumerable<ContentProperty> fields)
    {
        Name = name;
        Class = type;
        Fields = [.. fields];
        TranslatedFields = [.. FieldPath.TranslatedAmong(Fields)];
        SubRoutes = SubRoute.AllOf(type);
        SeoKeys = [.. type.GetProperties().Where(property => Attribute.IsDefined(property, typeof(SeoKeyAttribute)))];
    }

    public static ContentKind Error { get; } = new(
        nameof(ErrorPage),
        typeof(ErrorPage),
        new[] { nameof(ErrorPage.Status), nameof(ErrorPage.Title), nameof(ErrorPage.Message), nameof(ErrorPage.SignInUrl) }
            .Select(name => new ContentProperty(typeof(ErrorPage).GetProperty(name)!, mapped: null)));

    /// <summary>
    /// What the database and the API call it: the discriminator, which is the name of the class unless the model says so.
    /// </summary>
    public string Name { get; }

    public Type Class { get; }

    public List<ContentProperty> Fields { get; }

    /// <summary>Those within complex and owned values too.</summary>
    public List<FieldPath> TranslatedFields { get; }

    public List<SubRoute> SubRoutes { get; }

    public List<PropertyInfo> SeoKeys { get; }

    /// <summary>A class and its base classes, nearest first.</summary>
    public static IEnumerable<Type> Ancestry(Type type)
    {
        for (var level = type; level is not null && level != typeof(object); level = level.BaseType)
        {
            yield return level;
        }
    }

    public object Create() => Activator.CreateInstance(Class, nonPublic: true)!;

    public JsonObject ToJson(object content) => StoredFields.Write(Fields, content);

    public object FromJson(JsonObject stored) => StoredFields.Read(Fields, stored, Create());

    /// <summary>A page from the <see cref="Publication.Fields"/> of its publication.</summary>
    public Page ReadPage(string fields, int id, int? parentId, int position)
    {
        var page = (Page)FromJson(StoredFields.Parse(fields));
        page.Id = id;
        page.ParentId = parentId;
        page.Position = position;
        return page;
    }
}
