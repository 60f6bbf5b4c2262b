namespace Koine.Admin.Tests;

public class ReviewTests
{
    [Theory]
    [InlineData(false, 200, TranslationState.Draft)]
    [InlineData(true, 400, TranslationState.Translated)]
    public async Task A_text_over_a_lowered_limit_can_be_sent_back_but_not_approved(bool approve, int status, TranslationState state)
    {
        await using var site = await Site.WithShopAsync();
        using var reviewer = await Caller.OfAsync(site, "reviewer");
        var unit = (await site.UnitAsync("checkout.shipping")).Id;
        await (await site.ShopAsync()).EditKeysAsync([new KeyEdit { Id = unit, MaxLength = 5 }], "developer");
        var cells = new[] { new { unit, language = "de", version = (await site.TextAsync("checkout.shipping")).Version } };

        var answer = await reviewer.PostAsync("texts/review?source=shop", new { approve, cells });

        Assert.Equal((status, state), (answer.Status, (await site.TextAsync("checkout.shipping")).State));
    }
}
