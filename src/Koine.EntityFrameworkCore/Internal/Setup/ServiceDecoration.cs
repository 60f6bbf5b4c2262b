using Microsoft.Extensions.DependencyInjection;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Wraps a provider's service, so that Koine never needs to know or derive from the provider's own class.</summary>
internal static class ServiceDecoration
{
    public static void Decorate<TService, TDecorator>(this IServiceCollection services)
        where TService : class
        where TDecorator : TService
    {
        var createDecorator = ActivatorUtilities.CreateFactory(typeof(TDecorator), [typeof(TService)]);
        services.Decorate<TService>((provider, original) => (TService)createDecorator(provider, [original]));
    }

    public static void Decorate<TService>(this IServiceCollection services, Func<IServiceProvider, TService, TService> decorate)
        where TService : class
    {
        var original = services.Last(descriptor => descriptor.ServiceType == typeof(TService) && !descriptor.IsKeyedService);
        var createOriginal = FactoryOf(original);
        services[services.IndexOf(original)] = new ServiceDescriptor(
            typeof(TService),
            provider => decorate(provider, (TService)createOriginal(provider)),
            original.Lifetime);
    }

    private static Func<IServiceProvider, object> FactoryOf(ServiceDescriptor descriptor)
    {
        if (descriptor.ImplementationType is { } type)
        {
            var create = ActivatorUtilities.CreateFactory(type, []);
            return provider => create(provider, null);
        }

        return descriptor.ImplementationFactory ?? (_ => descriptor.ImplementationInstance!);
    }
}
