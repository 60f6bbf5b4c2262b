using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Types;

/// <summary>A page type or a component type.</summary>
internal sealed class ContentKind
{
    public ContentKind(IEntityType type)
        : this(type.GetDiscriminatorValue() as string ?? type.ClrType.Name, type.ClrType, FieldsOf(type))
    {
        if (Class.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, Type.EmptyTypes) is null)
        {
            throw new InvalidOperationException($"'{Class.Name}' needs a constructor without parameters. It may be private.");
        }
    }

    private ContentKind(string name, Type type, IEnumerable<ContentProperty> fields)
    {
        Name = name;
        Class = type;
        Fields = [.. fields];
        SubRoutes = SubRoute.AllOf(type);
        SeoKeys = [.. type.GetProperties().Where(property => Attribute.IsDefined(property, typeof(SeoKeyAttribute)))];
    }

    /// <summary>Leaves letters as they are, where the default would take six bytes for each outside ASCII.</summary>
    public static JsonSerializerOptions StoredJson { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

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

    public JsonObject ToJson(object content) =>
        new(Fields.Select(field => KeyValuePair.Create(field.Name, field.ToJson(field.Get(content)))));

    /// <summary>A field that the class has gained since keeps its initial value, and one that it has lost is passed over.</summary>
    public object FromJson(JsonObject stored)
    {
        var content = Create();
        foreach (var field in Fields.Where(field => stored.ContainsKey(field.Name)))
        {
            field.SetFromJson(content, stored[field.Name]);
        }

        return content;
    }

    /// <summary>A page from the <see cref="Publication.Fields"/> of its publication.</summary>
    public Page ReadPage(string fields, int id, int? parentId, int position)
    {
        var page = (Page)FromJson(JsonNode.Parse(fields)!.AsObject());
        page.Id = id;
        page.ParentId = parentId;
        page.Position = position;
        return page;
    }

    private static IEnumerable<ContentProperty> FieldsOf(IEntityType type)
    {
        var levels = Ancestry(type.ClrType).Reverse().ToList();
        return
            from member in type.GetMembers()
            where member is IProperty or IComplexProperty or INavigation { ForeignKey.IsOwnership: true }
            where member.PropertyInfo is not null && member.Name != nameof(Page.Id) && !IsStructural(member)
            orderby levels.IndexOf(member.PropertyInfo!.DeclaringType!), member.PropertyInfo!.MetadataToken
            select new ContentProperty(member.PropertyInfo!, member);
    }

    private static bool IsStructural(IPropertyBase member) =>
        member.PropertyInfo!.DeclaringType!.Assembly == typeof(Page).Assembly && PageModel.StructuralProperties.Contains(member.Name);
}
