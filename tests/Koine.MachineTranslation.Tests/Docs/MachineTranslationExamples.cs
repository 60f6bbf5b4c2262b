using System.Net;
using System.Security.Claims;
using DeepL;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.AI;

namespace Koine.MachineTranslation.Tests.Docs;

public class MachineTranslationExamples
{
    [Fact]
    public void Set_up_with_a_chat_client()
    {
        var services = new ServiceCollection();
        var local = new OpenAI.OpenAIClientOptions { Endpoint = new Uri("http://127.0.0.1/v1") };
        services.AddSingleton(
            new OpenAI.Chat.ChatClient("some-model", new System.ClientModel.ApiKeyCredential("key"), local).AsIChatClient());

        services.AddKoineMachineTranslation(provider => new ChatMachineTranslator(
            provider.GetRequiredService<IChatClient>(),
            new ChatOptions { Instructions = "Address the reader informally." }));

        using var built = services.BuildServiceProvider();
        Assert.Equal("some-model", built.GetRequiredService<IMachineTranslationService>().Name);
    }

    [Fact]
    public async Task Translate_this()
    {
        await using var deepL = new DeepLService();
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var services = builder.Services.AddRouting().Configure<MachineTranslationOptions>(options => options.TextsPerCallerPerMinute = 1);
        var key = LoopbackService.Key;
        var clientOptions = new DeepLClientOptions { ServerUrl = deepL.Url };

        services.AddKoineMachineTranslation(_ => new DeepLMachineTranslator(new DeepLClient(key, clientOptions)));

        await using var app = builder.Build();
        string[] reviews = ["Quiet rooms", "Good food"];
        var languages = new LanguageSet("de");

        app.MapGet("/reviews/{id}/translation", async (int id, IUserTextTranslator translator, ClaimsPrincipal user) =>
        {
            try
            {
                return Results.Ok(await translator.TranslateAsync(reviews[id], languages.Current, user.Identity?.Name ?? "guests"));
            }
            catch (MachineTranslationException error)
            {
                return Results.Problem(error.Message, statusCode: error is MachineTranslationLimitException ? 429 : 502);
            }
        });

        var token = TestContext.Current.CancellationToken;
        await app.StartAsync(token);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };
        var answers =
            await Task.WhenAll(client.GetAsync("/reviews/0/translation", token), client.GetAsync("/reviews/1/translation", token));
        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.TooManyRequests], answers.Select(answer => answer.StatusCode).Order());
        Assert.Contains(
            "\"translatedBy\":\"DeepL\"",
            await answers.Single(answer => answer.IsSuccessStatusCode).Content.ReadAsStringAsync(token));
    }
}
