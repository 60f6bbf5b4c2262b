namespace Koine.AspNetCore.Tests.RequestLanguage;

public class SetUpTests
{
    [Fact]
    public void A_missing_call_is_named()
    {
        using var app = TestSite.CreateBuilder().Build();
        Assert.Contains("AddRequestLanguage", Assert.Throws<InvalidOperationException>(app.UseRequestLanguage).Message);
        Assert.Contains("UseRequestLanguage", Assert.Throws<InvalidOperationException>(new DefaultHttpContext().GetLanguage).Message);
    }

    [Theory]
    [InlineData("UseRouting")]
    [InlineData("UseAuthorization")]
    public void Middleware_that_would_see_the_prefix_is_refused(string method)
    {
        var builder = TestSite.CreateBuilder();
        builder.Services.AddAuthorization().AddRequestLanguage(new LanguageSet("en"), options => options.FromUrlPrefix());
        using var app = builder.Build();
        _ = method == "UseRouting" ? app.UseRouting() : app.UseAuthorization();

        var error = Assert.Throws<InvalidOperationException>(app.UseRequestLanguage);
        Assert.EndsWith($"Move app.UseRequestLanguage() above app.{method}().", error.Message);
    }

    [Fact]
    public void Bad_options_fail_at_start_up_and_say_what_to_do()
    {
        Assert.Contains("without scheme or port", Refusal(options => options.FromDomain("https://example.de", "de")));
        Assert.Contains("add it to the LanguageSet", Refusal(options => options.FromDomain("example.it", "it")));
        Assert.Contains("Name each host once", Refusal(options => options.FromDomain("example.de", "de").FromDomain("Example.de", "en")));
        Assert.Contains("FromQuery is called twice", Refusal(options => options.FromQuery().FromQuery("hl")));
        Assert.Contains("Write it like '/api'", Refusal(options => options.WithoutLanguagePrefix("api")));
    }

    private static string Refusal(Action<RequestLanguageOptions> configure) =>
        Assert.ThrowsAny<Exception>(() => new ServiceCollection().AddRequestLanguage(new LanguageSet("en", "de"), configure)).Message;
}
