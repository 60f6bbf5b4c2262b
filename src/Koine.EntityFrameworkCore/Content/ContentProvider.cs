using Microsoft.Extensions.DependencyInjection;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The sources of one registered context.</summary>
internal interface IContentProvider
{
    IReadOnlyList<ContentSource> Sources { get; }
}

/// <summary>Asks for the context only once it is needed, by when the request's user and tenant are known.</summary>
internal sealed class ContentProvider<TContext>(IServiceProvider services, ContentOptions options) : IContentProvider, IUnitSourceProvider
    where TContext : DbContext
{
    public IReadOnlyList<ContentSource> Sources => field ??= new ContentSession(Context, options).GetSources();

    private TContext Context => services.GetService<TContext>() ?? throw new InvalidOperationException(
        $"AddKoineContent needs '{typeof(TContext).Name}' as a service. Register it with AddDbContext.");

    public Task<IReadOnlyList<IUnitSource>> GetSourcesAsync(CancellationToken cancellationToken = default) =>
        Task.FromResult<IReadOnlyList<IUnitSource>>(Sources);
}
