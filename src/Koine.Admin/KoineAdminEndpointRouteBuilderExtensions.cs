using System.Diagnostics.CodeAnalysis;
using Koine.Admin.Details;
using Koine.Admin.Exchange;
using Koine.Admin.Glossary;
using Koine.Admin.Grid;
using Koine.Admin.History;
using Koine.Admin.InContext;
using Koine.Admin.Machine;
using Koine.Admin.Overview;
using Koine.Admin.Projects;
using Koine.Admin.Records;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Mounts the editor.</summary>
public static class KoineAdminEndpointRouteBuilderExtensions
{
    /// <summary>Serves the editor for every registered <see cref="Koine.IUnitSourceProvider"/>.</summary>
    /// <param name="endpoints">The application, or a group of its routes.</param>
    /// <param name="path">Where the editor is found.</param>
    /// <exception cref="InvalidOperationException"><c>AddKoineAdmin</c> was not called.</exception>
    /// <exception cref="ArgumentException">The options name a check that does not exist.</exception>
    public static IEndpointConventionBuilder MapKoineAdmin(
        this IEndpointRouteBuilder endpoints,
        [StringSyntax("Route")] string path = "/koine")
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(path);

        // Creating the checker here reports a misspelt rule at start-up.
        _ = endpoints.ServiceProvider.GetService<UnitChecker>()
            ?? throw new InvalidOperationException("The editor's services are missing. Call services.AddKoineAdmin() first.");

        var mount = new Mount();
        var editor = endpoints.MapGroup(path).WithMetadata(mount, new WithoutLanguagePrefixAttribute()).ExcludeFromDescription();
        EditorAssets.Map(editor);
        InContextEndpoints.MapScript(editor);

        var screens = editor.MapGroup("").AddEndpointFilter(EditorGuard.InvokeAsync);
        screens.MapGet("/session", (EditorRequest request) => new Reply { Data = request.AntiforgeryToken });
        OverviewEndpoints.Map(screens, mount);
        GridEndpoints.Map(screens);
        CellEndpoints.Map(screens);
        ReviewEndpoints.Map(screens);
        DetailEndpoints.Map(screens);
        HistoryEndpoints.Map(screens);
        GlossaryEndpoints.Map(screens);
        MachineEndpoints.Map(screens);
        ExchangeEndpoints.Map(screens);
        ProjectEndpoints.Map(screens);
        LanguageEndpoints.Map(screens);
        KeyEndpoints.Map(screens);
        ReleaseEndpoints.Map(screens);
        RecordEndpoints.Map(screens);
        InContextEndpoints.Map(screens);
        foreach (var extension in endpoints.ServiceProvider.GetServices<IEditorExtension>())
        {
            extension.Map(screens);
        }

        return editor;
    }
}
