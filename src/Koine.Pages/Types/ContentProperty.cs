using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Types;

/// <summary>A field of a page or component type, or a part of one: a column, or a complex or owned value.</summary>
internal sealed class ContentProperty(PropertyInfo property, IPropertyBase? mapped)
{
    public string Name => property.Name;

    /// <summary>What the API and SEO templates call it.</summary>
    public string Key { get; } = JsonNamingPolicy.CamelCase.ConvertName(property.Name);

    /// <summary>The type of the values that it can be set to.</summary>
    public Type Type => BackingField?.FieldType ?? property.PropertyType;

    /// <summary>Null for a complex or owned value.</summary>
    public IProperty? Column => mapped as IProperty;

    /// <summary>The complex or owned type of its value, or of its items; null for a column.</summary>
    public ITypeBase? Composite => mapped switch
    {
        IComplexProperty complex => complex.ComplexType,
        INavigation navigation => navigation.TargetEntityType,
        _ => null,
    };

    /// <summary>The members of <see cref="Composite"/>.</summary>
    public List<ContentProperty> Parts => field ??= Composite is null ? [] : AllOf(Composite);

    /// <summary>Whether it holds any number of complex or owned values.</summary>
    public bool IsCollection => mapped is IComplexProperty { IsCollection: true } or INavigation { IsCollection: true };

    public bool IsTranslated { get; } = mapped?.Has(Annotations.Translated) == true;

    public bool IsMarkdown { get; } = Attribute.IsDefined(property, typeof(MarkdownAttribute));

    /// <summary>Whether the headless API and search may give it away.</summary>
    public bool IsPublic { get; } = property.GetMethod?.IsPublic == true
        && property.GetCustomAttribute<JsonIgnoreAttribute>() is not { Condition: JsonIgnoreCondition.Always };

    /// <summary>Whether it holds words that people might search for.</summary>
    public bool IsProse => IsPublic && IsTranslated && Type == typeof(string) && Column?.GetValueConverter() is null;

    private FieldInfo? BackingField => property.CanWrite ? null : mapped?.FieldInfo;

    /// <summary>The members of a type that hold content, as its classes declare them, those of base classes first.</summary>
    public static List<ContentProperty> AllOf(ITypeBase type)
    {
        var levels = ContentKind.Ancestry(type.ClrType).Reverse().ToList();
        return type.GetMembers()
            .Where(member => member.PropertyInfo is not null && !member.IsIndexerProperty() && HoldsContent(member))
            .OrderBy(member => levels.IndexOf(member.PropertyInfo!.DeclaringType!))
            .ThenBy(member => member.PropertyInfo!.MetadataToken)
            .Select(member => new ContentProperty(member.PropertyInfo!, member))
            .ToList();
    }

    public object? Get(object content) => property.GetValue(content);

    public void Set(object content, object? value)
    {
        if (BackingField is { } backingField)
        {
            backingField.SetValue(content, value);
        }
        else
        {
            property.SetValue(content, value);
        }
    }

    private static bool HoldsContent(IPropertyBase member) => member switch
    {
        IProperty column => !IsBookkeeping(column),
        INavigation navigation => navigation.ForeignKey.IsOwnership && !navigation.IsOnDependent,
        _ => member is IComplexProperty,
    };

    // A copy must get keys of its own, and only the tree says where a page is.
    private static bool IsBookkeeping(IProperty column)
    {
        var isGeneratedKey = column.IsPrimaryKey() && column.ValueGenerated != ValueGenerated.Never;
        var namesOwner = column.GetContainingForeignKeys().Any(key => key.IsOwnership);
        var isKoines = column.PropertyInfo!.DeclaringType!.Assembly == typeof(Page).Assembly;
        var isStructural = isKoines && (column.Name == nameof(Page.Id) || PageModel.StructuralProperties.Contains(column.Name));
        return isGeneratedKey || namesOwner || isStructural;
    }
}
