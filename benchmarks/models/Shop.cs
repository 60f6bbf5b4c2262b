namespace ModelBenchmarks;

internal abstract class Product
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string Description { get; set; } = "";
}

internal sealed class Plain : Product;

internal sealed class InJson : Product;

internal sealed class InBinaryJson : Product;

internal sealed class InColumns : Product;

internal sealed class InTable : Product;

internal sealed class InSharedTable : Product;

/// <summary>The baseline: EF Core alone, on the table without translations.</summary>
internal class PlainContext(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Plain>().HasIndex(product => product.Name);
}

/// <summary>The same table, beside one for each layout.</summary>
internal sealed class TranslatedContext(DbContextOptions options) : PlainContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);
        Translate<InJson>(modelBuilder, TranslationStorage.Json);
        Translate<InColumns>(modelBuilder, TranslationStorage.Columns);
        Translate<InTable>(modelBuilder, TranslationStorage.Table);
        Translate<InSharedTable>(modelBuilder, TranslationStorage.SharedTable);
    }

    public static void Translate<T>(ModelBuilder model, TranslationStorage storage)
        where T : Product =>
        model.Entity<T>()
            .Translate(product => product.Name, name => name.HasIndex("de"))
            .Translate(product => product.Description)
            .StoreTranslationsIn(storage);
}

/// <summary>Binary JSON is a choice for a whole model, so it takes one of its own.</summary>
internal sealed class BinaryJsonContext(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        TranslatedContext.Translate<InBinaryJson>(modelBuilder.UseBinaryJson(), TranslationStorage.Json);
}
