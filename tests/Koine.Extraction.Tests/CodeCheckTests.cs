using Koine.Checks;
using Koine.Formats;

namespace Koine.Extraction.Tests;

public class CodeCheckTests : Project
{
    [Fact]
    public void Unknown_and_unused_keys_are_found()
    {
        var source = Source("en.json", """
            {
              "menu": { "open": "Open", "stale": "Stale" }, "errors": { "404": "Gone" }, "kinds": { "a": "A" }, "days": ["Mo", "Tu"],
              "item_one": "{{count}} item", "item_other": "{{count}} items $t(linked)", "linked": "x",
              "friend_male": "He", "in_table": "x", "in_attribute": "x", "server": { "a": "A" }, "in_comment": "x"
            }
            """);
        Folder.Write("app.ts", """
            t('menu.open'); t('menu.opne'); t(`errors.${code}`); t('item', { count }); t('friend', { context: 'male' });
            const rows = [{ label: 'in_table' }], key = 'kinds.' + kind; // 'in_comment'
            t('days', { returnObjects: true }); t(['maybe', 'menu.open']); t('later', 'Later');
            t('elsewhere'); // koine-ignore
            """);
        Folder.Write("page.html", "<my-button label='in_attribute'></my-button>");

        Assert.Equal(
            ["Error unknown-key menu.opne", "Warning unknown-key later", "Warning unused-key menu.stale", "Warning unused-key in_comment"],
            Check([source], new() { UsedKeys = ["server.*"] }).Select(Describe));
    }

    [Fact]
    public void A_namespace_is_the_catalog_of_that_name()
    {
        Folder.Write("app.js", "const { t } = useTranslation('shop'); t('buy'); t('save'); t('common:save');");

        Assert.Equal(
            ["Error unknown-key shop:save"],
            Check([Source("en/common.json", """{"save": "Save"}"""), Source("en/shop.json", """{"buy": "Buy"}""")]).Select(Describe));
    }

    [Fact]
    public void A_property_of_a_resource_class_uses_its_key()
    {
        var source = Source(
            "Site.resx",
            """<root><data name="Page.Title"><value>A</value></data><data name="Name"><value>B</value></data></root>""");
        Folder.Write("Page.cs", "Show(Site.Page_Title, user.Name);");

        Assert.Equal(["Warning unused-key Name"], Check([source]).Select(Describe));
    }

    [Theory]
    [InlineData(
        "a.html",
        "<p>Hello {{name}}</p><img alt='A cat' src=cat.png><input placeholder=Search type=submit value=Go>",
        "Hello/A cat/Search/Go")]
    [InlineData("a.html", "{{ 'Literal' }} {{ on ? 'Yes' : name + ' left' }} <a [title]=\"'Bound'\">", "Literal/Yes/left/Bound")]
    [InlineData("a.html", "{{ kind == 'admin' ? a : f('x y') }} {{ day | date:'long' }} <a [class]=\"'big'\" (click)=\"'go'\">", "")]
    [InlineData("a.html", "<p translate>Hi <b>you</b></p><p i18n>Hi</p><p translate=no>Koine</p><img alt=Cat translate-attr-alt=A>", "")]
    [InlineData(
        "a.html",
        "<code>ls</code><mat-icon>home</mat-icon><i class=material-icons>add</i> &times; 42 x · https://a.org Koine 2",
        "")]
    [InlineData("a.html", "@if (ready) { {{a}} } @else { Waiting }<style>p { top: 0 }</style><!-- note -->", "Waiting")]
    [InlineData("a.html", "<!-- koine-ignore -->\n<p>Skipped</p>\n<p>Shown</p>", "Shown")]
    [InlineData("a.html", "{% if a %}{% blocktrans %}Hi{% endblocktrans %} Plain{% endif %}", "Plain")]
    [InlineData(
        "a.jsx",
        "<p title='Tip' className='big box'>Text {t('a')} {on && 'Shown'} {`Hi ${a}`}<Trans>Done</Trans></p>",
        "Tip/Text/Shown/Hi")]
    [InlineData("a.vue", "<template><p :title=\"$t('a')\">Text</p></template><style>p { top: 0 }</style>", "Text")]
    [InlineData("a.ts", "@Component({ template: `<p>Inline</p>` }) class A { b = '<p>no</p>'; }", "Inline")]
    [InlineData(
        "a.cshtml",
        "@model Page\n@using A.B\n@if (a) { <p title=\"@b\" alt=\"Alt @c\">@L[\"a\"] Text</p> } else { <text>Else</text> }",
        "Alt/Text/Else")]
    public void Hard_coded_text_is_found(string name, string code, string expected)
    {
        Folder.Write(name, code);
        var findings = Check([], new() { IgnoredTexts = ["*Koine 2"] });

        Assert.All(findings, finding => Assert.Equal("hard-coded-text", finding.Rule));
        Assert.Equal(
            expected.Split('/', StringSplitOptions.RemoveEmptyEntries).Order(),
            findings.Select(finding => finding.Message.Split('\'')[1]).Order());
    }

    [Theory]
    [InlineData("<p translate=\"{{ 'a' | translate }}\"></p>")]
    [InlineData("<p translate=\"'a' | translate\"></p>")]
    [InlineData("<p translate>{{ 'a' | translate }}</p>")]
    [InlineData("<p [translate]=\"'a' | translate\"></p>")]
    public void A_directive_mixed_with_a_filter_is_an_error(string html)
    {
        Folder.Write("page.html", html + "<p translate='a' title=\"{{ 'a' | translate }}\"></p>");

        Assert.Equal("directive-with-filter", Assert.Single(Check([Source("en.json", """{"a": "A"}""")])).Rule);
    }

    private static string Describe(Finding finding) => $"{finding.Severity} {finding.Rule} {finding.Key}";

    private Catalog Source(string name, string content) => CatalogFile.Read(Folder.Write(name, content));
}
