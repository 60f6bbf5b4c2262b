using System.Linq.Expressions;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Microsoft.EntityFrameworkCore;

/// <summary><c>GetTranslation</c> for numbers, booleans and enums, where a missing value is null rather than zero.</summary>
public static class TranslationValueEntryExtensions
{
    /// <summary>The property's value in that language alone, unsaved changes included; null if it is missing.</summary>
    public static TProperty? GetTranslation<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty>> property,
        string language)
        where TEntity : class
        where TProperty : struct =>
        (TProperty?)TrackedField.Find(entry, property).Get(language);

    /// <summary>The property's value in that language alone, unsaved changes included; null if it is missing.</summary>
    public static TProperty? GetTranslation<TEntity, TProperty>(
        this EntityEntry<TEntity> entry,
        Expression<Func<TEntity, TProperty?>> property,
        string language)
        where TEntity : class
        where TProperty : struct =>
        (TProperty?)TrackedField.Find(entry, property).Get(language);
}
