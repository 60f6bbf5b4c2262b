using System.Linq.Expressions;
using Koine;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Microsoft.EntityFrameworkCore;

/// <summary>
/// Reads and changes an entity's translations. Changes are saved by <c>SaveChanges</c>. The first read loads all of the entity's
/// translations with one statement, unless <see cref="TranslationContextExtensions.LoadTranslations"/> has done so.
/// </summary>
public static class TranslationEntryExtensions
{
    /// <summary>The property's value in that language alone, unsaved changes included; null if it is missing.</summary>
    public static TProperty? GetTranslation<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty?>> property,
        string language)
        where TEntity : class
        where TProperty : class =>
        (TProperty?)TrackedField.Find(entry, property).Get(language);

    /// <summary>The value of the property with this name, such as <c>Address.City</c>, in that language alone.</summary>
    public static object? GetTranslation(this EntityEntry entry, string propertyName, string language) =>
        TrackedField.Find(entry, propertyName).Get(language);

    /// <summary>Sets the property's value in a language. Null removes it.</summary>
    public static EntityEntry<TEntity> SetTranslation<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property,
        string language,
        TProperty? value)
        where TEntity : class
    {
        TrackedField.Find(entry, property).Set(language, value);
        return entry;
    }

    /// <summary>Sets the value of the property with this name in a language. Null removes it.</summary>
    public static EntityEntry SetTranslation(this EntityEntry entry, string propertyName, string language, object? value)
    {
        TrackedField.Find(entry, propertyName).Set(language, value);
        return entry;
    }

    /// <summary>Removes the property's value in a language, which then falls back.</summary>
    public static EntityEntry<TEntity> RemoveTranslation<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property,
        string language)
        where TEntity : class
    {
        TrackedField.Find(entry, property).Set(language, null);
        return entry;
    }

    /// <summary>The property's values by language tag, the default language included. Missing languages are absent.</summary>
    public static IReadOnlyDictionary<string, TProperty> GetTranslations<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property)
        where TEntity : class =>
        TrackedField.Find(entry, property)
            .GetAll()
            .ToDictionary(translation => translation.Key, translation => (TProperty)translation.Value);

    /// <summary>All of the entity's values, as <c>translations["de"]["Name"]</c>, the default language included.</summary>
    public static Dictionary<string, Dictionary<string, object?>> GetTranslations(this EntityEntry entry)
    {
        var session = TranslationSession.Of(entry.Context);
        var fields = TrackedField.AllOf(session, entry).Where(field => field.Field.Kind != TranslatedKind.Visibility);
        return fields
            .SelectMany(field => field.GetAll().Select(translation => (Language: translation.Key, field.Name, translation.Value)))
            .GroupBy(value => value.Language)
            .ToDictionary(language => language.Key, language => language.ToDictionary(value => value.Name, object? (value) => value.Value));
    }

    /// <summary>Sets the property's values by language. Null removes a value; languages left out stay as they are.</summary>
    public static EntityEntry<TEntity> SetTranslations<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property,
        IEnumerable<KeyValuePair<string, TProperty>> translations)
        where TEntity : class
    {
        var field = TrackedField.Find(entry, property);
        TrackedField.SetAll(translations.Select(translation => (field, translation.Key, (object?)translation.Value)));
        return entry;
    }

    /// <summary>
    /// Sets values given as <c>translations["de"]["Name"]</c>. Null removes a value; what is left out stays as it is.
    /// If any name or value is wrong, nothing changes.
    /// </summary>
    public static EntityEntry SetTranslations<TValue>(
        this EntityEntry entry,
        IEnumerable<KeyValuePair<string, Dictionary<string, TValue>>> translations)
    {
        TrackedField.SetAll(
            from language in translations
            from value in language.Value
            select (TrackedField.Find(entry, value.Key), language.Key, (object?)value.Value));
        return entry;
    }

    /// <summary>The language that the entity's properties are in; null if it was attached or is not tracked.</summary>
    public static Language? GetLanguage(this EntityEntry entry)
    {
        var session = TranslationSession.Of(entry.Context);
        return session.Entities.ViewOf(session.Entities.RootOf(entry)) is { } view ? session.LanguageSet.Get(view.Tag) : null;
    }

    /// <summary>
    /// The language of the text in the property's original column. It is the default language, unless the row was created in
    /// another and still lacks the default.
    /// </summary>
    public static Language GetOriginalLanguage<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property)
        where TEntity : class
    {
        var origin = TrackedField.Find(entry, property).Values().Origin;
        return origin is null ? entry.Context.GetLanguages().Default : Language.Parse(origin);
    }

    /// <summary>Says which language the text of an attached entity is in, so that it can be saved.</summary>
    /// <exception cref="InvalidOperationException">The context loaded the entity itself, in another language.</exception>
    public static TEntry AssumeLanguage<TEntry>(this TEntry entry, string language)
        where TEntry : EntityEntry
    {
        var session = TranslationSession.Of(entry.Context);
        session.Entities.Assume(session.Entities.RootOf(entry), session.Languages.View(session.Languages.Get(language)));
        return entry;
    }
}
