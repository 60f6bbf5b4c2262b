namespace Koine.EntityFrameworkCore.Internals;

internal static class MetadataExtensions
{
    /// <summary>A type's properties and those of its complex types. EF Core offers this only on a finished model.</summary>
    public static IEnumerable<IReadOnlyProperty> FlattenedProperties(this IReadOnlyTypeBase type) =>
        type.GetProperties().Concat(type.GetComplexProperties().SelectMany(complex => complex.ComplexType.FlattenedProperties()));

    /// <summary>The type that the database driver sees, without <see cref="Nullable{T}"/>.</summary>
    public static Type ProviderType(this RelationalTypeMapping mapping)
    {
        var type = mapping.Converter?.ProviderClrType ?? mapping.ClrType;
        return Nullable.GetUnderlyingType(type) ?? type;
    }

    public static object? ToProvider(this RelationalTypeMapping mapping, object? value) =>
        value is not null && mapping.Converter is { } converter ? converter.ConvertToProvider(value) : value;

    public static object? FromProvider(this RelationalTypeMapping mapping, object? value) =>
        value is not null && mapping.Converter is { } converter ? converter.ConvertFromProvider(value) : value;

    /// <summary>The type mapping of the column's first property, which unlike the column's own includes its converter.</summary>
    public static RelationalTypeMapping PropertyMapping(this IColumn column) => column.PropertyMappings[0].TypeMapping;

    public static Type MakeNullable(this Type type) =>
        type.IsValueType && Nullable.GetUnderlyingType(type) is null ? typeof(Nullable<>).MakeGenericType(type) : type;
}
