using System.Collections.Concurrent;

namespace Koine.Admin.Tests;

/// <summary>A browser tab on the editor.</summary>
public sealed class Tab
{
    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => Faults.Enqueue(error);
        page.Dialog += async (_, dialog) =>
        {
            Questions.Enqueue(dialog.Type);
            await dialog.AcceptAsync();
        };
        page.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                Faults.Enqueue(message.Text);
            }
        };
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Faults { get; } = [];

    /// <summary>The kinds of the browser's own dialogs that appeared. Each was accepted.</summary>
    public ConcurrentQueue<string> Questions { get; } = [];

    public ILocator Keys => Page.Locator("tbody .key .name");

    public ILocator Panel => Page.Locator("[data-panel]:not([inert])");

    public ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public ILocator Toast => Page.Locator("#toast");

    public ILocator Row(string key) => Page.Locator($"tr:has(.key .name:text-is('{key}'))");

    public ILocator Cell(string key, string language = "de") => Row(key).Locator($"[data-language='{language}']");

    public ILocator Input(string key, string language = "de") => Cell(key, language).Locator("textarea");

    public Task PressAsync(string key) => Page.Keyboard.PressAsync(key);

    public Task ClickAsync(string button, ILocator within = null) =>
        (within ?? Page.Locator("body")).GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task FollowAsync(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    public async Task TypeAsync(string key, string text, string language = "de")
    {
        await Cell(key, language).Locator(".view").ClickAsync();
        await Input(key, language).FillAsync(text);
    }

    public async Task SaveAsync(string key, string text, string language = "de")
    {
        await TypeAsync(key, text, language);
        await ClickAsync("Save", Cell(key, language));
        await Expect(Input(key, language)).ToHaveCountAsync(0);
    }
}
