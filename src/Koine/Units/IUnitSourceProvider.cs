namespace Koine;

/// <summary>Offers sources of units. Each one that is registered as a service appears in the editor.</summary>
public interface IUnitSourceProvider
{
    /// <summary>Lists the sources as they are now.</summary>
    Task<IReadOnlyList<IUnitSource>> GetSourcesAsync(CancellationToken cancellationToken = default);
}
