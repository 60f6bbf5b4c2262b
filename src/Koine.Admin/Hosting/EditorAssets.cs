using System.Reflection;
using System.Security.Cryptography;

namespace Koine.Admin.Hosting;

/// <summary>Serves the embedded scripts and styles. Their address holds a hash of them all, so browsers may keep them for good.</summary>
internal static class EditorAssets
{
    private static readonly SortedDictionary<string, byte[]> Files = ReadFolder("Assets/");

    public static string Version { get; } = Convert.ToHexStringLower(SHA256.HashData([.. Files.Values.SelectMany(file => file)]))[..12];

    public static void Map(RouteGroupBuilder editor) =>
        editor.MapGet("/assets/{koineVersion}/{koineAsset}", (HttpResponse response, string koineVersion, string koineAsset) =>
        {
            // During a deployment an old node can be asked for a new version, and its answer must not be kept.
            response.Headers.CacheControl = koineVersion == Version ? "public, max-age=31536000, immutable" : "no-store";
            return Serve(response, koineAsset);
        }).AllowAnonymous();

    public static IResult Serve(HttpResponse response, string name)
    {
        response.Headers.XContentTypeOptions = "nosniff";
        var type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            _ => "image/svg+xml",
        };
        return Files.TryGetValue(name, out var content) ? Results.Bytes(content, type) : Results.NotFound();
    }

    /// <summary>The embedded files of a folder, by name.</summary>
    public static SortedDictionary<string, byte[]> ReadFolder(string folder, Assembly? assembly = null)
    {
        assembly ??= typeof(EditorAssets).Assembly;
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal)))
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            files[name[folder.Length..]] = content;
        }

        return files;
    }
}
