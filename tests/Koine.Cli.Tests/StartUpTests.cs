namespace Koine.Cli.Tests;

public class StartUpTests : Workspace
{
    [Fact]
    public async Task Merging_and_compiling_PO_load_no_other_library()
    {
        string[] needed = ["Koine.Cli.dll", "Koine.Cli.runtimeconfig.json", "Koine.dll", "Koine.Formats.dll", "System.CommandLine.dll"];
        Array.ForEach(needed, name => File.Copy(Path.Combine(AppContext.BaseDirectory, name), name));
        WritePo("de.po", "de", "msgid \"Open\"\nmsgstr \"Öffnen\"");

        foreach (var arguments in new[] { "merge de.po --template de.po -o merged.po", "compile merged.po" })
        {
            var result = await ExternalProgram.RunAsync("dotnet", ["Koine.Cli.dll", .. arguments.Split(' ')]);
            Assert.True(result.ExitCode == 0, result.Error);
        }

        Has("Öffnen", Read("merged.mo"));
    }
}
