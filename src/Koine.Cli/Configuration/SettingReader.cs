using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.Cli;

/// <summary>Turns the words of koine.json and of options into values, and says where a wrong one stands.</summary>
internal sealed class SettingReader(KoineConfiguration configuration)
{
    /// <summary>The position of a word among choices such as <c>error|warning</c>.</summary>
    /// <param name="setting">A path in koine.json, or an option with its dashes.</param>
    /// <param name="word">What was given.</param>
    /// <param name="choices">What may be given.</param>
    public int Choose(string setting, string? word, string choices) =>
        Array.IndexOf(choices.Split('|'), word?.ToLowerInvariant()) is >= 0 and var index
            ? index
            : throw Wrong(setting, $"takes one of {choices.Replace("|", ", ")}; not '{word}'.");

    public bool Flag(string setting, JsonNode? value, bool otherwise) => value?.GetValueKind() switch
    {
        null => otherwise,
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => throw Wrong(setting, "takes true or false."),
    };

    public double? Number(string setting, JsonNode? value, int least, int most) => value is null ? null
        : value is JsonValue scalar && scalar.TryGetValue(out double number) && number >= least && number <= most ? number
        : throw Wrong(setting, $"takes a number from {least} to {most}.");

    public List<string> Texts(string setting, List<string>? texts) =>
        texts?.Exists(string.IsNullOrEmpty) == true ? throw Wrong(setting, "has an empty item. Remove it.") : texts ?? [];

    /// <summary>Paths that start at the current folder.</summary>
    public string[] Paths(string setting, List<string>? paths) => [.. Texts(setting, paths).ConvertAll(configuration.Resolve)];

    public string? Path(string setting, string? path) => path is null ? null : Paths(setting, [path])[0];

    public Exception Wrong(string setting, string fault) => setting.StartsWith('-')
        ? new UsageException($"{setting} {fault}")
        : new CatalogException(DiagnosticKind.Syntax, $"'{setting}' {fault}", configuration.FilePath);
}
