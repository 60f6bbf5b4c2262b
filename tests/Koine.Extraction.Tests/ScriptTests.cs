namespace Koine.Extraction.Tests;

public class ScriptTests : Project
{
    // Each runs through the JavaScript parser and through the tokenizer for TypeScript.
    [Theory]
    [InlineData("""gettext('a' + "b" + `c`); ngettext('cat', 'cats', n); pgettext('menu', 'Open')""", "abc ¦ cat|cats ¦ menu@Open")]
    [InlineData("""gettext('\u00e9\x21\u{1F600}\'\n')""", "é!😀'\n")]
    [InlineData(
        "gettextCatalog.getString('a', {}, 'ctx'); this.gettextCatalog.getPlural(n, 'b', 'bs', {}); x.getString('no')",
        "ctx@a ¦ b|bs")]
    [InlineData("$translate(['a', 'b']); $translate.instant('c'); $filter('translate')('d'); cache.get('no')", "a ¦ b ¦ c ¦ d")]
    [InlineData("this.translate.get('a'); this._translateService?.stream('b'); marker('c')", "a ¦ b ¦ c")]
    [InlineData("t('a', 'Text'); i18next.t('b', { defaultValue: 'B', ns: 'shop' }); this.$t('c', 'de')", "a=Text ¦ shop::b=B ¦ c")]
    [InlineData(
        "t('common:save'); t('Error: try again'); t('friend', { context: 'male' })",
        "common::save ¦ Error: try again ¦ male@friend")]
    [InlineData(
        "t('item', { count }); t('day', { count: 2, defaultValue_one: 'Day', defaultValue_other: 'Days' })",
        "item| ¦ day|Days=Day")]
    [InlineData("t(on ? 'a' : off ? 'b' : 'c'); t('x.' + (on ? 'y' : 'z')); t?.('d')", "a ¦ b ¦ c ¦ x.y ¦ x.z ¦ d")]
    [InlineData("const KEY = 'a'; t(KEY); `${t('b')} ${`${t('c')}`}`", "a ¦ b ¦ c")]
    [InlineData("// t('no')\n/* t('no') */ \"t('no')\"; x = /t('no')['/]/g; y = a / t('a') / 2; if (a) /'/.test(b); t('b')", "a ¦ b")]
    [InlineData("function t(key) {} class A { t(key) {} } _(list).map(f); _.get(a, 'no'); curve.t(x)", "")]
    [InlineData("x = { template: '<p translate>' + 'Hi</p>' }; y = `<i title=\"${a}\">{{ 'b' | translate }}</i>`", "Hi ¦ b")]
    [InlineData("t($ => $.menu['sign-in']); t(($) => $.a, { ns: 'shop' })", "menu.sign-in ¦ shop::a")]
    public void Calls_are_found(string code, string expected)
    {
        AssertFinds("app.js", code, expected);
        File.Delete(Folder.PathOf("app.js"));
        AssertFinds("app.ts", code, expected);
    }

    [Fact]
    public void A_hook_gives_its_namespace_and_prefix_to_its_own_block() => AssertFinds(
        "app.tsx",
        """
        function A() {
          const { t } = useTranslation(['shop', 'common'], { keyPrefix: 'cart' });
          const { t: common } = useTranslation('common');
          return [t('title'), common('save'), i18n.t('global')];
        }
        function B({ t }) { return t('plain'); }
        const fixed = i18n.getFixedT(null, 'mail', 'head');
        fixed('subject');
        """,
        "shop::cart.title ¦ common::save ¦ global ¦ plain ¦ mail::head.subject");

    [Fact]
    public void A_wrapper_gives_its_namespace_to_the_component_above_it() =>
        AssertFinds("app.jsx", "const A = ({ t }) => <p>{t('a')}</p>;\nexport default withTranslation('shop')(A);", "shop::a");

    [Theory]
    [InlineData("app.js")]
    [InlineData("app.tsx")]
    public void Jsx_text_is_no_code_and_trans_gives_its_children_as_the_default(string name) => AssertFinds(
        name,
        """
        const page = <>
          <p title={t('a')} {...rest}>Don't call t('no') // at all {list.map(x => <b key={x}>{t('b')}</b>)}</p>
          <Trans i18nKey="c" ns="shop" count={n}>
            Hi <strong>you</strong>,<br/>
            see <Link to="/">{{ name }}</Link>
          </Trans>
        </>;
        """,
        "a ¦ b ¦ shop::c|=Hi <strong>you</strong>,<br/>see <5>{{name}}</5>");

    [Theory]
    [InlineData("app.ts", "const a = <Key>value; const b = size! / 2; t('a' as Key); interface I { t(key: string): string }")]
    [InlineData("app.tsx", "const f = <T,>(x: T) => x; let g: <T>(x: T) => T; useState<string>(''); <List<Row> a={t('a')} />")]
    [InlineData("app.ts", "@Component({ selector: 'x' }) class A { constructor(private translate: T) { translate!.instant('a'); } }")]
    public void Types_do_not_confuse_the_tokenizer(string name, string code) => AssertFinds(name, code, "a");

    [Fact]
    public void A_vue_component_is_read_in_its_template_and_its_script() => AssertFinds(
        "App.vue",
        """
        <template>
          <my-input :label="$t('a')" @click="say($tc('b', 2))" v-t="{ path: 'c' }" />
          <td v-if="x < 1">{{ x < 2 ? $t("d") : $t('e', { count }) }}</td>
          <i18n-t keypath="f" />
        </template>
        <script setup lang="ts">const a: string = t('g');</script>
        <docs>{{ $t('no') }}</docs>
        """,
        "a ¦ b ¦ c ¦ d ¦ e ¦ f ¦ g");

    [Theory]
    [InlineData("app.js", "t('a');\nlet = = 1;\nt('b');", "2:7")]
    [InlineData("app.ts", "t('a');\nlet x = 'open;\nt('b');", "2:9")]
    [InlineData("app.ts", "t('a');\nif (x) {\nt('b');", "2:8")]
    [InlineData("app.js", "t('a');\nt(`error.${code}`);\nt('b');", "2:3")]
    [InlineData("app.js", "const key = 'no'; t('a');\nlist.map(key => t(key));\nt('b');", "2:19")]
    public void A_fault_is_a_located_warning_and_the_rest_is_read(string name, string code, string place)
    {
        var result = Extract(name, code);

        Assert.Equal(["a", "b"], result.Messages.Select(Spell));
        Assert.Equal(place, Assert.Single(result.Diagnostics).Span.ToString());
    }

    [Fact]
    public void Notes_go_to_the_message_that_follows_them()
    {
        var result = Extract("app.js", """
            /// A verb
            gettext('a');
            gettext('b');
            // An ordinary comment
            /* TRANSLATORS: one
             * two */
            show(t('c'), t(/* translators: inside */ 'd'));
            /// <reference path="x" />
            t('e');
            """);

        Assert.Equal(
            ["A verb", "", "TRANSLATORS: one/two", "translators: inside", ""],
            result.Messages.Select(message => string.Join('/', message.Notes)));
    }

    [Fact]
    public void The_tokenizer_agrees_with_the_parser_on_real_libraries()
    {
        foreach (var file in new[] { "angular/angular.js", "angular/angular.min.js", "angular-translate/dist/angular-translate.js" })
        {
            var region = new Region(File.ReadAllText(Path.Combine(NodeClients.PathOf("angular"), "..", file)).ReplaceLineEndings("\n"), 0);
            var tokenized = ScriptTokenizer.Tokenize(region, allowsJsx: true);

            Assert.Null(tokenized.Fault);
            Assert.Equal(Strings(JavaScriptParser.Parse(region)), Strings(tokenized));
        }

        static List<(int, string)> Strings(TokenList tokens) =>
            [.. Enumerable.Range(0, tokens.Count).Select(
                index => (tokens.OffsetOf(index), tokens.ValueOf(index))).Where(token => token.Item2 is not null)];
    }
}
