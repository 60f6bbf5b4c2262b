namespace Atlas.Tests;

public class PublishedTests(AtlasSite atlas)
{
    [Fact]
    public async Task The_published_folder_runs_from_any_directory_on_a_German_machine_and_keeps_its_data()
    {
        using var published = new TemporaryFolder();
        using var elsewhere = new TemporaryFolder();
        var publishing = await ExternalProgram.RunAsync(
            "dotnet",
            ["publish", "samples/Atlas", "--no-build", "--configuration", AtlasSite.Configuration, "--output", published.Root, "-m:1"],
            Repository.Root);
        Assert.True(publishing.ExitCode == 0, publishing.Output);
        Assert.Contains("UNICODE", File.ReadAllText(published.PathOf("Data/Cldr/LICENSE")));
        var environment = new Dictionary<string, string> { ["LC_ALL"] = "de_DE.UTF-8", ["LOCALAPPDATA"] = published.Root };

        await using (var server = await ServerProcess.StartAsync([published.PathOf("Atlas.dll")], elsewhere.Root, environment))
        {
            await using var page = await atlas.Browser.OpenAsync(server.Url);
            await page.GotoAsync("/de/countries/AT");
            await Expect(page.Heading()).ToHaveTextAsync("Österreich");
            await Expect(page.Locator(".hero")).ToHaveCSSAsync("display", "flex");
            await page.SuggestAsync("Pension Donau", "Ruhig gelegen.");
            await Expect(page.Locator("article h3")).ToHaveTextAsync("Pension Donau");
        }

        await using (var server = await ServerProcess.StartAsync([published.PathOf("Atlas.dll")], elsewhere.Root, environment))
        {
            await using var page = await atlas.Browser.OpenAsync(server.Url);
            await page.GotoAsync("/en/countries/AT");
            await Expect(page.CityNames()).ToHaveTextAsync(["Vienna"]);
            await Expect(page.Locator("article h3")).ToHaveTextAsync("Pension Donau");
        }

        Assert.Empty(Directory.EnumerateFileSystemEntries(elsewhere.Root));
    }
}
