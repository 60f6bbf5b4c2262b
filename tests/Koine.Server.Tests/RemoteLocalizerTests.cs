using Koine.AspNetCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;

namespace Koine.Server.Tests;

public sealed class RemoteLocalizerTests : IDisposable
{
    private const string Russian = """
        msgid ""
        msgstr "Language: ru\n"
        "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

        msgid "{0} file"
        msgid_plural "{0} files"
        msgstr[0] "{0} файл"
        msgstr[1] "{0} файла"
        msgstr[2] "{0} файлов"

        msgid "{0} day"
        msgid_plural "{0} days"
        msgstr[0] ""

        msgctxt "verb"
        msgid "Open"
        msgstr "Открыть"
        """;

    private readonly TemporaryFolder _copies = new();

    public void Dispose() => _copies.Dispose();

    [Fact]
    public async Task An_application_follows_the_server_and_starts_from_its_copy_when_the_server_is_unusable()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.SendAsync("PUT", "/api/v1/projects/shop", new { languages = new[] { "en", "ru" } });
        (await server.Admin.SendAsync("POST", "/api/v1/projects/shop/import?language=ru&format=po", Russian)).Succeeded();
        await server.Admin.ImportAsync("shop", "en", new { title = "one" });
        var token = (await server.WithTokenAsync(new Grant(Role.Developer, "shop"))).Token;
        using (var host = await StartAsync(server.Url, options => (options.Token, options.CollectMissing) = (token, true)))
        {
            Assert.Equal("one|22 файла|21 days|Открыть", ReadAll(host));
            await server.Admin.ImportAsync("shop", "en", new { title = "two" });
            await Eventually.EqualAsync("two|22 файла|21 days|Открыть", () => ReadAll(host));

            Text(host).InContext("cart").Plural(2, "One item", "{0} items");
            await Eventually.EqualAsync(
                "cart: {0} items",
                async () => (await server.Admin.GetAsync("/api/v1/projects/shop/keys?tag=missing")).Json["items"].AsArray()
                    .Select(key => $"{key["context"]}: {key["translations"]["en"]["plurals"]["other"]}").SingleOrDefault());
            await host.StopAsync();
        }

        foreach (var failure in new Func<CancellationToken, Task<HttpResponseMessage>>[] { Refuse, Hang, AnswerWithAPage, Refuse })
        {
            using var handler = new FailingHandler(failure);
            using var host = await StartAsync(
                server.Url,
                options => (options.Handler, options.Timeout) = (handler, TimeSpan.FromMilliseconds(200)));
            Assert.Equal("two|22 файла|21 days|Открыть", ReadAll(host));
            await host.StopAsync();
        }

        static Task<HttpResponseMessage> Refuse(CancellationToken _) => throw new HttpRequestException("Connection refused");

        static Task<HttpResponseMessage> Hang(CancellationToken timeout) =>
            new TaskCompletionSource<HttpResponseMessage>().Task.WaitAsync(timeout);

        static Task<HttpResponseMessage> AnswerWithAPage(CancellationToken _) =>
            Task.FromResult(new HttpResponseMessage { Content = new StringContent("<h1>Sign in to the hotel's network</h1>") });
    }

    [Fact]
    public async Task Text_outlives_a_stopped_server_and_a_damaged_copy_is_passed_over()
    {
        string url;
        await using (var server = await TestServer.StartAsync())
        {
            url = server.Url;
            await server.Admin.CreateProjectAsync("shop", isPublic: true);
            await server.Admin.ImportAsync("shop", "en", new { title = "one" });
            using var first = await StartAsync(url, _ => { });
            await first.StopAsync();
        }

        using var second = await StartAsync(url, options => options.PollInterval = TimeSpan.FromHours(1));
        File.WriteAllText(Assert.Single(Directory.GetFiles(_copies.Root)), """{"languages": ["en"], "sheets": [""");
        using var third = await StartAsync(url, options => options.PollInterval = TimeSpan.FromHours(1));

        Assert.Equal(("one", "title"), (Text(second)["title"].Value, Text(third)["title"].Value));
        await Task.WhenAll(second.StopAsync(), third.StopAsync());
    }

    [Fact]
    public async Task A_pinned_release_stays_and_the_current_one_can_be_rolled_back()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.CreateProjectAsync("shop", isPublic: true);
        foreach (var title in new[] { "one", "two" })
        {
            await server.Admin.ImportAsync("shop", "en", new { title });
            (await server.Admin.SendAsync("POST", "/api/v1/projects/shop/releases")).Succeeded();
        }

        await server.Admin.ImportAsync("shop", "en", new { title = "live" });
        using var pinned = await StartAsync(server.Url, options => options.Release = "2");
        using var current = await StartAsync(server.Url, options => options.Release = "current");
        Assert.Equal("two", Text(current)["title"]);

        (await server.Admin.SendAsync("PUT", "/api/v1/projects/shop/releases/current", new { number = 1 })).Succeeded();

        await Eventually.EqualAsync("one", () => Text(current)["title"].Value);
        Assert.Equal("two", Text(pinned)["title"]);
        await Task.WhenAll(pinned.StopAsync(), current.StopAsync());
    }

    private static IStringLocalizer Text(IHost host) => host.Services.GetRequiredService<IStringLocalizer<RemoteLocalizerTests>>();

    private static string ReadAll(IHost host)
    {
        using var russian = new LanguageScope("ru");
        var text = Text(host);
        return $"{text["title"]}|{text.Plural(22, "{0} file")}|{text.Plural(21, "{0} day")}|{text.InContext("verb")["Open"]}";
    }

    private async Task<IHost> StartAsync(string url, Action<ServerSourceOptions> configure)
    {
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddKoineLocalization(localization => localization.FromServer(new Uri(url), "shop", options =>
        {
            options.CopyFolder = _copies.Root;
            options.PollInterval = TimeSpan.FromMilliseconds(50);
            configure(options);
        }));
        var host = builder.Build();
        await host.StartAsync();
        return host;
    }

    private sealed class FailingHandler(Func<CancellationToken, Task<HttpResponseMessage>> answer) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            answer(cancellationToken);
    }
}
