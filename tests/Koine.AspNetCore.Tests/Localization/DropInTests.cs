using System.Globalization;
using Microsoft.Extensions.Localization;
using static Koine.AspNetCore.Tests.Localization.LocalizedApp;

namespace Koine.AspNetCore.Tests.Localization;

public class DropInTests
{
    private static readonly string[] Keys = ["Title", "title", "Total", "Braces", "Suffix", "Sign in", "Files_one", "Nobody has {0}", ""];

    [Theory]
    [InlineData("")]
    [InlineData("en-US")]
    [InlineData("de")]
    [InlineData("de-AT")]
    [InlineData("de-CH")]
    [InlineData("zh-CN")]
    [InlineData("zh-TW")]
    [InlineData("fr")]
    public async Task Compiled_RESX_reads_as_it_does_through_the_framework(string culture)
    {
        await using var app = await StartAsync(_ => { });
        await using var plain = new ServiceCollection().AddLogging().AddLocalization(options => options.ResourcesPath = "Resources")
            .BuildServiceProvider();
        CultureInfo.CurrentUICulture = new CultureInfo(culture);
        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");

        Assert.Equal(ReadAll(plain.GetRequiredService<IStringLocalizer<Shop>>()), ReadAll(app.For<Shop>()));

        static IEnumerable<(string, string, bool)> ReadAll(IStringLocalizer localizer) =>
            Keys.SelectMany(key => new[] { localizer[key], localizer[key, 1234.5, "x"] })
                .Select(text => (text.Name, text.Value, text.ResourceNotFound));
    }

    [Fact]
    public async Task All_strings_are_listed_with_and_without_fallback()
    {
        await using var app = await StartAsync(_ => { });

        var own = In("de-AT", () => app.For<Shop>().GetAllStrings(includeParentCultures: false).ToList());
        var all = In("de-AT", () => app.For<Shop>().GetAllStrings().ToDictionary(text => text.Name, text => text.Value));

        Assert.Equal("Geschäft", Assert.Single(own).Value);
        Assert.Equal(("Geschäft", "Anmelden", "{{{0}}}"), (all["Title"], all["Sign in"], all["Braces"]));
    }

    [Fact]
    public async Task RESX_keys_with_category_suffixes_are_plural_forms()
    {
        await using var app = await StartAsync(_ => { });

        Assert.Equal("1 Datei", In("de", () => app.For<Shop>().Plural(1, "Files").Value));
        Assert.Equal("2 files", In("ja", () => app.For<Shop>().Plural(2, "Files").Value));
    }

    [Fact]
    public async Task A_lookup_allocates_nothing()
    {
        await using var app = await StartAsync(_ => { });
        var localizer = app.For<Shop>();
        using var german = new LanguageScope("de-AT");
        LookUpAll();

        var before = GC.GetAllocatedBytesForCurrentThread();
        LookUpAll();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void LookUpAll()
        {
            foreach (var key in Keys)
            {
                _ = localizer[key];
            }
        }
    }

    [Fact]
    public async Task Koine_serves_whether_it_is_added_before_or_after_the_framework()
    {
        await using var services = new ServiceCollection().AddKoineLocalization().AddLocalization().BuildServiceProvider();

        Assert.Equal("2 days", services.GetRequiredService<IStringLocalizer<Checkout>>().Plural(2, "{0} day", "{0} days"));
    }

    [Fact]
    public async Task Without_Koine_the_extensions_name_the_missing_call()
    {
        await using var services = new ServiceCollection().AddLogging().AddLocalization().BuildServiceProvider();

        var error = Assert.Throws<InvalidOperationException>(
            () => services.GetRequiredService<IStringLocalizer<Shop>>().Plural(2, "Files"));

        Assert.Contains("AddKoineLocalization", error.Message);
    }
}
