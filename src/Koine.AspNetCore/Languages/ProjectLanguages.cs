using Koine.EntityFrameworkCore.Internals;
using Koine.Strings;
using Microsoft.Extensions.Hosting;

namespace Koine.AspNetCore.Languages;

/// <summary>Adds a project's languages to the application's. The string store keeps them, and tells every node of a change.</summary>
internal sealed class ProjectLanguages(LanguageSet languages, string project, IBundleCache bundles) : IHostedService
{
    public LanguageSet Languages => languages;

    public string Project => project;

    /// <summary>The languages that the application names itself, and has whatever the project says.</summary>
    public IReadOnlyList<Language> InCode { get; } = [.. languages];

    // If the store has not been read yet, it announces each project when it has.
    public Task StartAsync(CancellationToken cancellationToken)
    {
        bundles.Changed += Follow;
        Follow(project);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        bundles.Changed -= Follow;
        return Task.CompletedTask;
    }

    public void Add(IEnumerable<Language> added)
    {
        foreach (var language in added.Except(languages).ToList())
        {
            // A model has columns and indexes for the languages at the set's first use, and no migration has made any for these.
            _ = LanguageSource.Of(languages);
            languages.Add(language.Tag);
        }
    }

    private void Follow(string changed)
    {
        if (changed.Equals(project, StringComparison.OrdinalIgnoreCase) && bundles.Find(project) is { } published)
        {
            Add(published.Languages);
        }
    }
}
