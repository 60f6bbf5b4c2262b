using System.Text.Json;
using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

/// <summary>The libraries from npm, unmodified, against a running server.</summary>
public class RealClientTests
{
    [Fact]
    public async Task Angular_translate_loads_nested_keys_with_placeholders_and_fallback()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en", """{"LOGIN_PAGE": {"HELLO": "Hello {{name}}", "HELP": "Help"}}""");
        await site.ImportAsync("language=de", """{"LOGIN_PAGE": {"HELLO": "Grüß dich, {{name}}", "HELP": ""}}""");
        const string Body =
            """<p translate="LOGIN_PAGE.HELLO" translate-values="{name: 'Welt'}"></p><p>{{'LOGIN_PAGE.HELP' | translate}}</p>""";

        var texts = await NodeClients.RunAsync(
            "angular-translate-loader-static-files",
            "load-angular-translate.js",
            new { Bundles = $"{site.Origin}/bundles/shop", Language = "de_DE", Body });

        Assert.Equal(["Grüß dich, Welt", "Help"], texts.Deserialize<string[]>());
    }

    [Theory]
    [InlineData("ru")]
    [InlineData("ru_RU")]
    [InlineData("ru-RU")]
    public async Task Angular_gettext_loads_plurals_and_contexts(string language)
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=ru&format=po", """
            msgid ""
            msgstr "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

            msgid "{{$count}} file"
            msgid_plural "{{$count}} files"
            msgstr[0] "{{$count}} файл"
            msgstr[1] "{{$count}} файла"
            msgstr[2] "{{$count}} файлов"

            msgid "{{$count}} day"
            msgid_plural "{{$count}} days"
            msgstr[0] ""
            msgstr[1] ""
            msgstr[2] ""

            msgctxt "verb"
            msgid "Open"
            msgstr "Открыть"
            """);
        static string Count(int number, string noun) =>
            $$$"""<p translate translate-n="{{{number}}}" translate-plural="{{$count}} {{{noun}}}s">{{$count}} {{{noun}}}</p>""";
        var body = Count(21, "file") + Count(3, "file") + Count(5, "file") + Count(5, "day")
            + """<p translate translate-context="verb">Open</p>""";

        var texts = await NodeClients.RunAsync(
            "angular-gettext",
            "load-angular-gettext.js",
            new { Bundles = $"{site.Origin}/bundles/shop", language, body });

        Assert.Equal(["21 файл", "3 файла", "5 файлов", "5 days", "Открыть"], texts.Deserialize<string[]>());
    }

    [Fact]
    public async Task I18next_loads_namespaces_and_plurals_and_reports_missing_keys()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en&namespace=translation", """
            {"file_one": "{{count}} file", "file_other": "{{count}} files", "day_one": "{{count}} day", "day_other": "{{count}} days"}
            """);
        await site.ImportAsync("language=ru&namespace=translation", """
            {"file_one": "{{count}} файл", "file_few": "{{count}} файла", "file_many": "{{count}} файлов", "day_few": "{{count}} дня"}
            """);
        await site.ImportAsync("language=ru&namespace=checkout", """{"pay": {"now": "Оплатить {{sum}}"}}""");
        object[] calls =
        [
            new { Key = "file", Options = new { Count = 22 } },
            new { Key = "day", Options = new { Count = 3 } },
            new { Key = "checkout:pay.now", Options = new { Sum = 5 } },
            new { Key = "checkout:pay.later", Options = new { DefaultValue = "Pay later" } },
        ];

        var texts = await NodeClients.RunAsync(
            "i18next-http-backend",
            "load-i18next.js",
            new { site.Origin, Token = "ReportMissing", Language = "ru-RU", calls });

        var reported = await site.SendAsync($"GET {Shop}/keys?tag=missing");
        Assert.Equal(["22 файла", "3 days", "Оплатить 5", "Pay later"], texts.Deserialize<string[]>());
        Assert.Single(reported.Json["items"].AsArray());
        Assert.Equal(("checkout", "pay.later"), (reported["items.0.namespace"], reported["items.0.path"]));
        Assert.Equal(("Pay later", "draft"), (reported["items.0.translations.en.text"], reported["items.0.translations.en.state"]));
    }

    [Fact]
    public async Task I18next_reports_the_forms_of_a_missing_plural_whose_name_is_no_text()
    {
        await using var site = await StartAsync();
        await site.ImportAsync("language=en&namespace=translation", """{"title": "Shop"}""");
        object[] calls = [new { Key = "cart.items", Options = new { Count = 2 } }];

        await NodeClients.RunAsync(
            "i18next-http-backend",
            "load-i18next.js",
            new { site.Origin, Token = "ReportMissing", Language = "en", calls });

        var reported = (await site.SendAsync($"GET {Shop}/keys?tag=missing")).Json["items"].AsArray();
        Assert.Equal(["cart.items_one", "cart.items_other"], reported.Select(key => (string)key["name"]).Order());
        Assert.All(reported, key => Assert.Empty(key["translations"].AsObject()));
    }

    [Fact]
    public async Task Vue_i18n_renders_plurals_from_its_own_files_and_from_the_api()
    {
        await using var site = await StartAsync();
        await site.ImportAsync(
            "language=en&format=vue-i18n",
            """{"cart": {"apples": "no apples | one apple | {count} apples", "hi": "Hi {name}"}}""");
        await site.ImportAsync("language=de&format=vue-i18n", """{"cart": {"apples": "keine Äpfel | ein Apfel | {count} Äpfel"}}""");
        await site.SendAsync(
            $"POST {Shop}/keys",
            """{"name": "days", "translations": {"de": {"plurals": {"one": "ein Tag", "other": "{n} Tage"}}}}""");
        const string Template =
            "<p>{{ $t('cart.apples', 0) }}; {{ $t('cart.apples', 7) }}; {{ $t('days', 1) }}; {{ $t('cart.hi', {name: 'Welt'}) }}</p>";

        var page = await NodeClients.RunAsync(
            "vue-i18n",
            "load-vue-i18n.js",
            new { Bundles = $"{site.Origin}/bundles/shop", Language = "de", Template });

        Assert.Equal("<p>keine Äpfel; 7 Äpfel; ein Tag; Hi Welt</p>", (string)page);
    }
}
