using Koine.Testing.Browser;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Koine.Server.Tests;

public class BrowserTests
{
    [Fact]
    public async Task A_new_user_sets_up_signs_out_and_in_again_under_a_path_base_and_the_content_policy()
    {
        await using var chromium = new Chromium();
        await using var server = await TestServer.StartAsync(change: settings => settings with { PathBase = "/l10n" });
        await server.Admin.CreateProjectAsync("shop");
        await server.Admin.ImportAsync("shop", "de", new { title = "Laden" });
        var page = await chromium.OpenAsync(server.Url);
        var complaints = new List<string>();
        page.Console += (_, message) => complaints.Add(message.Text);

        var welcome = await page.GotoAsync(server.Server.SetupUrl);
        Assert.StartsWith("default-src 'none'; style-src 'self';", welcome.Headers["content-security-policy"]);
        await Expect(page.Locator("main")).ToHaveCSSAsync("border-top-style", "solid");
        await page.GetByLabel("Name").FillAsync("ann");
        await ChoosePasswordAsync(page, Caller.Password, "mistyped the second time");
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The two passwords differ. Type both again.");
        await Expect(page.GetByLabel("Name")).ToHaveValueAsync("ann");
        await ChoosePasswordAsync(page, Caller.Password, Caller.Password);

        await page.GetByRole(AriaRole.Link, new() { Name = "Password" }).ClickAsync();
        await page.GetByLabel("Current password").FillAsync(Caller.Password);
        await ChoosePasswordAsync(page, "another long phrase", "another long phrase");
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Your password has been changed.");

        await page.GetByRole(AriaRole.Button, new() { Name = "Sign out" }).ClickAsync();
        await page.GetByLabel("Name").FillAsync("ann");
        await page.GetByLabel("Password").FillAsync("another long phrase");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByText("Your roles: Administrator · All projects")).ToBeVisibleAsync();
        Assert.All(complaints, complaint => Assert.Matches(@"status of 400|^\[DOM\]", complaint));

        await page.GetByRole(AriaRole.Link, new() { Name = "Deutsch" }).ClickAsync();
        await Expect(page.Locator("body")).ToContainTextAsync("Laden");
    }

    private static async Task ChoosePasswordAsync(IPage page, string password, string repeated)
    {
        await page.GetByLabel("New password").FillAsync(password);
        await page.GetByLabel("The same again").FillAsync(repeated);
        await page.Keyboard.PressAsync("Enter");
    }
}
