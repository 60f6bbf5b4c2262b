using Koine.Formats;

namespace Koine.Cli.Tests.Docs;

/// <summary>The examples of docs/command-line.md.</summary>
public class CommandLineExamples : Workspace
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/command-line.md"));

    [Fact]
    public void Merging_from_code()
    {
        WritePo("de.po", "de", "msgid \"Open\"\nmsgstr \"Öffnen\"");
        WritePo("messages.pot", null, "msgid \"Open\"\nmsgstr \"\"\n\nmsgid \"Quit\"\nmsgstr \"\"");

        var result = CatalogMerger.Merge(CatalogFile.Read("de.po"), CatalogFile.Read("messages.pot"));
        CatalogFile.Write(result.Catalog, "de.po");
        var percent = CatalogStatistics.Of(result.Catalog).Percent;

        Assert.Equal(50, percent);
        Has("Quit", Read("de.po"));
    }

    [Fact]
    public void The_made_up_text_is_real() => Has($"`{new PseudoLocalizer().Localize("Save {count} files")}`", Page);

    [Fact]
    public void The_configuration_is_valid()
    {
        Write("koine.json", Page.Split("## koine.json")[1].Split("```json")[1].Split("```")[0]);

        Assert.Equal(["server", "web"], ConfigurationFile.Load("koine.json").Catalogs.Select(set => set.Name));
    }
}
