namespace Koine.Admin.Tests;

/// <summary>A small project with a text in every state. Its translations are model-written.</summary>
public static class Shop
{
    public const string Grid = "/koine/texts?source=shop&target=de";

    public static async Task CreateAsync(IStringStore store)
    {
        var shop = await store.SaveProjectAsync("shop", new ProjectSettings { Languages = ["en", "de", "ru", "ar"] }, "setup");
        var items = new UnitText(new PluralTexts((PluralCategory.One, "One item"), (PluralCategory.Other, "{count} items")));
        await shop.EditKeysAsync(
            [
                Key("cart.title", "Your cart") with { Tags = ["cart"], Description = "The heading of the page" },
                Key("cart.greeting", "Hello, <b>{name}</b>!") with { Tags = ["cart"] },
                Key("cart.items", items) with { Tags = ["cart"] },
                Key("checkout.pay", "Pay now", "Jetzt bezahlen", TranslationState.Approved) with { MaxLength = 20 },
                Key("checkout.total", "Total: {amount}", "Summe: {betrag}"),
                Key("checkout.shipping", "Free shipping", "Kostenloser Versand"),
                Key("account.delete", "Delete your account", "Konto löschen", TranslationState.Machine),
            ],
            "setup");
        await shop.SetAsync("checkout.shipping", "en", "Free shipping in Europe");
    }

    public static KeyEdit Key(
        string name,
        UnitText english,
        string german = null,
        TranslationState state = TranslationState.Translated) => new()
        {
            Key = MessageKey.FromPathString(name),
            Texts =
        [
            new UnitEdit("", Language.Parse("en"), english),
            .. german is null ? [] : new[] { new UnitEdit("", Language.Parse("de"), german) { State = state } },
        ],
        };

    public static Task<IStringProject> ShopAsync(this Site site) => site.Store.FindProjectAsync("shop");

    public static async Task<Unit> UnitAsync(this IUnitSource source, string key) =>
        (await source.QueryAsync(new UnitQuery { Name = key })).Items.SingleOrDefault();

    public static async Task<Unit> UnitAsync(this Site site, string key) => await (await site.ShopAsync()).UnitAsync(key);

    public static async Task<UnitTranslation> TextAsync(this Site site, string key, string language = "de") =>
        (await site.UnitAsync(key))[Language.Parse(language)];

    public static async Task SetAsync(this IUnitSource source, string key, string language, UnitText text, string actor = "colleague")
    {
        var edit = new UnitEdit((await source.UnitAsync(key)).Id, Language.Parse(language), text);
        Assert.Empty((await source.WriteAsync([edit], actor)).Problems);
    }

    public static async Task SetAsync(this Site site, string key, string language, UnitText text) =>
        await (await site.ShopAsync()).SetAsync(key, language, text);
}
