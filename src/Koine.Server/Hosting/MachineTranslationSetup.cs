using System.ClientModel;
using DeepL;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenAI;
using OpenAI.Chat;

namespace Koine.Server.Hosting;

/// <summary>Turns machine translation on if the configuration names a provider. Keys stay off the command line.</summary>
internal static class MachineTranslationSetup
{
    private const string Section = "MachineTranslation";
    private const string Prefix = $"KOINE_{Section}__";

    /// <exception cref="ServerException">A setting is missing or malformed.</exception>
    public static void AddConfiguredMachineTranslation(this IServiceCollection services, IConfiguration configuration)
    {
        var settings = configuration.GetSection(Section).GetChildren()
            .Where(setting => !string.IsNullOrWhiteSpace(setting.Value))
            .ToDictionary(setting => setting.Key, setting => setting.Value!.Trim(), StringComparer.OrdinalIgnoreCase);
        if (settings.Count == 0)
        {
            return;
        }

        // A misspelled Url would send texts to DeepL's public service.
        if (settings.Keys.Except(["Provider", "Key", "Url", "Model"], StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new ServerException($"There is no setting {Prefix}{unknown}. Use Provider, Key, Url or Model.");
        }

        IMachineTranslator translator = settings.GetValueOrDefault("Provider")?.ToUpperInvariant() switch
        {
            "DEEPL" => CreateDeepL(settings),
            "OPENAI" => CreateChat(settings),
            _ => throw new ServerException($"Machine translation needs a provider. Set {Prefix}Provider to DeepL or OpenAI."),
        };
        services.AddKoineMachineTranslation(_ => translator);
    }

    private static DeepLMachineTranslator CreateDeepL(Dictionary<string, string> settings)
    {
        var options = new DeepLClientOptions
        {
            ServerUrl = settings.TryGetValue("Url", out var url) ? ParseUrl(url).AbsoluteUri : null,
            sendPlatformInfo = false,
        };
        return new DeepLMachineTranslator(new DeepLClient(Require(settings, "Key", "the account's key"), options));
    }

    private static ChatMachineTranslator CreateChat(Dictionary<string, string> settings)
    {
        var options = new OpenAIClientOptions { Endpoint = ParseUrl(Require(settings, "Url", "the API's address, up to /v1")) };

        // A model on one's own machine asks for no key, but the client does.
        var key = new ApiKeyCredential(settings.GetValueOrDefault("Key", "none"));
        return new ChatMachineTranslator(new ChatClient(Require(settings, "Model", "the model's name"), key, options).AsIChatClient());
    }

    private static string Require(Dictionary<string, string> settings, string name, string meaning) =>
        settings.GetValueOrDefault(name) ?? throw new ServerException(
            $"Machine translation lacks a setting. Set {Prefix}{name} to {meaning}.");

    private static Uri ParseUrl(string text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
        ? url
        : throw new ServerException($"{Prefix}Url is not a web address. Give one that begins with https:// or http://.");
}
