namespace Koine.Cli.Tests;

/// <summary>Koine checks its own text. To add a project, give it a koine.json and a line here.</summary>
public class OwnTextTests : Workspace
{
    [Theory]
    [InlineData("samples/Atlas")]
    [InlineData("src/Koine.Admin")]
    public void The_project_passes_its_checks(string folder)
    {
        Environment.CurrentDirectory = Repository.PathOf(folder);
        var result = Koine("check");

        Assert.True(result.ExitCode == 0, $"Run 'koine check' in {folder}:\n{result.Output}{result.Error}");
    }
}
