namespace Koine.Server.Tests;

public class AccountTests
{
    private static readonly Grant Reader = new(Role.Reader);

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task The_set_up_link_makes_one_administrator_however_many_race_for_it(DatabaseKind kind)
    {
        using var place = new Place(kind);
        var browsers = new List<Caller>();
        await using (var first = await TestServer.StartAsync(place))
        {
            var link = first.Server.SetupUrl;
            Assert.Contains("There is no administrator yet", (await first.Stranger().GetAsync("/account/sign-in")).Body);
            Assert.Equal(410, await first.Stranger().StatusAsync(link + "x"));
            Assert.Contains("too short", (await first.Stranger().RedeemAsync(link, "ann", "short")).Body);

            browsers.AddRange(first.Stranger(), first.Stranger(), first.Stranger());
            var answers = await Task.WhenAll(browsers.Select((browser, index) => browser.RedeemAsync(link, $"user{index}")));

            browsers = [browsers[Array.IndexOf(answers, Assert.Single(answers, answer => answer.Status == 302))]];
            Assert.Single((await first.Admin.GetAsync("/api/v1/users")).Json["items"].AsArray());
            Assert.Equal(410, await first.Stranger().StatusAsync(link));
            Assert.DoesNotContain(link[^40..], first.Log);
        }

        await using var restarted = await TestServer.StartAsync(place);
        Assert.Null(restarted.Server.SetupUrl);
        Assert.Equal("admin", (string)(await browsers[0].At(restarted.Url).GetAsync("/api/v1/me")).Json["grants"][0]["role"]);
    }

    [Fact]
    public async Task Links_expire_and_a_new_one_replaces_the_old()
    {
        await using var server = await TestServer.StartAsync();
        var old = await server.InviteAsync("ann", Reader);
        var link = (string)(await server.Admin.SendAsync("POST", "/api/v1/users/ANN/link")).Json["url"];
        var stranger = server.Stranger();

        Assert.Equal((410, 200), (await stranger.StatusAsync(old), await stranger.StatusAsync(link)));
        server.Ahead = TimeSpan.FromHours(25);
        Assert.Equal((410, 200), (await stranger.StatusAsync(server.Server.SetupUrl), await stranger.StatusAsync(link)));
        server.Ahead = TimeSpan.FromDays(7.1);
        Assert.Equal(410, await stranger.StatusAsync(link));
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite)]
    [InlineData(DatabaseKind.PostgreSql)]
    public async Task Open_sessions_follow_their_account(DatabaseKind kind)
    {
        await using var server = await TestServer.StartAsync(kind);
        var laptop = await server.WithSessionAsync("zoë@example.org", Reader);
        var phone = server.Stranger();
        const string User = "/api/v1/users/zoë@example.org";
        Assert.Equal(302, (await phone.SignInAsync(" ZOË@example.org")).Status);

        await server.Admin.SendAsync("PATCH", User, new { grants = new[] { Grant.Administrator } });
        Assert.Equal(200, await phone.StatusAsync("/api/v1/users"));

        const string New = "a quite different phrase";
        var wrong = await laptop.SubmitAsync("/account/password", new { current = "no", password = New, repeated = New });
        await laptop.SubmitAsync("/account/password", new { current = Caller.Password, password = New, repeated = New });
        Assert.Contains("The current password is wrong", wrong.Body);
        Assert.Equal((200, 401), (await laptop.StatusAsync("/api/v1/me"), await phone.StatusAsync("/api/v1/me")));

        Assert.Contains("last administrator", (await server.Admin.SendAsync("DELETE", User)).Detail);
        Assert.Contains("last administrator", (await server.Admin.SendAsync("PATCH", User, new { disabled = true })).Detail);
        Assert.Contains("last administrator", (await server.Admin.SendAsync("PATCH", User, new { grants = new[] { Reader } })).Detail);
        await server.WithSessionAsync("bob", Grant.Administrator);

        (await server.Admin.SendAsync("PATCH", User, new { disabled = true })).Succeeded();
        Assert.Equal(400, (await phone.SignInAsync("zoë@example.org", New)).Status);
        (await server.Admin.SendAsync("PATCH", User, new { disabled = false })).Succeeded();
        Assert.Equal(401, await laptop.StatusAsync("/api/v1/me"));

        Assert.Equal(302, (await phone.SignInAsync("zoë@example.org", New)).Status);
        (await server.Admin.SendAsync("DELETE", User)).Succeeded();
        Assert.Equal(401, await phone.StatusAsync("/api/v1/me"));
    }

    [Fact]
    public async Task Wrong_passwords_lock_the_account_and_then_the_address()
    {
        await using var server = await TestServer.StartAsync();
        await server.WithSessionAsync("ann", Reader);
        var guesser = server.Stranger();

        var answers = new List<Answer>();
        for (var attempt = 0; attempt < 5; attempt++)
        {
            answers.Add(await guesser.SignInAsync("ann", $"guess number {attempt}"));
        }

        answers.Add(await guesser.SignInAsync("ann"));
        answers.Add(await guesser.SignInAsync("my secret typed as a name"));
        Assert.All(answers, answer => Assert.Contains("The name or the password is wrong.", answer.Body));
        Assert.DoesNotContain("my secret", server.Log);

        // An address that the client merely claims changes nothing.
        var flood = await Task.WhenAll(Enumerable.Range(1, 12)
            .Select(number => guesser.SendAsync("POST", "/account/sign-in", null, $"X-Forwarded-For: 192.0.2.{number}")));
        Assert.Contains(flood, answer => answer.Status == 429 && answer.Headers["Retry-After"] == "60");
    }

    [Fact]
    public async Task Another_site_can_neither_write_with_a_session_nor_be_redirected_to()
    {
        await using var server = await TestServer.StartAsync();
        var browser = await server.WithSessionAsync("ann", Grant.Administrator);
        var token = new { grants = new[] { Reader } };

        Assert.Equal(403, (await browser.SendAsync("POST", "/api/v1/tokens", token, "Sec-Fetch-Site: same-site")).Status);
        Assert.Equal(403, (await browser.SendAsync("POST", "/api/v1/tokens", token, "Origin: http://127.0.0.1:1")).Status);
        Assert.Equal(201, (await browser.SendAsync("POST", "/api/v1/tokens", token, $"Origin: {server.Url}")).Status);
        Assert.Equal(400, (await browser.SendAsync("POST", "/account/sign-out", new FormUrlEncodedContent([]))).Status);

        var fields = new { name = "ann", password = Caller.Password };
        Assert.Equal("/", (await browser.SubmitAsync("/account/sign-in?returnUrl=//example.org", fields)).Location);
        Assert.Equal("/account/password", (await browser.SubmitAsync("/account/sign-in?returnUrl=/account/password", fields)).Location);
    }

    [Fact]
    public async Task Users_are_paged_and_updates_honour_If_Match()
    {
        await using var server = await TestServer.StartAsync();
        foreach (var name in new[] { "cy", "Bob", "ann" })
        {
            await server.InviteAsync(name, Reader);
        }

        var first = (await server.Admin.GetAsync("/api/v1/users?limit=2")).Json;
        var second = (await server.Admin.GetAsync($"/api/v1/users?limit=2&after={first["next"]}")).Json;
        Assert.Equal(["ann", "Bob", "cy"], first["items"].AsArray().Concat(second["items"].AsArray()).Select(user => (string)user["name"]));
        Assert.Null(second["next"]);

        var seen = $"If-Match: {(await server.Admin.GetAsync("/api/v1/users/ann")).Headers["ETag"]}";
        Assert.Equal(200, (await server.Admin.SendAsync("PATCH", "/api/v1/users/ann", new { disabled = true }, seen)).Status);
        Assert.Equal(412, (await server.Admin.SendAsync("PATCH", "/api/v1/users/ann", new { disabled = false }, seen)).Status);
        Assert.Equal(412, (await server.Admin.SendAsync("DELETE", "/api/v1/users/ann", null, seen)).Status);
    }

    [Fact]
    public async Task A_bad_request_is_explained_and_creates_nobody()
    {
        await using var server = await TestServer.StartAsync();
        await server.Admin.CreateProjectAsync("shop");
        await server.InviteAsync("ann", Reader);
        (string Body, string Reason)[] requests =
        [
            ("""{"name": "Ann", "grants": [{"role": "reader"}]}""", "is taken"),
            ("""{"name": "token:ci", "grants": [{"role": "reader"}]}""", "A name has up to"),
            ("""{"name": "bob"}""", "Give from 1 to"),
            ("""{"name": "bob", "grants": [null]}""", "needs one role"),
            ("""{"name": "bob", "grants": [{"role": "king"}]}""", "$.grants[0].role"),
            ("""{"name": "bob", "grants": [{"role": "translator, reviewer"}]}""", "$.grants[0].role"),
            ("""{"name": "bob", "grants": [{"role": "admin", "projekt": "shop"}]}""", "$.grants[0].projekt"),
            ("""{"name": "bob", "grants": [{"role": "admin", "project": ""}]}""", "not a project's name"),
            ("""{"name": "bob", "grants": [{"role": "admin", "language": "de"}]}""", "Only translators and reviewers"),
            ("""{"name": "bob", "grants": [{"role": "reviewer", "project": "shop", "language": "it"}]}""", "not one of the languages"),
            ("{", "The body is wrong"),
        ];

        foreach (var (body, reason) in requests)
        {
            var answer = await server.Admin.SendAsync("POST", "/api/v1/users", body);
            Assert.InRange(answer.Status, 400, 409);
            Assert.Contains(reason, answer.Detail);
        }

        Assert.Single((await server.Admin.GetAsync("/api/v1/users")).Json["items"].AsArray());
        Assert.DoesNotContain("Error:", server.Log);
    }
}
