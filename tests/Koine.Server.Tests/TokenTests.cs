namespace Koine.Server.Tests;

public class TokenTests
{
    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task A_token_is_shown_once_and_works_until_it_expires_or_is_revoked(DatabaseKind kind)
    {
        await using var server = await TestServer.StartAsync(kind);
        await server.Admin.CreateProjectAsync("shop");
        var grants = new[] { new Grant(Role.Translator, "Shop", "de_DE") };
        var expiresAt = DateTimeOffset.Now.AddDays(1).ToOffset(TimeSpan.FromHours(2));
        var created = await server.Admin.SendAsync("POST", "/api/v1/tokens", new { name = "agency", grants, expiresAt });
        var agency = new Caller(server.Url, (string)created.Succeeded().Json["secret"]);

        Assert.Equal(
            """{"name":"token:agency","grants":[{"role":"translator","project":"shop","language":"de"}]}""",
            (await agency.GetAsync("/api/v1/me")).Body);
        await Eventually.EqualAsync(true, async () => (await server.Admin.GetAsync(created.Location)).Json["lastUsedAt"] is not null);
        Assert.DoesNotContain(agency.Token[^40..], (await server.Admin.GetAsync("/api/v1/tokens")).Body + server.Log);

        server.Ahead = TimeSpan.FromHours(25);
        Assert.Equal(401, await agency.StatusAsync("/api/v1/me"));
        server.Ahead = TimeSpan.Zero;
        Assert.Equal(200, await agency.StatusAsync("/api/v1/me"));

        (await server.Admin.SendAsync("DELETE", created.Location)).Succeeded();
        var refused = await agency.GetAsync("/api/v1/me");
        Assert.Equal((401, "Bearer error=\"invalid_token\""), (refused.Status, refused.Headers["WWW-Authenticate"]));
    }

    [Fact]
    public async Task The_data_folder_is_private_and_holds_no_secret()
    {
        await using var server = await TestServer.StartAsync();
        var link = await server.InviteAsync("ann", new Grant(Role.Reader));
        await server.WithSessionAsync("bob", new Grant(Role.Reader));
        var folder = server.Place.Arguments[1];

        // Another process reads them, because closing a file here would drop SQLite's locks on it.
        var stored = (await ExternalProgram.RunAsync("cat", Directory.GetFiles(folder))).Output;

        Assert.Contains(Secret.Hash(server.Admin.Token), stored);
        Assert.All([server.Admin.Token[^40..], link[^40..], Caller.Password], secret => Assert.DoesNotContain(secret, stored));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(folder) == (UnixFileMode)0b111_000_000);
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode($"{folder}/accounts.db") == (UnixFileMode)0b110_000_000);
    }

    [Fact]
    public async Task The_command_line_creates_lists_and_revokes_tokens_of_a_running_server()
    {
        await using var server = await TestServer.StartAsync();
        var data = server.Place.Arguments;

        var created = await Tool.SucceedAsync(
            ["token", "create", "--role", "reviewer", "--project", "shop", "-l", "de,fr", "--name", "ci", .. data]);

        Assert.Matches(@"\Akoine_\w+\r?\n\z", created.Output);
        Assert.Equal("", created.Error);
        var caller = new Caller(server.Url, created.Output.Trim());
        Assert.Equal(200, await caller.StatusAsync("/api/v1/me"));

        var id = caller.Token.Split('_')[1];
        await Tool.SucceedAsync(["token", "revoke", id, .. data]);
        await Eventually.EqualAsync(401, () => caller.StatusAsync("/api/v1/me"));
        Assert.Matches(
            $"{id}\tci\trevoked\t.*\treviewer of de in shop; reviewer of fr in shop",
            (await Tool.SucceedAsync(["token", "list", .. data])).Output);

        await Tool.AssertRefusedAsync("Say what the token may do", ["token", "create", .. data]);
        await Tool.AssertRefusedAsync("Only translators and reviewers", ["token", "create", "--role", "admin", "-l", "de", .. data]);
        await Tool.AssertRefusedAsync("There is no token with this id", ["token", "revoke", "abc", .. data]);
    }
}
