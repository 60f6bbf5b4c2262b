namespace Koine;

/// <summary>Options of <c>AddKoineContent</c>.</summary>
public sealed class ContentOptions
{
    internal ContentOptions()
    {
    }

    internal HashSet<Type> Excluded { get; } = [];

    /// <summary>Keeps an entity type, with its hierarchy and what it owns, out of the editor and the API.</summary>
    /// <returns>These options.</returns>
    public ContentOptions Exclude<TEntity>()
        where TEntity : class
    {
        Excluded.Add(typeof(TEntity));
        return this;
    }
}
