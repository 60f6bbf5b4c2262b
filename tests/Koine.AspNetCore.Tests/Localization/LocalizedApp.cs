using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Tests.Localization;

/// <summary>Has RESX files, in Resources/Localization. Like every sample translation in these tests, they are model-written.</summary>
public sealed class Shop;

/// <summary>Has no RESX files.</summary>
public sealed class Checkout;

/// <summary>A started host with Koine's localizers.</summary>
public sealed class LocalizedApp(IHost host, LogBook log) : IAsyncDisposable
{
    public IServiceProvider Services => host.Services;

    public IReadOnlyList<string> Log => log.Lines;

    public IStringLocalizer<Checkout> Text => For<Checkout>();

    public IHtmlLocalizer<Checkout> Html => Services.GetRequiredService<IHtmlLocalizer<Checkout>>();

    public static async Task<LocalizedApp> StartAsync(Action<KoineLocalizationOptions> configure, Action<IServiceCollection> more = null)
    {
        var log = new LogBook();
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Logging.AddProvider(log);
        builder.Services.AddLocalization(options => options.ResourcesPath = "Resources").AddKoineLocalization(configure);
        more?.Invoke(builder.Services);
        var host = builder.Build();
        await host.StartAsync();
        return new LocalizedApp(host, log);
    }

    public static T In<T>(string language, Func<T> read)
    {
        using var scope = new LanguageScope(language);
        return read();
    }

    public static string Po(string language, string entries) => $"""
        msgid ""
        msgstr ""
        "Content-Type: text/plain; charset=UTF-8\n"
        "Language: {language}\n"
        "Plural-Forms: {PluralForms.For(Language.Parse(language))}\n"

        {entries}

        """;

    public IStringLocalizer<T> For<T>() => Services.GetRequiredService<IStringLocalizer<T>>();

    public string Read(string language, string key) => In(language, () => Text[key].Value);

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await ((IAsyncDisposable)host).DisposeAsync();
    }
}
