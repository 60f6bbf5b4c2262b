using System.Text;
using CsCheck;

namespace Koine.Formats.Tests.Properties;

/// <summary>
/// A damaged file ends in a catalog or a located error. If it is a catalog, that can be changed and written in any format.
/// </summary>
public class MutationTests
{
    private const string Po = """
        # c
        msgid ""
        msgstr "Language: ru\nContent-Type: text/plain; charset=UTF-8\nPlural-Forms: nplurals=3; plural=n%10==1 ? 0 : n<5 ? 1 : 2;\n"

        #: a.c:1
        #, fuzzy, c-format
        #| msgid "o"
        msgctxt "c"
        msgid "a\n"
        "\303\244"
        msgstr "б"

        #, c-format
        msgid "%<PRIu64>"
        msgid_plural "ps"
        msgstr[0] "%<PRIu64>"
        msgstr[1] "y"
        msgstr[2] "z"

        #~ msgid "old"
        #~ msgstr "alt"
        """;

    private const string Json = """
        { // c
          "a": {"b": "ä\u00e4", /* d */ "c": [1, "x", null, {}],},
          "n_other": "{{count}} y", "d": "x | y",
          "n_one": "{{count}} x"
        }
        """;

    private const string Yaml = """
        ru:
          # c
          a: &a
            b: 'x' # d
            c: [1, x]
          d: *a
          e:
            <<: *a
            f: |
              line
          n: {one: x, other: "y"}
          l:
          - k: v
          - ~
        """;

    private const string Resx = """
        <root>
          <data name='a'>
            <value>x &amp; y</value>
            <comment>c</comment></data>
          <data name='b' type='T'/><data name='c'>z</data></root>
        """;

    private static readonly Dictionary<string, byte[]> Samples = new()
    {
        ["ru.po"] = Encoding.UTF8.GetBytes(Po),
        ["ru.json"] = Encoding.UTF8.GetBytes(Json),
        ["ru.yml"] = Encoding.UTF8.GetBytes(Yaml),
        ["keyed.po"] = Render(Read("ru.json", Json).WithSource(Read("en.json", Json)), "x.po").Content.ToArray(),
        ["ru.mo"] = FromPo("x.mo"),
        ["ru.js"] = FromPo("x.js"),
        ["angular.js"] = FromPo("x.js", CatalogFormats.AngularGettext),
        ["angular.json"] = FromPo("x.json", CatalogFormats.AngularGettext),
        ["ru.resx"] = Encoding.UTF8.GetBytes(Resx),
        ["ru.xlf"] = FromPo("x.xlf"),
        ["ru.xlf2"] = FromPo("x.xlf2"),
        ["ru.csv"] = FromPo("x.csv"),
    };

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("KOINE_MUTATIONS"), out var rounds)
        ? rounds
        : 1000;

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory(Timeout = 600_000)]
    [MemberData(nameof(Names))]
    public async Task A_damaged_file_ends_in_a_result_or_a_diagnostic(string name)
    {
        var mutations = Gen.Select(Gen.Int[0, 4], Gen.Int[0, 100_000], Gen.Int[0, 100_000]).Array[1, 3];
        var read = 0;

        await Task.Run(
            () =>
            {
                foreach (var (index, steps) in Seeded.Samples(mutations, Rounds).Index())
                {
                    var bytes = steps.Aggregate(Samples[name], Mutate);
                    var failure = Record.Exception(() =>
                        read += Exercise(name, bytes, CatalogFormats.All[index % CatalogFormats.All.Count]));
                    Assert.True(failure is null, $"{failure}\n{Encoding.UTF8.GetString(bytes)}");
                }
            },
            TestContext.Current.CancellationToken);

        Assert.InRange(read, Rounds / 50, Rounds - 1);
    }

    private static byte[] FromPo(string name, ICatalogFormat format = null) =>
        Render(Read("ru.po", Po), name, new() { Format = format, IncludeDrafts = true }).Content.ToArray();

    private static byte[] Mutate(byte[] bytes, (int Kind, int First, int Second) step)
    {
        var signs = "\"'\\\n\r\t #~|[]{}<>&/*,;:-=.0\0"u8;
        var at = step.First % (bytes.Length + 1);
        var from = step.Second % (bytes.Length + 1);
        return step.Kind switch
        {
            0 => [.. bytes[..at], signs[step.Second % signs.Length], .. bytes[at..]],
            1 => [.. bytes[..at], (byte)step.Second, .. bytes.Skip(at + 1)],
            2 => [.. bytes[..at], .. bytes.Skip(at + 1 + (step.Second % 12))],
            3 => [.. bytes[..at], .. bytes.Skip(from).Take(step.First % 40), .. bytes[at..]],
            _ => step.Second % 4 == 0 ? bytes[..at] : [.. bytes[..at], signs[step.Second % signs.Length], .. bytes.Skip(at + 1)],
        };
    }

    // Returns 1 if the file could be read.
    private static int Exercise(string name, byte[] bytes, ICatalogFormat other)
    {
        IReadOnlyList<Catalog> catalogs;
        try
        {
            catalogs = CatalogFile.ReadAll(new CatalogInput(bytes, name));
        }
        catch (CatalogException error)
        {
            Assert.All(error.Diagnostics, diagnostic => Assert.True(diagnostic.Span.IsKnown, diagnostic.Message));
            return 0;
        }

        var catalog = catalogs[0];
        TryRender(catalog, other);

        // A PO file whose Koine marks are damaged gets them repaired.
        if (name != "keyed.po")
        {
            Assert.Equal(Encoding.Latin1.GetString(bytes), Encoding.Latin1.GetString(CatalogFile.Render(catalogs).Content.Span));
        }

        catalog.Entries.Where(entry => !entry.IsPlural).Take(1).ToList().ForEach(entry => entry.Translation = "changed");
        catalog.TryAdd(new CatalogEntry(new("added")) { Translation = "new" });
        if (TryRender(catalog, null) is { } output)
        {
            var reread = CatalogFile.ReadAll(new CatalogInput(output.Content, name), new() { Format = catalog.Origin.Format })[0];
            Assert.Equal(Plain(catalog), Plain(reread));
        }

        return 1;
    }

    private static string[] Plain(Catalog catalog) =>
        [
            .. catalog
                .Entries.Where(entry => entry.Translation is { Length: > 0 })
                .Select(entry => $"{entry.Key}={entry.Translation}")
                .Order(StringComparer.Ordinal),
        ];

    private static CatalogOutput TryRender(Catalog catalog, ICatalogFormat format)
    {
        try
        {
            return CatalogFile.Render(catalog, new() { Format = format });
        }
        catch (CatalogException)
        {
            return null;
        }
    }
}
