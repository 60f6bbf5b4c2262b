namespace Koine.Workbooks.Tests;

public static class LibreOffice
{
    private const string AlwaysRecalculate = """
        <oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
        </oor:items>
        """;

    /// <summary>Opens, recalculates and saves workbooks, all in one run with a profile of its own.</summary>
    public static async Task<Dictionary<string, Saved>> RecalculateAsync(Dictionary<string, ReadOnlyMemory<byte>> workbooks)
    {
        var program = ExternalProgram.Find("soffice", "libreoffice");
        using var folder = new TemporaryFolder();
        folder.Write("profile/user/registrymodifications.xcu", AlwaysRecalculate);
        var files = workbooks.Keys.Select((name, index) => (Name: name, File: $"{index}.xlsx")).ToList();
        files.ForEach(file => File.WriteAllBytes(folder.PathOf(file.File), workbooks[file.Name].Span));
        string[] options =
            [$"-env:UserInstallation={new Uri(folder.PathOf("profile"))}", "--headless", "--convert-to", "xlsx", "--outdir", "out"];

        var result = await ExternalProgram.RunAsync(program, options.Concat(files.Select(file => file.File)), folder.Root);

        Assert.True(files.TrueForAll(file => File.Exists(folder.PathOf("out/" + file.File))), result.Output + result.Error);
        return files.ToDictionary(file => file.Name, file => Saved.Open(folder.PathOf("out/" + file.File)));
    }
}
