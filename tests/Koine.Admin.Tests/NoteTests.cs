using System.Text.RegularExpressions;

namespace Koine.Admin.Tests;

public class NoteTests
{
    private const string Details = "details?source=shop&unit=1&in=de";

    [Theory]
    [InlineData(DatabaseKind.Sqlite, DatabaseKind.PostgreSql)]
    [InlineData(DatabaseKind.PostgreSql, DatabaseKind.Sqlite)]
    public async Task Comments_and_terms_are_in_the_backup_and_stay_with_their_project(DatabaseKind from, DatabaseKind to)
    {
        await using var site = await Site.WithShopAsync(kind: from);
        using var translator = await Caller.OfAsync(site, "translator");
        await translator.PostAsync("comments/add?source=shop&unit=1&in=de", Caller.Form(("text", "Du oder Sie?")));
        await translator.PostAsync("glossary/save?source=shop", Caller.Form(("term", "cart"), ("translation", "Warenkorb")));
        await translator.PostAsync("glossary/save?source=shop", Caller.Form(("term", "your"), ("translation", "Euer"), ("shared", "on")));
        using var backup = new MemoryStream();
        await site.Store.BackUpAsync(backup);

        await using var copy = await Site.StartAsync(kind: to);
        await copy.Store.RestoreBackupAsync(new MemoryStream(backup.ToArray()));
        using var reader = await Caller.OfAsync(copy, "reader");
        Assert.Matches("Warenkorb.*Euer.*Du oder Sie", (await reader.GetAsync(Details)).Text);

        await copy.Store.DeleteProjectAsync("shop", "admin");
        await Shop.CreateAsync(copy.Store);
        var namesake = (await reader.GetAsync(Details)).Text;
        Assert.Contains("Euer", namesake);
        Assert.DoesNotMatch("Warenkorb|Du oder Sie", namesake);
    }

    [Fact]
    public async Task Nobody_overwrites_a_term_unseen_or_deletes_anothers_comment()
    {
        await using var site = await Site.WithShopAsync();
        using var translator = await Caller.OfAsync(site, "translator");
        using var reviewer = await Caller.OfAsync(site, "reviewer");
        async Task<int> SaveAsync(string query, string term, string translation) =>
            (await reviewer.PostAsync($"glossary/save?source=shop{query}", Caller.Form(("term", term), ("translation", translation))))
                .Status;

        Assert.Equal(200, await SaveAsync("", "cart", "Korb"));
        Assert.Equal(409, await SaveAsync("", "CART", "Wagen"));
        var seen = $"&{Regex.Match((await reviewer.GetAsync("glossary?source=shop")).Html, @"id=\w{32}")}&version=1";
        Assert.Equal(200, await SaveAsync(seen, "cart", "Warenkorb"));
        Assert.Equal(409, await SaveAsync(seen, "cart", "Karren"));
        Assert.Equal(409, (await reviewer.PostAsync($"glossary/delete?source=shop{seen}")).Status);
        Assert.Contains("cart Warenkorb", (await reviewer.GetAsync("glossary?source=shop")).Text);

        await translator.PostAsync("comments/add?source=shop&unit=1&in=de", Caller.Form(("text", "Du oder Sie?")));
        var comment = Regex.Match((await translator.GetAsync(Details)).Html, @"comment=\w+");
        Assert.Equal(403, (await reviewer.PostAsync($"comments/delete?source=shop&unit=1&in=de&{comment}")).Status);
    }
}
