using System.Collections.Concurrent;
using System.Globalization;

namespace Koine.Strings.Tests;

public sealed class SeveralNodesTests
{
    private static readonly ProjectSettings Settings = new() { Languages = ["en", "de", "de-AT"] };

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task Another_node_learns_of_an_edit(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        await using var writer = new Node(database);

        // PostgreSQL's node never polls, so only notifications can tell it.
        await using var reader = new Node(database, kind == DatabaseKind.PostgreSql ? NeverPoll : null);
        var announced = new ConcurrentQueue<string>();
        reader.Cache.Changed += _ => throw new InvalidOperationException("One broken handler must not silence the next.");
        reader.Cache.Changed += announced.Enqueue;
        await reader.StartAsync();
        var project = await writer.Store.SaveProjectAsync("shop", Settings, "admin");

        foreach (var text in (string[])["One", "Two", "Three"])
        {
            await project.ImportAsync("en", $$"""{"a": "{{text}}"}""");
            await EventuallyAsync(() => TextOf(reader) == text);
        }

        Assert.Contains("shop", announced);
    }

    [Fact]
    public async Task A_node_serves_from_memory_while_its_database_is_away_and_catches_up_on_what_it_missed()
    {
        using var database = new TestDatabase(DatabaseKind.PostgreSql);
        using var relay = new Relay(database.ConnectionString);
        await using var writer = new Node(database);
        await using var reader = new Node(DatabaseKind.PostgreSql, relay.ConnectionString, NeverPoll);
        var project = await writer.Store.SaveProjectAsync("shop", Settings, "admin");
        await project.ImportAsync("en", """{"a": "Before"}""");
        await project.CreateReleaseAsync(null, "developer");
        await reader.StartAsync();

        relay.Cut();
        await RefusedAsync(StringStoreError.Unavailable, () => reader.Cache.RefreshAsync());
        await project.SetAsync("a", English, "During");

        // No bundle had been asked for before the outage.
        Assert.False(reader.Cache.IsCurrent);
        Assert.Equal("Before", (await reader.Cache.GetAsync("shop")).GetBundle("de").Find("a").Text.Text);
        Assert.Equal("Before", (await reader.Cache.GetReleaseAsync("shop", 1)).GetBundle("de").Find("a").Text.Text);

        relay.Mend();
        await EventuallyAsync(() => TextOf(reader) == "During" && reader.Cache.IsCurrent);
    }

    [Fact]
    public async Task A_node_starts_without_its_database_and_writes_at_once_after_a_dropped_connection()
    {
        using var database = new TestDatabase(DatabaseKind.PostgreSql);
        using var relay = new Relay(database.ConnectionString);
        await using var node = new Node(DatabaseKind.PostgreSql, relay.ConnectionString);
        relay.Cut();

        await node.StartAsync();
        await RefusedAsync(StringStoreError.Unavailable, () => node.Cache.GetAsync("shop").AsTask());
        relay.Mend();
        var project = await node.Store.SaveProjectAsync("shop", Settings, "admin");
        relay.Cut();
        relay.Mend();

        Assert.True((await project.ImportAsync("en", """{"a": "One"}""")).IsApplied);
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task Writers_on_two_nodes_lose_no_update(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        await using var first = new Node(database);
        await using var second = new Node(database);
        var project = await first.Store.SaveProjectAsync("shop", Settings, "admin");
        await project.ImportAsync("en", """{"a": "0"}""");

        async Task CountUpAsync(Node node)
        {
            var own = await node.Store.FindProjectAsync("shop");
            for (var saved = 0; saved < 5;)
            {
                var unit = await own.KeyAsync("a");
                var next = (int.Parse(unit.Source.Text, CultureInfo.InvariantCulture) + 1).ToString(CultureInfo.InvariantCulture);
                var result = await own.WriteAsync([new(unit.Id, English, next) { ExpectedVersion = unit[English].Version }], "counter");
                saved += result.IsSaved ? 1 : 0;
            }
        }

        await Task.WhenAll(new[] { first, second, first, second }.Select(node => Task.Run(() => CountUpAsync(node))));

        Assert.Equal("20", (await project.KeyAsync("a")).Source.Text);
        Assert.Equal(21, (await project.GetHistoryAsync(new())).Items.Count);
    }

    [Fact]
    public async Task A_cache_that_followed_each_change_serves_what_a_fresh_one_does()
    {
        using var database = new TestDatabase(DatabaseKind.Sqlite);
        await using var node = new Node(database);
        var shared = await node.Store.SaveProjectAsync("shared", Settings, "admin");
        var app = await node.Store.SaveProjectAsync("app", Settings with { Inherits = "shared" }, "admin");
        var random = new Random(5);
        static async Task<string[]> AllAsync(Node reader)
        {
            var published = await reader.Cache.GetAsync("app");
            return [.. from name in published.Namespaces
                       from language in Settings.Languages
                       select $"{name}/{language}: {string.Join(", ", published.GetBundle(language, name).Entries)}"];
        }

        for (var step = 0; step < 100; step++)
        {
            var project = random.Next(2) == 0 ? shared : app;
            var units = (await project.QueryAsync(new())).Items;
            var edit = new KeyEdit { Id = units.Count == 0 ? null : units[random.Next(units.Count)].Id };
            var text = new UnitEdit("", project.Languages[random.Next(3)], random.Next(5) == 0 ? null : new UnitText($"t{random.Next(3)}"));
            edit = (edit.Id is null ? 0 : random.Next(8)) switch
            {
                0 or 1 => new KeyEdit { Key = new($"k{random.Next(4)}"), Texts = [text] },
                2 => edit with { Key = new($"k{random.Next(4)}"), Namespace = random.Next(3) == 0 ? "other" : "" },
                3 => edit with { Delete = true },
                _ => edit with
                {
                    Texts = [text with { State = random.Next(4) == 0 ? TranslationState.Draft : TranslationState.Translated }],
                },
            };
            var refusal = await Record.ExceptionAsync(() => project.EditAsync(edit));
            Assert.True(refusal is null or StringStoreException { Error: StringStoreError.Conflict });

            await using var fresh = new Node(database);
            Assert.Equal(await AllAsync(fresh), await AllAsync(node));
        }
    }

    private static void NeverPoll(StringStoreOptions options) => options.PollInterval = TimeSpan.FromHours(1);

    private static string? TextOf(Node node) => node.Cache.Find("shop")?.GetBundle("de").Find("a")?.Text.Text;
}
