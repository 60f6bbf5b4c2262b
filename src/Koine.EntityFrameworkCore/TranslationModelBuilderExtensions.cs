using System.Linq.Expressions;
using Koine;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Says in <c>OnModelCreating</c> what is translated.</summary>
public static class TranslationModelBuilderExtensions
{
    /// <summary>Gives a property a value per language. Its column keeps the default language.</summary>
    /// <param name="builder">The entity type.</param>
    /// <param name="property">The property, which may lie in a complex or owned type: <c>shop => shop.Address.City</c>.</param>
    /// <param name="configure">Sets the property's fallback, ordering, indexes and the like.</param>
    public static EntityTypeBuilder<TEntity> Translate<TEntity, TProperty>(
        this EntityTypeBuilder<TEntity> builder,
        Expression<Func<TEntity, TProperty>> property,
        Action<TranslatedPropertyBuilder>? configure = null)
        where TEntity : class
    {
        Mark(PropertyFinder.Find(builder.Metadata, MemberPath.Of(property)), configure);
        return builder;
    }

    /// <summary>Gives the property with this name, which may be a shadow property, a value per language.</summary>
    public static EntityTypeBuilder Translate(
        this EntityTypeBuilder builder,
        string propertyName,
        Action<TranslatedPropertyBuilder>? configure = null)
    {
        Mark(PropertyFinder.Find(builder.Metadata, propertyName.Split('.')), configure);
        return builder;
    }

    /// <summary>Gives a property of an owned type a value per language.</summary>
    public static OwnedNavigationBuilder<TOwner, TOwned> Translate<TOwner, TOwned, TProperty>(
        this OwnedNavigationBuilder<TOwner, TOwned> builder,
        Expression<Func<TOwned, TProperty>> property,
        Action<TranslatedPropertyBuilder>? configure = null)
        where TOwner : class
        where TOwned : class
    {
        Mark(PropertyFinder.Find(builder.OwnedEntityType, MemberPath.Of(property)), configure);
        return builder;
    }

    /// <summary>Gives a property of a complex type a value per language.</summary>
    public static ComplexPropertyBuilder<TComplex> Translate<TComplex, TProperty>(
        this ComplexPropertyBuilder<TComplex> builder,
        Expression<Func<TComplex, TProperty>> property,
        Action<TranslatedPropertyBuilder>? configure = null)
        where TComplex : notnull
    {
        Mark(PropertyFinder.Find(builder.Metadata.ComplexType, MemberPath.Of(property)), configure);
        return builder;
    }

    /// <summary>
    /// Lets the named attributes of a dictionary vary by language, merged key by key over the shared ones. The dictionary is
    /// stored as JSON text, unless the property has a converter to JSON text already.
    /// </summary>
    public static EntityTypeBuilder<TEntity> TranslateAttributes<TEntity, TValue>(
        this EntityTypeBuilder<TEntity> builder,
        Expression<Func<TEntity, Dictionary<string, TValue>?>> property,
        params IEnumerable<string> localizable)
        where TEntity : class
    {
        var bag = builder.Property(property).Metadata;
        AttributeBag.StoreAsJson<TValue>(bag);
        Mark(bag, configure: null);
        bag.SetAnnotation(Annotations.Attributes, localizable.ToArray());
        return builder;
    }

    /// <summary>
    /// Lets rows be hidden per language, through <c>SetVisible</c> and <c>ShowOnlyIn</c> on their entries. Queries leave
    /// hidden rows out unless they say <c>IncludingHidden</c>.
    /// </summary>
    public static EntityTypeBuilder<TEntity> HasVisibilityPerLanguage<TEntity>(this EntityTypeBuilder<TEntity> builder)
        where TEntity : class
    {
        EnsureTranslationsAreOn(builder.Metadata.Model);
        return builder.HasAnnotation(Annotations.Visibility, true);
    }

    /// <summary>
    /// Lets the links of a many-to-many relationship vary by language. Links made in the default language show everywhere;
    /// a link added or removed in another language changes that language alone.
    /// </summary>
    public static EntityTypeBuilder<TEntity> TranslateLinks<TEntity, TTarget>(
        this EntityTypeBuilder<TEntity> builder,
        Expression<Func<TEntity, IEnumerable<TTarget>?>> navigation)
        where TEntity : class
        where TTarget : class
    {
        EnsureTranslationsAreOn(builder.Metadata.Model);
        var name = string.Join('.', MemberPath.Of(navigation));
        var links = builder.Metadata.FindSkipNavigation(name) ?? throw new InvalidOperationException(
            $"'{builder.Metadata.DisplayName()}.{name}' is not a many-to-many navigation. " +
            "Configure it with HasMany(…).WithMany(…) before TranslateLinks.");
        links.SetAnnotation(Annotations.Translated, true);
        return builder;
    }

    private static void Mark(IMutableProperty property, Action<TranslatedPropertyBuilder>? configure)
    {
        EnsureTranslationsAreOn(property.DeclaringType.Model);
        property.SetAnnotation(Annotations.Translated, true);
        configure?.Invoke(new TranslatedPropertyBuilder(property));
    }

    // Without Koine's services the property would silently stay in one language.
    private static void EnsureTranslationsAreOn(IMutableModel model)
    {
        if (model.FindAnnotation(Annotations.Format) is null)
        {
            throw new InvalidOperationException(Errors.UseTranslationsIsMissing);
        }
    }
}
