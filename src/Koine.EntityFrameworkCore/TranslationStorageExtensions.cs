using Koine;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Says in <c>OnModelCreating</c> where translations live.</summary>
public static class TranslationStorageExtensions
{
    /// <summary>Chooses the layout for this entity type, the types derived from it and the types it owns.</summary>
    /// <param name="builder">The entity type.</param>
    /// <param name="storage">The layout.</param>
    /// <param name="name">The name of the JSON column, side table or shared table, if it is not to be the usual one.</param>
    public static EntityTypeBuilder<TEntity> StoreTranslationsIn<TEntity>(
        this EntityTypeBuilder<TEntity> builder,
        TranslationStorage storage,
        string? name = null)
        where TEntity : class
    {
        StoreTranslationsIn((EntityTypeBuilder)builder, storage, name);
        return builder;
    }

    /// <inheritdoc cref="StoreTranslationsIn{TEntity}"/>
    public static EntityTypeBuilder StoreTranslationsIn(this EntityTypeBuilder builder, TranslationStorage storage, string? name = null)
    {
        SetStorage(builder.Metadata, storage, name);
        return builder;
    }

    /// <summary>Chooses the layout for all entity types that do not choose their own.</summary>
    /// <param name="builder">The model.</param>
    /// <param name="storage">The layout.</param>
    /// <param name="name">The name of the JSON columns or of the shared table, if it is not to be the usual one.</param>
    public static ModelBuilder StoreTranslationsIn(this ModelBuilder builder, TranslationStorage storage, string? name = null)
    {
        SetStorage(builder.Model, storage, name);
        return builder;
    }

    /// <summary>
    /// Stores <see cref="TranslationStorage.Json"/> in SQLite's binary form, which is read without parsing. Every program that opens
    /// the file then needs SQLite 3.45 or later. The next migration converts existing rows. On PostgreSQL it changes nothing.
    /// </summary>
    public static ModelBuilder UseBinaryJson(this ModelBuilder builder) => builder.HasAnnotation(Annotations.BinaryJson, true);

    /// <summary>
    /// Keeps an earlier layout of this entity type in the schema, beside the present one, so that
    /// <see cref="TranslationMaintenance.MoveAsync"/> can empty it. Remove the call afterwards.
    /// </summary>
    /// <param name="builder">The entity type.</param>
    /// <param name="storage">The earlier layout.</param>
    /// <param name="name">The name that was given to <c>StoreTranslationsIn</c>, if any.</param>
    public static EntityTypeBuilder<TEntity> KeepTranslationsIn<TEntity>(
        this EntityTypeBuilder<TEntity> builder,
        TranslationStorage storage,
        string? name = null)
        where TEntity : class
    {
        SetStorage(builder.Metadata, storage, name, isKept: true);
        return builder;
    }

    /// <summary>Keeps an earlier layout of all entity types in the schema, until its translations have been moved.</summary>
    /// <param name="builder">The model.</param>
    /// <param name="storage">The earlier layout.</param>
    /// <param name="name">The name that was given to <c>StoreTranslationsIn</c>, if any.</param>
    public static ModelBuilder KeepTranslationsIn(this ModelBuilder builder, TranslationStorage storage, string? name = null)
    {
        SetStorage(builder.Model, storage, name, isKept: true);
        return builder;
    }

    /// <summary>
    /// Under <see cref="TranslationStorage.Columns"/>, keeps columns for languages that need none: one that is being renamed or
    /// removed, or the default while it is being changed or adopted.
    /// </summary>
    public static ModelBuilder KeepLanguageColumns(this ModelBuilder builder, params IEnumerable<string> languages) =>
        builder.HasAnnotation(Annotations.KeptLanguages, languages.Select(language => Language.Parse(language).Tag).ToArray());

    private static void SetStorage(IMutableAnnotatable target, TranslationStorage storage, string? name, bool isKept = false)
    {
        if (!Enum.IsDefined(storage))
        {
            throw new ArgumentOutOfRangeException(nameof(storage), storage, "Choose Json, Columns, Table or SharedTable.");
        }

        target.SetAnnotation(isKept ? Annotations.KeptStorage : Annotations.Storage, storage.ToString());
        target.SetOrRemoveAnnotation(isKept ? Annotations.KeptStorageName : Annotations.StorageName, name);
    }
}
