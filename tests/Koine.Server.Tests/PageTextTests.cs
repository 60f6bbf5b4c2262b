namespace Koine.Server.Tests;

public class PageTextTests
{
    [Fact]
    public async Task The_pages_have_no_text_outside_their_catalogs_and_the_catalogs_no_gap()
    {
        var result = await Tool.RunAsync("check", "--config", Repository.PathOf("src/Koine.Server/Pages/koine.json"));

        Assert.True(result.ExitCode == 0, $"Run 'koine check' in src/Koine.Server/Pages:\n{result.Output}{result.Error}");
    }
}
