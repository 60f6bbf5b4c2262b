using System.Text.RegularExpressions;
using CsCheck;
using Koine.Admin.Indexing;

namespace Koine.Admin.Tests;

public class SearchTests
{
    private static readonly string[] Pieces = ["cart", "KORB", "Ärger", "ß", "ς", "Σ", "İ", "語", "😀", " ", "\n", "7", "{0}"];

    private static readonly Gen<string> Texts =
        Gen.Int[0, Pieces.Length - 1].Array[1, 8].Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    [Fact]
    public void A_signature_never_rules_out_a_part_of_its_texts()
    {
        foreach (var (before, part, after) in Seeded.Samples(Gen.Select(Texts, Texts, Texts), 500))
        {
            var whole = TextSignature.Of($"{before}{part}{after}".Split('\n'));
            Assert.True(whole.MayContain(TextSignature.Of([part.ToUpperInvariant()])), part);
        }

        Assert.False(TextSignature.Of(["Your cart"]).MayContain(TextSignature.Of(["shipping"])));
    }

    [Fact]
    public async Task A_search_that_the_index_narrows_finds_what_the_store_finds_after_every_kind_of_change()
    {
        await using var site = await Site.WithShopAsync();
        using var reader = await Caller.OfAsync(site, "reader");
        var shop = await site.ShopAsync();
        await reader.GetAsync("failing?source=shop");
        await AssertFoundAsync(("LÖSCHEN", "7"), ("heading", "1"), ("t.ti", "1"), ("one item", "3"), ("y", "1 4 7"), ("nowhere", ""));

        await site.SetAsync("cart.title", "de", "Einkaufswagen");
        await site.SetAsync("cart.greeting", "ru", "Здравствуйте");
        await shop.CreateReleaseAsync(null, "setup");
        await shop.EditKeysAsync([new KeyEdit { Id = "4", Description = "Nowhere else" }, Shop.Key("new", "Wagen")], "setup");
        await AssertFoundAsync(("wagen", "1 8"), ("nowhere", "4"), ("здравствуйте", ""));

        // More changes than the index follows.
        await shop.EditKeysAsync([.. Enumerable.Range(0, 300).Select(number => Shop.Key($"key{number}", $"Line {number}."))], "setup");
        await AssertFoundAsync(("line 299.", "308"));

        async Task AssertFoundAsync(params (string Search, string Ids)[] expected)
        {
            foreach (var (search, ids) in expected)
            {
                var page = await reader.GetAsync($"texts?source=shop&target=de&search={Uri.EscapeDataString(search)}");
                var rows = Regex.Matches(page.Html, "<tr data-unit=\"([0-9]+)\"").Select(match => match.Groups[1].Value);
                Assert.Equal((search, ids), (search, string.Join(' ', rows)));
            }
        }
    }
}
