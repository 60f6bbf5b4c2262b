using System.Text.RegularExpressions;

namespace Koine.Server.Tests;

/// <summary>Follows docs/guide-angular.md with the real tool, a real shell and angular-translate.</summary>
public class AngularGuideTests
{
    private const string GuideUrl = "http://127.0.0.1:5646";

    [Fact]
    public async Task The_guides_commands_move_an_application_to_the_server_and_bring_edits_back()
    {
        NodeClients.PathOf("angular-translate");
        ExternalProgram.Find("curl");
        var guide = File.ReadAllText(Repository.PathOf("docs/guide-angular.md"));
        var blocks = Regex.Matches(guide, "```sh\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value).ToList();
        using var app = new Place();
        app.Folder.Write("src/app/home.html", """<h1>{{ 'HOME.TITLE' | translate }}</h1><p translate="HOME.HELLO"></p>""");
        app.Folder.Write("src/assets/i18n/en.json", """{"HOME": {"TITLE": "Shop", "HELLO": "Hello {{name}}!"}}""");
        var german = app.Folder.Write("src/assets/i18n/de.json", "\uFEFF{\r\n  \"HOME\": {\r\n    \"TITLE\": \"Laden\"\r\n  }\r\n}\r\n");

        Assert.Equal(["koine serve\n"], blocks[..1]);
        Assert.Equal(3, blocks.Count);
        await using var server = await Tool.ServeAsync(app, []);
        async Task<string> RunAsync(string commands)
        {
            var script = $$"""koine() { dotnet "$TOOL" "$@"; }; {{commands.Replace(GuideUrl, server.Url)}}""";
            var environment = new Dictionary<string, string> { ["TOOL"] = Tool.Assembly, ["no_proxy"] = "127.0.0.1" };
            var result = await ExternalProgram.RunAsync("bash", ["-ec", script], app.Folder.Root, environment);
            Assert.True(result.ExitCode == 0, result.Output + result.Error);
            return result.Output;
        }

        // The first terminal's variables are carried to the later commands, which the guide runs in the same one.
        var output = await RunAsync(blocks[1] + "echo; export -p | grep ' KOINE_\\(TOKEN\\|SERVER\\)=' > variables; echo $KOINE_TOKEN");
        var lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains($"`{lines[0]}`", guide);
        await new Caller(server.Url, lines[1]).ImportAsync("shop", "de", """{"HOME": {"HELLO": "Hallo {{name}}!"}}""");
        var texts = await NodeClients.RunAsync("angular-translate", "load-angular-translate.js", new
        {
            bundles = $"{server.Url}/bundles/shop",
            language = "de_DE",
            body = """<p>{{ 'HOME.TITLE' | translate }}</p><p translate="HOME.HELLO" translate-value-name="Ann"></p>""",
        });
        await RunAsync("source variables; " + blocks[2]);

        Assert.Equal("""["Laden","Hallo Ann!"]""", texts.ToJsonString());
        Assert.Equal(
            "{\r\n  \"HOME\": {\r\n    \"TITLE\": \"Laden\",\r\n    \"HELLO\": \"Hallo {{name}}!\"\r\n  }\r\n}\r\n",
            File.ReadAllText(german));
    }
}
