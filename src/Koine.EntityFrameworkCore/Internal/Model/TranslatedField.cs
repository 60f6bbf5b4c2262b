namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a field stores per language.</summary>
internal enum TranslatedKind
{
    /// <summary>One value per language.</summary>
    Value,

    /// <summary>A JSON object, of which each language overrides some keys.</summary>
    Attributes,

    /// <summary>Whether the row shows in a language. It has no original column.</summary>
    Visibility,
}

/// <summary>Something that varies by language in one table: a translated column, or the rows' visibility.</summary>
internal sealed class TranslatedField
{
    public const string VisibilityName = "_visible";

    public TranslatedField(TranslatedTable table, IProperty property, IColumn column)
    {
        Table = table;
        Property = property;
        Column = column;
        Options = new FieldOptions(property);
        Kind = Options.Attributes is null ? TranslatedKind.Value : TranslatedKind.Attributes;
        Name = property[Annotations.StorageName] as string ?? column.Name;
        Mapping = column.PropertyMappings.First(mapping => mapping.Property == property).TypeMapping;
    }

    /// <summary>
    /// Creates the visibility field. Changing it marks <paramref name="anchor"/> modified, so that EF Core saves the row.
    /// </summary>
    public TranslatedField(TranslatedTable table, IProperty anchor)
    {
        Table = table;
        Property = anchor;
        Options = FieldOptions.None;
        Kind = TranslatedKind.Visibility;
        Name = VisibilityName;
        Mapping = table.Dialect.Boolean;
    }

    public TranslatedTable Table { get; }

    public IProperty Property { get; }

    public IColumn? Column { get; }

    public TranslatedKind Kind { get; }

    /// <summary>The name under which layouts store the field.</summary>
    public string Name { get; }

    public FieldOptions Options { get; }

    public RelationalTypeMapping Mapping { get; }

    public Type ProviderType => Mapping.ProviderType();

    /// <summary>The foreign key that the field is, if it is one.</summary>
    public IForeignKey? ForeignKey => Column is null ? null : Property.GetContainingForeignKeys().FirstOrDefault();

    /// <summary>What a required property shows when no language may stand in.</summary>
    private object EmptyValue => Property.ClrType switch
    {
        { IsValueType: true } type => Activator.CreateInstance(Nullable.GetUnderlyingType(type) ?? type)!,
        _ => Mapping.FromProvider(Property.IsPrimitiveCollection ? "[]" : "")!,
    };

    /// <summary>What shows when no language may stand in; null if nothing does.</summary>
    public object? StandIn => Options.Marker is { } marker ? Mapping.FromProvider(marker) : Property.IsNullable ? null : EmptyValue;

    public Slot Original => new(this, Slot.OriginalColumn);

    public Slot Origin => new(this, Slot.Origin);

    public Slot In(string language) => new(this, language);

    public bool IsLocalizable(string attribute) => Options.Attributes!.Contains(attribute);

    /// <summary>A property's value as Koine handles it: unchanged, except that an attribute bag is JSON text.</summary>
    public object? ToStored(object? value) => Kind == TranslatedKind.Attributes ? Mapping.ToProvider(value) : value;

    /// <inheritdoc cref="ToStored"/>
    public object? ToStoredIn(Slot slot, object? value) => slot.IsOrigin ? value : ToStored(value);

    /// <summary>Compares two stored values of a slot.</summary>
    public bool AreEqual(Slot slot, object? left, object? right) => (left, right) switch
    {
        (string first, string second) when slot.IsAttributes => AttributeJson.AreEqual(first, second),
        _ when Kind == TranslatedKind.Value && !slot.IsOrigin => Property.GetValueComparer().Equals(left, right),
        _ => Equals(left, right),
    };

    /// <summary>The reverse of <see cref="ToStored"/>.</summary>
    public object? FromStored(object? value) => Kind == TranslatedKind.Attributes ? Mapping.FromProvider(value) : value;

    /// <summary>Every place that a layout keeps for the field, given these languages.</summary>
    public IEnumerable<Slot> Slots(LanguageSnapshot languages) => Kind == TranslatedKind.Visibility
        ? languages.Tags.Append(Slot.Elsewhere).Select(In)
        : languages.Tags.Skip(1).Append(Slot.Origin).Select(In);

    public override string ToString() => Column is null ? $"{Property.DeclaringType.ShortName()} visibility" : Errors.NameOf(Property);
}
