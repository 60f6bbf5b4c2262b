using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests;

public class MachineTests(Chromium chromium)
{
    [Fact]
    public async Task A_machine_suggests_and_fills_marked_as_such_and_its_failure_is_explained()
    {
        var parrot = new Parrot();
        await using var site = await Site.WithShopAsync((services, _) => services.AddKoineMachineTranslation(_ => parrot));
        var tab = await site.OpenAsync(chromium, "translator", Shop.Grid);

        await tab.ClickAsync("Ask Parrot", tab.Panel);
        await tab.Panel.Locator("[data-machine]").ClickAsync();
        await tab.PressAsync("Control+Enter");
        await Expect(tab.Cell("cart.title")).ToHaveAttributeAsync("data-state", "machine");
        await Expect(tab.Input("cart.greeting")).ToBeFocusedAsync();

        parrot.Failure = "The quota is used up.";
        await tab.ClickAsync("Fill by machine");
        await tab.ClickAsync("Start");
        await Expect(tab.Dialog).ToContainTextAsync("The quota is used up.");

        parrot.Failure = null;
        parrot.Permission = new TaskCompletionSource();
        await tab.ClickAsync("Start");
        await Expect(tab.Dialog.GetByRole(AriaRole.Status)).ToHaveTextAsync("0 / 2");
        parrot.Permission.SetResult();
        await Expect(tab.Dialog).ToContainTextAsync("Translated 2 texts.");
        await tab.FollowAsync("Review them");
        await Expect(tab.Keys).ToHaveTextAsync(["cart.title", "cart.greeting", "cart.items", "account.delete"]);
        Assert.Equal("Polly: Hello, <b>{name}</b>!", (await site.TextAsync("cart.greeting")).Text);
        Assert.Equal("Kostenloser Versand", (await site.TextAsync("checkout.shipping")).Text);
    }

    private sealed class Parrot : IMachineTranslator
    {
        public string Name => "Parrot";

        public string Failure { get; set; }

        public TaskCompletionSource Permission { get; set; }

        public async Task<IReadOnlyList<string>> TranslateAsync(MachineTranslationRequest request, CancellationToken cancellationToken)
        {
            await (Permission?.Task ?? Task.CompletedTask);
            return Failure is null ? [.. request.Texts.Select(text => $"Polly: {text}")] : throw new MachineTranslationException(Failure);
        }
    }
}
