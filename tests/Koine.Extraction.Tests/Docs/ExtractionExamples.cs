using Koine.Checks;
using Koine.Formats;

namespace Koine.Extraction.Tests.Docs;

public class ExtractionExamples : Project
{
    [Fact]
    public void Extracting_and_checking_from_code()
    {
        var sourceFolder = Path.GetDirectoryName(Folder.Write("src/app.py", "tr('Open')"));
        var templatePath = Folder.PathOf("app.pot");

        var options = new ExtractionOptions { Keywords = [Keyword.Parse("tr")] };
        ExtractionResult result = Extractor.Extract([sourceFolder], options);
        CatalogFile.Write(result.ToTemplate(), templatePath);

        Assert.Equal("Open", Assert.Single(CatalogFile.Read(templatePath).Entries).Source);
        var english = CatalogFile.Read(templatePath);
        var checker = new Checker();
        Folder.Write("src/app.py", "_('Close')");

        IReadOnlyList<Finding> findings = checker.CheckCode([sourceFolder], [english]);

        Assert.Equal(["unknown-key", "unused-key"], findings.Select(finding => finding.Rule));
    }
}
