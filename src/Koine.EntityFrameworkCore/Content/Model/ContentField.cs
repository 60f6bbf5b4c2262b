using System.Linq.Expressions;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A field of a record: a translated property, or one localizable attribute of a bag.</summary>
/// <param name="Name">The path from the record, such as <c>Address.City</c>, after any derived type's name: <c>Dog:Trick</c>.</param>
/// <param name="Path">The owned navigations and complex properties that lead to the property, and the property.</param>
/// <param name="Storage">Where it is stored: in one table or, under TPC, in one for each concrete type.</param>
/// <param name="Spelling">How its values are written as text.</param>
/// <param name="Attribute">The key within the bag, if the property is one.</param>
internal sealed record ContentField(
    string Name,
    IPropertyBase[] Path,
    List<TranslatedField> Storage,
    ValueSpelling Spelling,
    string? Attribute)
{
    private const int LongestLine = 200;

    private static readonly string[] UsualLines = ["Name", "Title", "Slug", "Label", "Caption", "Heading", "Url", "City"];

    public IProperty Property => (IProperty)Path[^1];

    public TranslatedField Stored => Storage[0];

    public string Label =>
        Labels.Of(Stored.ForeignKey?.DependentToPrincipal is { } reference && Path.Length == 1 ? reference.Name : PathIn(Name));

    /// <summary>A converted text is no unit: it may be encrypted, and states and history would hold it in the clear.</summary>
    public bool IsUnit { get; } = Attribute is null && Storage[0] is { ForeignKey: null, Mapping.Converter: null }
        && Path[^1].ClrType == typeof(string);

    public int? MaxLength =>
        Attribute is null && Property.ClrType == typeof(string) && Property.GetMaxLength() is > 0 and var limit ? limit : null;

    public FieldKind Kind => Stored.ForeignKey is not null ? FieldKind.Choice : IsUnit && !IsOneLine ? FieldKind.LongText : Spelling.Kind;

    /// <summary>Whether some records lack the field: those of other types, and those without the optional part that it lies in.</summary>
    public bool MayBeAbsent => Holder.BaseType is not null || Path.Any(IsOptionalPart);

    private IEntityType Holder => (IEntityType)Path[0].DeclaringType;

    private bool IsOneLine => MaxLength is { } limit
        ? limit <= LongestLine
        : UsualLines.Any(usual => Property.Name.EndsWith(usual, StringComparison.OrdinalIgnoreCase));

    public static IEnumerable<ContentField> Describe(IPropertyBase[] path, List<TranslatedField> storage)
    {
        // States and history are filed under this name, so it must not depend on whether a sibling type has the same property.
        var holder = path[0].DeclaringType is IEntityType { BaseType: not null } derived ? $"{derived.ShortName()}:" : "";
        var name = holder + string.Join('.', path.Select(member => member.Name));
        var clrType = path[^1].ClrType;
        if (storage is [{ Options.Attributes: { } attributes }, ..])
        {
            var spelling = new ValueSpelling(clrType.GenericTypeArguments[1], mapping: null);
            return attributes.Where(_ => spelling.IsPossible)
                .Select(key => new ContentField($"{name}.{key}", path, storage, spelling, key));
        }

        if (storage is not [{ Mapping: var mapping, Property: var property }, ..])
        {
            return [];
        }

        var digits = (mapping.Precision ?? property.GetPrecision(), mapping.Scale ?? property.GetScale());
        var own = new ValueSpelling(clrType, mapping) { Digits = digits };
        return own.IsPossible ? [new ContentField(name, path, storage, own, Attribute: null)] : [];
    }

    public bool Equals(ContentField? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    /// <summary>A field's name without its type's, which is all that it takes within one record.</summary>
    public static string PathIn(string name) => name.AsSpan().IndexOfAny(':', '.') is >= 0 and var end && name[end] == ':'
        ? name[(end + 1)..]
        : name;

    public string UnitIdIn(string recordId) => $"{recordId}/{Name}";

    public bool IsRequiredIn(Language language, LanguageSnapshot languages) =>
        Attribute is null
        && (EditChecks.IsRequired(Stored, language.Tag, languages) || (language.Tag == languages.Default && !Property.IsNullable));

    /// <summary>The property's own value in a language, or else what the default language shows, as part of a query.</summary>
    public Expression Read(Expression row, Language? language)
    {
        var value = Access(row, Path);
        if (language is not null)
        {
            var functions = Expression.Property(null, typeof(EF), nameof(EF.Functions));
            const string Translation = nameof(TranslationFunctions.Translation);
            value = Expression.Call(
                typeof(TranslationFunctions),
                Translation,
                [value.Type],
                functions,
                value,
                Expression.Constant(language.Tag));
        }

        // Sibling types may share a column.
        var nullable = value.Type.MakeNullable();
        return Holder.BaseType is null
            ? value
            : Expression.Condition(
                Expression.TypeIs(row, Holder.ClrType),
                Expression.Convert(value, nullable),
                Expression.Constant(null, nullable));
    }

    /// <summary>The condition, as part of a query, that the row has a field which <see cref="MayBeAbsent"/>.</summary>
    public Expression IsPresent(Expression row)
    {
        var parts = Path.Index()
            .Where(step => IsOptionalPart(step.Item))
            .Select(Expression (step) => Expression.NotEqual(Access(row, Path[..(step.Index + 1)]), Expression.Constant(null)));
        return (Holder.BaseType is null ? parts : parts.Prepend(Expression.TypeIs(row, Holder.ClrType))).Aggregate(Expression.AndAlso);
    }

    /// <summary>The field's part of the property's value, as text.</summary>
    public string? Spell(object? value)
    {
        if (Attribute is not null && value is not null)
        {
            var attribute = JsonNode.Parse((string)Stored.ToStored(value)!)?[Attribute];
            value = Spelling.Type == typeof(string) ? attribute?.ToString() : attribute.Deserialize(Spelling.Type.MakeNullable());
        }

        return value is null ? null : Spelling.Format(value);
    }

    /// <summary>Has the next save store a value, which must have passed <see cref="ValueRules"/>.</summary>
    public void Set(TrackedField tracked, Language language, string? text)
    {
        var value = text is null ? null : Spelling.Parse(text);
        if (Attribute is not null)
        {
            var patch = new JsonObject { [Attribute] = JsonSerializer.SerializeToNode(value) };
            var bag = AttributeBag.Merge((string?)Stored.ToStored(tracked.Get(language.Tag)), patch.ToJsonString());
            value = AttributeBag.Keys(bag).Any() ? Stored.FromStored(bag) : null;
        }

        tracked.Set(language.Tag, value);
    }

    public override string ToString() => Name;

    private static bool IsOptionalPart(IPropertyBase member) =>
        member is IComplexProperty { IsNullable: true } or INavigation { ForeignKey.IsRequiredDependent: false };

    private Expression Access(Expression row, IEnumerable<IPropertyBase> path) => path.Aggregate(
        Holder.BaseType is null ? row : Expression.Convert(row, Holder.ClrType),
        (owner, member) => QueryFunctions.Property(owner, member.Name, member.ClrType));
}
