using Koine.Extraction;
using Koine.Formats;

namespace ParserFuzzing;

/// <summary>A parser: the inputs to start from, and what to do with each. That throws if anything is wrong.</summary>
internal sealed record Target(Func<IEnumerable<byte[]>> Seeds, Action<byte[]> Exercise);

internal static class Targets
{
    public static OrderedDictionary<string, Target> All { get; } = new()
    {
        ["po"] = Catalogs(() => [CatalogFormats.Po], "ru.po"),
        ["mo"] = Catalogs(() => [CatalogFormats.Mo]),
        ["json"] = Catalogs(() => [CatalogFormats.Json, CatalogFormats.I18Next, CatalogFormats.VueI18n], "ru.json"),
        ["script-catalogs"] =
            Catalogs(() => [CatalogFormats.EsModule, CatalogFormats.AngularGettext, ObjectLiteralFormat.Instance], "object.txt"),
        ["csv"] = Catalogs(() => [CatalogFormats.Csv], "ru.csv"),
        ["resx"] = Catalogs(() => [CatalogFormats.Resx], "resx.xml"),
        ["xliff"] = Catalogs(() => [CatalogFormats.Xliff], "xliff1.xml", "xliff2.xml"),
        ["yaml"] = Catalogs(() => [CatalogFormats.Yaml], "ru.yml"),
        ["plurals"] = new(() => Lines("plurals.txt"), TextTargets.Plurals),
        ["messages"] = new(() => Lines("messages.txt"), TextTargets.Messages),
        ["names"] = new(() => Lines("names.txt"), TextTargets.Names),
        ["python"] = Code("python.txt", ".py", ".jinja", ".list"),
        ["scripts"] = Code("script.txt", ".js", ".ts", ".tsx"),
        ["markup"] = Code("markup.txt", ".html", ".vue", ".aspx", ".cshtml", ".cs"),
    };

    public static byte[] Seed(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "seeds", name));

    private static Target Catalogs(Func<ICatalogFormat[]> formats, params string[] seeds) => new(
        () => [.. seeds.Select(Seed), .. formats().SelectMany(CatalogTarget.Samples)],
        input => CatalogTarget.Exercise(input, formats()));

    private static Target Code(string seed, params string[] extensions) =>
        new(() => Lines(seed), input => CodeTarget.Exercise(input, extensions));

    // Each line is an input, in which ¶ stands for a line break.
    private static IEnumerable<byte[]> Lines(string name) => System.Text.Encoding.UTF8.GetString(Seed(name))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => System.Text.Encoding.UTF8.GetBytes(line.Replace('¶', '\n')));
}
