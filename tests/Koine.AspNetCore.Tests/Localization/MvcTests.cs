using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Koine.AspNetCore.Tests.Localization;

public class Order
{
    [Required(ErrorMessage = "Enter {0}.")]
    public string Name { get; set; }

    [Display(Name = "Quantity")]
    [Range(1, 9)]
    public int Count { get; set; }
}

public class EveryDefaultMessage
{
    [Required]
    public string Required { get; set; }

    [StringLength(1)]
    [MaxLength(1)]
    [RegularExpression("x{3}")]
    public string TooLong { get; set; } = "ab";

    [StringLength(9, MinimumLength = 3)]
    [MinLength(3)]
    [Compare(nameof(TooLong))]
    [EmailAddress]
    public string TooShort { get; set; } = "a";

    [Range(1, 9)]
    public int Inclusive { get; set; }

    [Range(0, 9, MinimumIsExclusive = true)]
    public int Exclusive { get; set; }
}

public sealed class MvcTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_view_with_its_own_RESX_renders_as_it_does_without_Koine()
    {
        await using var before = await TestSite.StartAsync(Build(withKoine: false));
        await using var after = await TestSite.StartAsync(Build(withKoine: true));

        foreach (var url in new[] { "/Localized/Existing?lang=en", "/Localized/Existing?lang=de" })
        {
            Assert.Equal((await before.GetAsync(url)).Body, (await after.GetAsync(url)).Body);
        }

        Assert.Contains("""<a href="/de/agb" class="x">AGB</a>, &lt;Ann&gt;.""",
            (await after.GetAsync("/Localized/Existing?lang=de")).Body);
    }

    [Fact]
    public async Task The_tag_helper_translates_content_with_contexts_plurals_and_arguments()
    {
        _folder.Write("de.po", LocalizedApp.Po("de", """
            msgid "Your cart"
            msgstr "Dein Korb"

            msgctxt "verb"
            msgid "Open"
            msgstr "Öffnen"

            msgid "One item"
            msgid_plural "{count} items"
            msgstr[0] "Ein Ding"
            msgstr[1] "{count} Dinge"

            msgid "Search"
            msgstr "\"><script>"
            """));
        _folder.Write("Pages.Localized.Tags.de.json", """{"greeting": "Hallo, <b>{userName}</b>"}""");
        await using var site = await TestSite.StartAsync(Build(withKoine: true));

        Assert.Equal(
            """
            <h1 class="top">Dein Korb</h1>
            <button>Öffnen</button>
            <p>3 Dinge</p>
            <p>Hallo, <b>&lt;Ann&gt;</b></p>
            <input title="&quot;>&lt;script&gt;">
            <p>Ein Ding</p>
            """,
            (await site.GetAsync("/Localized/Tags?lang=de")).Body.Trim());
        Assert.Contains("<p>3 items</p>\n<p>Hello, <b>&lt;Ann&gt;</b></p>", (await site.GetAsync("/Localized/Tags?lang=en")).Body);
    }

    [Fact]
    public async Task Validation_messages_are_translated_the_default_ones_too()
    {
        await using var app = Build(withKoine: true);

        Assert.Equal(["Gib Name ein.", "Menge muss zwischen 1 und 9 liegen."], LocalizedApp.In("de", () => Validate(app, new Order())));
    }

    [Fact]
    public async Task Untranslated_default_messages_read_as_they_do_without_Koine()
    {
        await using var before = Build(withKoine: false);
        await using var after = Build(withKoine: true);

        var expected = Validate(before, new EveryDefaultMessage());

        Assert.Equal(10, expected.Count);
        Assert.Equal(expected, Validate(after, new EveryDefaultMessage()));
    }

    private static List<string> Validate(WebApplication app, object model)
    {
        var context = new ActionContext { HttpContext = new DefaultHttpContext { RequestServices = app.Services } };
        app.Services.GetRequiredService<IObjectModelValidator>().Validate(context, validationState: null, prefix: "", model);
        return [.. context.ModelState.Values.SelectMany(entry => entry.Errors).Select(error => error.ErrorMessage).Order()];
    }

    private WebApplication Build(bool withKoine)
    {
        var builder = TestSite.CreateBuilder();
        builder.Services.AddRequestLanguage(new LanguageSet("en", "de"));
        builder.Services.AddRazorPages()
            .AddViewLocalization(options => options.ResourcesPath = "Resources")
            .AddDataAnnotationsLocalization();
        if (withKoine)
        {
            builder.Services.AddKoineLocalization(options => options.FromFiles(_folder.Root, reloadOnChange: false));
        }

        var app = builder.Build();
        app.UseRequestLanguage();
        app.MapRazorPages();
        return app;
    }
}
