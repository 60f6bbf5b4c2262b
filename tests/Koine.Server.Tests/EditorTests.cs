using Koine.Testing.Browser;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Koine.Server.Tests;

public class EditorTests
{
    [Fact]
    public async Task An_administrator_invites_a_translator_and_makes_and_revokes_a_token()
    {
        await using var chromium = new Chromium();
        await using var server = await TestServer.StartAsync(change: settings => settings with { PathBase = "/l10n" });
        await server.Admin.CreateProjectAsync("shop");
        await server.Admin.ImportAsync("shop", "en", new { title = "Shop" });
        var admin = await JoinAsync(chromium, await server.InviteAsync("ann", Grant.Administrator));
        admin.Dialog += async (_, dialog) => await dialog.AcceptAsync();

        await Link(admin, "Users").ClickAsync();
        await Button(admin, "Invite a user").ClickAsync();
        await admin.GetByLabel("Name").FillAsync("ben");
        await admin.Locator("[name=language]").First.FillAsync("de");
        await Button(admin, "Invite").ClickAsync();
        await Expect(admin.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Only translators and reviewers can be limited to a language.");
        await Accessibility.CheckAsync(admin);
        await admin.Locator("[name=role]").First.SelectOptionAsync("translator");
        await admin.Locator("[name=project]").First.SelectOptionAsync("shop");
        await Button(admin, "Invite").ClickAsync();

        var ben = await JoinAsync(chromium, await admin.Locator(".secret").InnerTextAsync());
        await Link(ben, "shop").ClickAsync();
        await Expect(Link(ben, "Users")).ToHaveCountAsync(0);
        foreach (var screen in new[] { "users", "users/edit?name=ann", "tokens" })
        {
            Assert.Equal(403, (await ben.APIRequest.GetAsync($"{server.Url}/koine/{screen}")).Status);
        }

        await ben.Locator(".cell[data-language=de] .view").ClickAsync();
        await ben.Keyboard.TypeAsync("Laden");
        await ben.Keyboard.PressAsync("Control+Enter");
        await Expect(ben.Locator("[data-section=history]")).ToContainTextAsync("ben");

        await Link(admin, "Close").ClickAsync();
        await Expect(admin.GetByText("Translator · shop · de")).ToBeVisibleAsync();
        await Accessibility.CheckAsync(admin);

        await Link(admin, "Tokens").ClickAsync();
        await Button(admin, "New token").ClickAsync();
        await admin.GetByLabel("Name").FillAsync("nightly");
        await Button(admin, "Create").ClickAsync();
        await admin.Context.GrantPermissionsAsync(["clipboard-read"]);
        await Button(admin, "Copy").ClickAsync();
        var program = new Caller(server.Url, await admin.EvaluateAsync<string>("navigator.clipboard.readText()"));
        Assert.Equal(200, (await program.GetAsync("/api/v1/projects/shop")).Status);
        await Link(admin, "Close").ClickAsync();
        await admin.Locator("li", new() { HasText = "nightly" }).GetByRole(AriaRole.Button).ClickAsync();
        await Expect(admin.GetByText("Revoked")).ToBeVisibleAsync();
        await Accessibility.CheckAsync(admin);
        Assert.Equal(401, (await program.GetAsync("/api/v1/projects/shop")).Status);

        await ben.Locator("header summary").ClickAsync();
        await Button(ben, "Sign out").ClickAsync();
        await Expect(ben.GetByLabel("Password")).ToBeVisibleAsync();
    }

    private static ILocator Link(IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private static async Task<IPage> JoinAsync(Chromium chromium, string invitation)
    {
        var page = await chromium.OpenAsync(invitation);
        await page.GotoAsync(invitation);
        await page.GetByLabel("New password").FillAsync(Caller.Password);
        await page.GetByLabel("The same again").FillAsync(Caller.Password);
        await page.Keyboard.PressAsync("Enter");
        await Link(page, "Open the editor").ClickAsync();
        return page;
    }
}
