using Koine;
using Koine.AspNetCore.Languages;
using Koine.Strings;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Lets an application gain languages without a deployment.</summary>
public static class ProjectLanguagesServiceCollectionExtensions
{
    /// <summary>
    /// Adds the languages of a project of the string store to the application's, on every node, at its start and whenever the project
    /// gains one. The editor can then add languages to content. One that is removed from the project goes at the next start.
    /// </summary>
    /// <param name="services">The application's services, among which must be the string store.</param>
    /// <param name="project">The project's name. If there is none, the editor creates it with the first language that is added.</param>
    /// <param name="languages">The one set that <c>UseTranslations</c> and <c>AddRequestLanguage</c> are given.</param>
    public static IServiceCollection AddLanguagesFromProject(this IServiceCollection services, string project, LanguageSet languages)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentException.ThrowIfNullOrWhiteSpace(project);
        ArgumentNullException.ThrowIfNull(languages);
        if (services.Any(service => service.ServiceType == typeof(ProjectLanguages)))
        {
            throw new InvalidOperationException("AddLanguagesFromProject has been called already. Call it once.");
        }

        services.AddSingleton(provider => new ProjectLanguages(languages, project, FindBundles(provider)));
        return services.AddHostedService(provider => provider.GetRequiredService<ProjectLanguages>());
    }

    private static IBundleCache FindBundles(IServiceProvider provider) => provider.GetService<IBundleCache>()
        ?? throw new InvalidOperationException(
            "AddLanguagesFromProject needs the string store. Call services.AddKoineStrings(database => database.UseSqlite(…)).");
}
