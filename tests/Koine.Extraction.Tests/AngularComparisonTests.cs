namespace Koine.Extraction.Tests;

/// <summary>Compares keys with those of the real extractor, and with those that the real libraries look up at run time.</summary>
public class AngularComparisonTests : Project
{
    private const string Page = """
        <h1 translate>Hello, {{name}}!</h1>
        <p translate translate-comment="An introduction">
            Two lines,
            with <b class="x">markup</b><br>and   spaces &amp; more
        </p>
        <span translate translate-n="n" translate-plural="{{$count}} boats" translate-context="Harbour">One boat</span>
        <translate>An element</translate>
        <em data-translate>Grüße "quoted" \ slash</em>
        <input placeholder="{{'Search' | translate}}" title='{{ ::"Once" | translate }}'>
        <i ng-bind="'Bound' | translate"></i>
        {{ 'It\'s' | translate }} {{ 'File' | translate:'Verb' }}
        """;

    private const string Script = """
        /// A greeting
        gettext('Good ' + "day");
        gettextCatalog.getString('Save', {}, 'Button');
        this.gettextCatalog.getPlural(n, 'One bird', '{{$count}} birds', {}, 'Sky');
        const template = `<p translate>Inline</p>`;
        """;

    [Fact]
    public async Task Messages_notes_and_references_equal_those_of_angular_gettext_tools()
    {
        var files = new Dictionary<string, string>
        {
            ["page.html"] = Page + "\n<script type=\"text/ng-template\"><p translate>Nested</p></script>",
            ["app.js"] = Script,
            ["typed.ts"] = "class A { b: string = gettext('Typed'); }",
        };
        var theirs = await NodeClients.RunAsync("angular-gettext-tools", "extract-angular-gettext.js", files);
        foreach (var (name, content) in files)
        {
            Folder.Write(name, content);
        }

        var expected = Formats.CatalogFile.Read(Folder.Write("theirs.pot", (string)theirs));

        Assert.Equal(16, expected.Entries.Count);
        Assert.Equal(Describe(expected), Describe(ExtractAll().ToTemplate()));

        static IEnumerable<string> Describe(Catalog catalog) => catalog.Entries
            .Select(entry => $"{entry.Key}|{entry.SourcePlural}|{string.Join(',', entry.Notes)}|{string.Join(',', entry.References)}")
            .Order(StringComparer.Ordinal);
    }

    [Fact]
    public Task Keys_are_those_that_angular_gettext_looks_up() => AssertLooksUp(
        HtmlLibrary.AngularGettext,
        Page + """
            <p translate>&copy; A & B > C<BR/><a HREF='/x' download>&nbsp;link</a></p> {{ ' padded ' | translate }}
            <p translate="no">Koine</p>
            """,
        "angular-gettext");

    [Fact]
    public Task Keys_are_those_that_angular_translate_looks_up() => AssertLooksUp(
        HtmlLibrary.AngularTranslate,
        """
        <p translate>
          Two <b>bold</b>
          lines &amp; more
        </p>
        <p translate="BY.VALUE">ignored</p> <translate>ELEMENT</translate> {{ 'FILTER' | translate:'{ a: 1 }' }}
        <div translate-namespace="OUTER"><div translate-namespace=".INNER"><p translate=".KEY"></p></div></div>
        <img translate translate-attr-alt="ALT"> <img translate-attr="{ title: 'TITLE' }">
        """,
        "angular-translate");

    private async Task AssertLooksUp(HtmlLibrary known, string html, string library)
    {
        var lookedUp = (await NodeClients.RunAsync(library, "record-angular-keys.js", new { library, html })).AsArray();
        Options = new() { HtmlLibrary = known };

        Assert.True(lookedUp.Count >= 7);
        Assert.Equal(lookedUp.Select(key => (string)key).Order(), Extract("page.html", html).Messages.Select(found => found.Key).Order());
    }
}
