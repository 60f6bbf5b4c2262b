using Koine.Strings;

namespace Koine.AspNetCore.Localization;

/// <summary>Writes to a project what an application's code knows: its default texts, and the keys that it misses.</summary>
internal sealed class CodeWriter(IStringStore store, string projectName, SourceContext context)
{
    private const string Actor = "code";

    /// <summary>Creates the project if there is none.</summary>
    public async Task ApplyDefaultsAsync(StoreSourceOptions options, CancellationToken cancellationToken)
    {
        var project = await store.FindProjectAsync(projectName, cancellationToken) ?? await CreateAsync(cancellationToken);

        // Of several texts for one key, the first wins.
        var defaults = options.Defaults.SelectMany(read => read(context, project.Languages))
            .DistinctBy(text => (text.Namespace, text.Key.Name, text.Key.Context, text.Language))
            .ToList();
        try
        {
            await project.ApplyDefaultsAsync(defaults, Actor, cancellationToken);
        }
        catch (StringStoreException error) when (error.Error is StringStoreError.Invalid or StringStoreError.Conflict)
        {
            // A text that the store cannot hold must not keep the application from starting.
            context.Logger.DefaultsRefused(projectName, error.Message);
        }
    }

    public async Task ReportMissingAsync(List<MissingKeyReport> reports, CancellationToken cancellationToken)
    {
        var texts = reports.ConvertAll(report => report.ToCodeText());
        try
        {
            await (await RequireAsync(cancellationToken)).ReportMissingAsync(texts, Actor, cancellationToken);
        }
        catch (StringStoreException error)
        {
            context.Logger.CollectingFailed(texts.Count, $"the project '{projectName}'", error.Message);
        }
    }

    private async Task<IStringProject> RequireAsync(CancellationToken cancellationToken) =>
        await store.FindProjectAsync(projectName, cancellationToken) ?? throw StringStoreException.NoProject(projectName);

    private async Task<IStringProject> CreateAsync(CancellationToken cancellationToken)
    {
        var settings = new ProjectSettings
        {
            Languages = [.. context.Languages.Select(language => language.Tag)],
            Fallbacks = context.Languages.State.Fallbacks.ToDictionary(
                pair => pair.Key.Tag,
                IReadOnlyList<string> (pair) => [.. pair.Value.Select(language => language.Tag)]),
        };
        try
        {
            return await store.SaveProjectAsync(projectName, settings, Actor, expectedVersion: "0", cancellationToken);
        }
        catch (StringStoreException error) when (error.Error is StringStoreError.VersionMismatch or StringStoreError.Conflict)
        {
            // Another node started at the same moment.
            return await RequireAsync(cancellationToken);
        }
    }
}
