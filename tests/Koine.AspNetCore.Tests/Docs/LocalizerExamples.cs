using Koine.AspNetCore.Tests.Localization;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Tests.Docs;

public sealed class LocalizerExamples : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Calls()
    {
        _folder.Write("Locales/de.po", LocalizedApp.Po("de", "msgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"Öffnen\""));
        var builder = CreateBuilder();

        builder.Services.AddKoineLocalization(options => options.FromFiles("Locales"));

        using var host = builder.Build();
        using var german = new LanguageScope("de");
        var text = host.Services.GetRequiredService<IStringLocalizer<Checkout>>();

        string total = text["Total: {0:N2}", 12.5];
        string files = text.Plural(3, "{0} file", "{0} files");
        string greeting = text.Format("Hello, {name}", ("name", "Ann"));
        string open = text.InContext("verb")["Open"];

        Assert.Equal(("Total: 12,50", "3 files", "Hello, Ann", "Öffnen"), (total, files, greeting, open));
    }

    [Fact]
    public async Task Store()
    {
        var builder = CreateBuilder();
        var connection = $"Data Source={_folder.PathOf("shop.db")};Pooling=False";

        builder.Services.AddKoineStrings(database => database.UseSqlite(connection));
        builder.Services.AddKoineLocalization(options => options.FromStore("shop", store =>
        {
            store.DefaultsFromResources(typeof(Shop).Assembly);
            store.Default("cart.empty", "Your cart is empty.");
            store.CollectMissing = builder.Environment.IsDevelopment();
        }));

        using var host = builder.Build();
        await host.StartAsync();
        Assert.Equal("Your cart is empty.", host.Services.GetRequiredService<IStringLocalizer<Checkout>>()["cart.empty"]);
        await host.StopAsync();
    }

    [Fact]
    public void Server()
    {
        var builder = CreateBuilder();
        var address = new Uri("http://127.0.0.1:5646");

        builder.Services.AddKoineLocalization(options => options.FromServer(address, "shop", server =>
        {
            server.Token = builder.Configuration["Koine:Token"];
            server.Release = "current";
            server.CopyFolder = "translations";
        }));
        builder.Services.AddKoineLocalization(options => options.MarkMissing = builder.Environment.IsDevelopment());

        // The host is not started, so no request is sent.
        using var host = builder.Build();
        Assert.Equal("[MISSING] Cart", host.Services.GetRequiredService<IStringLocalizer<Checkout>>()["Cart"]);
    }

    private HostApplicationBuilder CreateBuilder() =>
        Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = _folder.Root, EnvironmentName = Environments.Development });
}
