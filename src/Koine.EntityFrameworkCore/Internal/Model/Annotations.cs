namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The model annotations. They are written into migration snapshots, so their names and values never change.</summary>
internal static class Annotations
{
    /// <summary>On the model: the version of the storage layouts.</summary>
    public const string Format = "Koine:Format";

    /// <summary>On the design-time model: the translated tables, and the language of their original columns.</summary>
    public const string Tables = "Koine:Tables";
    public const string DefaultLanguage = "Koine:DefaultLanguage";

    public const string BinaryJson = "Koine:BinaryJson";
    public const string Storage = "Koine:Storage";
    public const string StorageName = "Koine:StorageName";
    public const string KeptStorage = "Koine:KeptStorage";
    public const string KeptStorageName = "Koine:KeptStorageName";
    public const string KeptLanguages = "Koine:KeptLanguages";
    public const string Visibility = "Koine:Visibility";

    /// <summary>On the root of a hierarchy, until the model is built: see <see cref="TypeColumnsConvention"/>.</summary>
    public const string ColumnsByType = "Koine:ColumnsByType";

    public const string Translated = "Koine:Translated";
    public const string Attributes = "Koine:Attributes";
    public const string Fallbacks = "Koine:Fallbacks";
    public const string Marker = "Koine:Marker";
    public const string Required = "Koine:Required";
    public const string Alphabet = "Koine:Alphabet";
    public const string Indexed = "Koine:Indexed";
    public const string Unique = "Koine:Unique";
    public const string ColumnNamePrefix = "Koine:ColumnName:";

    /// <summary>A copy of the column's collation, which EF Core leaves out of the run-time model.</summary>
    public const string Collation = "Koine:Collation";

    /// <summary>On a shadow property or entity type that only exists to give translations a column or table: the layout.</summary>
    public const string HoldsTranslations = "Koine:HoldsTranslations";

    /// <summary>On a shadow property that holds one field's translations: the field's table and column, and the language.</summary>
    public const string Translates = "Koine:Translates";

    /// <summary>On the model, followed by a name: an index or trigger that EF Core's model cannot describe.</summary>
    public const string SchemaObjectPrefix = "Koine:Object:";

    public static bool Has(this IReadOnlyAnnotatable annotatable, string name) => annotatable.FindAnnotation(name) is not null;
}
