using Koine.MachineTranslation.Tests;
using Koine.Server.Hosting;
using Microsoft.Extensions.Configuration;

namespace Koine.Server.Tests;

public class MachineTranslationTests
{
    [Fact]
    public async Task It_is_off_by_default()
    {
        await using var server = await TestServer.StartAsync();

        Assert.Null(server.Server.Services.GetService<IMachineTranslationService>());
    }

    [Fact]
    public async Task Each_provider_is_reached_with_its_settings()
    {
        await using var deepL = new DeepLService();
        await using var chat = new ChatService();
        var unit = new Unit { Id = "1", Key = new MessageKey("greeting"), Source = "Hello {name}" };

        foreach (var settings in (string[])[$"Provider=deepl Url={deepL.Url}", $"Provider=OpenAI Url={chat.Url}/v1 Model=test-model"])
        {
            await using var services = Configure($"{settings} Key={LoopbackService.Key}").BuildServiceProvider();
            var text = await services.GetRequiredService<IMachineTranslationService>()
                .SuggestAsync(unit, Language.Parse("en"), Language.Parse("de"), null, TestContext.Current.CancellationToken);
            Assert.Equal("HELLO {name}", text.Text);
        }

        Assert.Equal((1, 1), (deepL.Requests, chat.Requests));
    }

    [Theory]
    [InlineData("Key=k", "__Provider")]
    [InlineData("Provider=other", "DeepL or OpenAI")]
    [InlineData("Provider=DeepL", "__Key")]
    [InlineData("Provider=DeepL Key=k Uri=http://127.0.0.1", "no setting")]
    [InlineData("Provider=OpenAI Model=m Url=localhost:8080", "not a web address")]
    [InlineData("Provider=OpenAI Url=http://127.0.0.1/v1", "__Model")]
    public void A_wrong_setting_is_named(string settings, string words) =>
        Assert.Contains(words, Assert.Throws<ServerException>(() => Configure(settings)).Message);

    private static ServiceCollection Configure(string settings)
    {
        var values = settings.Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => $"MachineTranslation:{pair[0]}", pair => pair[1]);
        var services = new ServiceCollection();
        services.AddConfiguredMachineTranslation(new ConfigurationBuilder().AddInMemoryCollection(values).Build());
        return services;
    }
}
