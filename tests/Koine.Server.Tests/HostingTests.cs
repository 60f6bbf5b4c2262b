using Koine.Server.Hosting;
using Koine.Server.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Npgsql;

namespace Koine.Server.Tests;

public class HostingTests
{
    private static readonly object Ann = new { name = "ann", grants = new[] { Grant.Administrator } };
    private static readonly string[] Proxied = ["X-Forwarded-Proto: https", "X-Forwarded-Host: example.org", "X-Forwarded-For: 192.0.2.7"];

    [Fact]
    public async Task Behind_a_proxy_links_cookies_and_redirects_keep_the_outer_address()
    {
        await using var server = await TestServer.StartAsync(
            change: settings => settings with { PathBase = "l10n/", TrustedProxies = ["127.0.0.0/8"] });
        var browser = server.Stranger();
        var invited = await server.Admin.SendAsync("POST", "/api/v1/users", Ann, Proxied);
        var link = (string)invited.Json["link"]["url"];

        Assert.StartsWith("https://example.org/l10n/account/welcome?code=", link);
        Assert.Equal("/l10n/account/sign-in?returnUrl=%2Fl10n%2F", (await browser.GetAsync("/", Proxied)).Location);
        Assert.Contains("<base href=\"/l10n/\"", (await browser.GetAsync("/account/sign-in")).Body);

        var fields = new { password = Caller.Password, repeated = Caller.Password };
        var signedIn = await browser.SubmitAsync(link["https://example.org/l10n".Length..], fields, page: null, Proxied);
        Assert.Equal("/l10n/", signedIn.Location);
        Assert.Contains("path=/l10n; secure; samesite=lax; httponly", signedIn.Headers["Set-Cookie"]);
        Assert.Contains("ann signed in from 192.0.2.7", server.Log);

        // A proxy may also strip the path base.
        await server.Admin.CreateProjectAsync("shop", isPublic: true);
        Assert.Equal(200, await new Caller(server.Server.Urls[0]).StatusAsync("/bundles/shop/de.json"));
    }

    [Fact]
    public async Task Forwarded_headers_are_not_believed_unasked()
    {
        await using var server = await TestServer.StartAsync();

        var invited = await server.Admin.SendAsync("POST", "/api/v1/users", Ann, Proxied);

        Assert.StartsWith(server.Url, (string)invited.Json["link"]["url"]);
        Assert.Contains("add --trust-proxy", server.Log);
    }

    [Fact]
    public async Task What_keeps_the_server_from_starting_is_said_in_one_line()
    {
        await using var running = await TestServer.StartAsync();
        using var place = new Place();
        string[] serve = ["serve", .. place.Arguments];
        string[] anyPort = ["--urls", "http://127.0.0.1:0"];

        await Tool.AssertRefusedAsync("is not an address to listen on", [.. serve, "--urls", "http://localhots:5000"]);
        await Tool.AssertRefusedAsync("is not an address to listen on", [.. serve, "--urls", "8080"]);
        await Tool.AssertRefusedAsync("is no address or network", [.. serve, "--trust-proxy", "nginx"]);
        await Tool.AssertRefusedAsync("not both", [.. serve, "--database", "Host=127.0.0.1"]);
        await Tool.AssertRefusedAsync("is not a PostgreSQL connection string", "serve", "--database", "Data Source=koine.db");
        Assert.False(Directory.Exists(place.Arguments[1]));

        var taken = new ServerSettings(place.Database) { Urls = running.Url, Log = running };
        var refusal = await Assert.ThrowsAsync<ServerException>(() => KoineServer.StartAsync(taken));
        Assert.Contains("Another program is listening there", refusal.Message);
        await Tool.AssertRefusedAsync("cannot be created", ["serve", "--data", place.Folder.Write("file", ""), .. anyPort]);
        place.Folder.Write("other/accounts.db", "This is a letter, and no database.");
        await Tool.AssertRefusedAsync("file is not a database", ["serve", "--data", place.Folder.PathOf("other"), .. anyPort]);
        Assert.DoesNotContain("Exception", running.Log);
    }

    [Fact]
    public async Task A_PostgreSQL_that_cannot_be_used_is_named_without_its_password()
    {
        using var place = new Place(DatabaseKind.PostgreSql);
        var absent = new NpgsqlConnectionStringBuilder(place.Arguments[1]) { Database = "koine_absent" };

        var result = await Tool.RunAsync("serve", "--database", absent.ConnectionString, "--urls", "http://127.0.0.1:0");

        Assert.Matches("^koine: The PostgreSQL database 'koine_absent' at .* Create it first", result.Error);
        Assert.DoesNotContain(absent.Password ?? "Password", result.Error);
    }

    [Fact]
    public void A_postgres_address_is_read_like_a_connection_string()
    {
        var parsed = PostgreSqlAddress.Parse("postgresql://k%40x:p%3A%2F@db.example:6543/my%20db?sslmode=verify-full&connect_timeout=7");

        Assert.Equal(
            ("k@x", "p:/", "db.example", 6543, "my db", SslMode.VerifyFull, 7),
            (parsed.Username, parsed.Password, parsed.Host, parsed.Port, parsed.Database, parsed.SslMode, parsed.Timeout));
    }

    [Fact]
    public void A_node_suits_a_default_PostgreSQL_and_a_pooler_unless_told_otherwise()
    {
        var plain = PostgreSqlAddress.Parse("Host=db");
        var chosen = PostgreSqlAddress.Parse("Host=db;MaxPoolSize=100;NoResetOnClose=false");

        Assert.Equal((20, true, GssEncryptionMode.Disable), (plain.MaxPoolSize, plain.NoResetOnClose, plain.GssEncryptionMode));
        Assert.Equal((100, false), (chosen.MaxPoolSize, chosen.NoResetOnClose));
    }

    [Fact]
    public void Limits_can_be_set_and_a_mistake_in_one_is_named()
    {
        static Limits Read(string name, string value) => LimitSettings.Read(
            new ConfigurationBuilder().AddInMemoryCollection([new($"Limits:{name}", value)]).Build());

        Assert.Equal(Limits.Default with { MaxFileSize = 5000 }, Read("MAXFILESIZE", "5000"));
        Assert.Contains("without a unit", Assert.Throws<ServerException>(() => Read("MaxFileSize", "5MB")).Message);
        Assert.Contains("no setting KOINE_Limits__MaxSize", Assert.Throws<ServerException>(() => Read("MaxSize", "5")).Message);
    }

    [Fact]
    public async Task Pages_speak_the_browsers_language_and_an_oversized_body_is_called_that()
    {
        const string German = "Accept-Language: de-AT, en;q=0.5";
        await using var server = await TestServer.StartAsync();
        var browser = server.Stranger();
        await server.Admin.CreateProjectAsync("koine-editor");
        await server.Admin.ImportAsync("koine-editor", "de", """{"Password": "Reworded by a translator"}""");

        var signIn = (await browser.GetAsync("/account/sign-in", German)).Body;
        var fields = new { name = "ann", password = "short", repeated = "short" };
        var weak = await browser.SubmitAsync(server.Server.SetupUrl, fields, page: null, German);
        var form = await browser.SubmitAsync("/account/sign-in", new { name = new string('a', 20_000) });
        var json = await server.Admin.SendAsync("POST", "/api/v1/users", new { name = new string('a', 300_000) }, "Expect: 100-continue");

        Assert.Contains("<html lang=\"de\"", signIn);
        Assert.Contains(">Passwort</label>", signIn);
        Assert.Contains("Das Passwort ist zu kurz. Verwenden Sie mindestens 12 Zeichen", weak.Body);
        Assert.Contains("Seite nicht gefunden", (await browser.GetAsync("/nowhere", German)).Body);
        Assert.Contains("<html lang=\"en\"", (await browser.GetAsync("/account/sign-in", "Accept-Language: ja")).Body);
        Assert.All([form, json], answer => Assert.Equal((413, true), (answer.Status, answer.Body.Contains("larger than the limit"))));
    }

    [Fact]
    public async Task Nodes_that_start_together_share_one_schema_and_one_key()
    {
        using var place = new Place(DatabaseKind.PostgreSql);

        var nodes = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() => TestServer.StartAsync(place))));

        await using (var scope = nodes[0].Server.Services.CreateAsyncScope())
        {
            Assert.Equal(1, await scope.ServiceProvider.GetRequiredService<AccountsContext>().ProtectionKeys.CountAsync());
        }

        await Task.WhenAll(nodes.Select(node => node.DisposeAsync().AsTask()));
    }
}
