namespace Koine.Extraction.Tests;

public class HtmlTests : Project
{
    [Theory]
    [InlineData("<p translate>\n  One\n  two\n</p><translate>Tag</translate><i data-translate>Data</i>", "One\n  two ¦ Tag ¦ Data")]
    [InlineData(
        "<p translate translate-n=n translate-plural='{{$count}} cats' translate-context=pet>One cat</p>",
        "pet@One cat|{{$count}} cats")]
    [InlineData("<p translate='menu.open'>Open</p><p translate=no>Koine</p><!-- <p translate>no</p> -->", "menu.open")]
    [InlineData("<td translate>Cell<td translate>Next</td><li translate>Item<li>no", "Cell ¦ Next ¦ Item")]
    [InlineData("{{ ::'a' | translate | uppercase }} {{ 'It\\'s' | translate:'ctx' }} {{ 'no' | date }}", "a ¦ ctx@It's")]
    [InlineData(
        "<a ng-bind=\"'a' | translate\" [title]=\"(on ? 'b' : 'c') | translate\" alt='{{&quot;d&quot; | translate}}'>",
        "a ¦ b ¦ c ¦ d")]
    [InlineData("<x [labels]=\"{ ok: 'a' | translate, no: f(1, 'b' | translate) }\" [translate]=\"'c'\"></x>", "a ¦ b ¦ c")]
    [InlineData(
        "{{ 'a' | translate:{ n: ('b' | translate) } }} {{ 'c' | translate:'{ n: 1 }' }} {{ '{{n}} <b>' | translate }}",
        "a ¦ b ¦ c ¦ {{n}} <b>")]
    [InlineData("<div translate-namespace=form><img translate-attr-alt=.a translate-attr=\"{ title: 'b' }\"></div>", "form.a ¦ b")]
    [InlineData(
        "<script type=text/ng-template><p translate>a</p></script><script>gettext('b')</script><style>{{'no'|translate}}</style>",
        "a ¦ b")]
    [InlineData("@if (x) { @let a = 'a' | translate; }", "a")]
    public void Directives_and_filters_are_found(string html, string expected)
    {
        var result = Extract("page.html", html);
        Assert.Equal(expected, string.Join(" ¦ ", result.Messages.Select(Spell)));
    }

    [Theory]
    [InlineData("angular-gettext", "Save <b>all</b>\n  your &amp; my files")]
    [InlineData("angular-translate", "Save all   your & my files")]
    [InlineData("@ngx-translate/core", "Save ¦ your & my files")]
    public void The_nearest_manifest_tells_how_content_becomes_a_key(string package, string expected)
    {
        Folder.Write("package.json", $$"""{ "dependencies": { "{{package}}": "1" } }""");

        AssertFinds("src/page.html", "<p translate>\r\n  Save <b>all</b>\r\n  your & my files </p>", expected);
    }

    [Theory]
    [InlineData(HtmlLibrary.AngularTranslate, "a ¦ b")]
    [InlineData(HtmlLibrary.NgxTranslate, "b")]
    public void A_pipe_binds_tighter_than_a_condition_only_in_angular(HtmlLibrary library, string expected)
    {
        Options = new() { HtmlLibrary = library };

        AssertFinds("page.html", "{{ on ? 'a' : 'b' | translate }}", expected);
    }

    [Fact]
    public void Places_and_notes_are_kept()
    {
        var result = Extract("page.html", """
            <p>&amp;&amp;&amp;
              {{ 'a' | translate }}</p>
            <!-- Translators: a heading -->
            <h1 translate translate-comment="Short"
                title="{{ 'c' | translate }}">b</h1>
            {{ key | translate }}
            """);

        Assert.Equal(["a 2:6", "b 4:1", "c 5:15"], result.Messages.Select(message => $"{message.Key} {message.Span}"));
        Assert.Equal(["Translators: a heading", "Short"], result.Messages[1].Notes);
        Assert.Equal("6:4", Assert.Single(result.Diagnostics).Span.ToString());
    }

    [Fact]
    public void An_extension_can_be_mapped()
    {
        Options = new() { Extensions = new Dictionary<string, SourceKind> { ["tpl"] = SourceKind.Html, [".old.html"] = SourceKind.None } };
        Folder.Write("page.old.html", "<p translate>no</p>");

        AssertFinds("page.tpl", "<p translate>a</p>", "a");
    }
}
