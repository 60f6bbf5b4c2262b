using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Hosting;

/// <summary>One place where the editor is mounted. All its endpoints carry this as metadata.</summary>
internal sealed class Mount
{
    /// <summary>The name of the overview's endpoint. An application may mount the editor more than once.</summary>
    public string HomeName { get; } = $"Koine.Admin.{Guid.NewGuid():N}";

    /// <summary>The editor's path with the path base and any enclosing groups, ending in a slash.</summary>
    public static string RootOf(HttpContext http)
    {
        var mount = http.GetEndpoint()!.Metadata.GetRequiredMetadata<Mount>();
        var links = http.RequestServices.GetRequiredService<LinkGenerator>();
        var home = links.GetPathByName(http, mount.HomeName, http.Request.RouteValues)!;
        return home.Split('?')[0].TrimEnd('/') + "/";
    }
}
