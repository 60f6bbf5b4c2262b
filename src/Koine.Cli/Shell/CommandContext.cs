using System.CommandLine;
using System.Globalization;
using Koine.Formats;

namespace Koine.Cli;

/// <summary>What a running command has: the values of its arguments, the terminal, and koine.json.</summary>
internal sealed class CommandContext(ParseResult parsed, Terminal terminal, string? configurationPath)
{
    public Terminal Terminal => terminal;

    /// <summary>The path given with --config, if any.</summary>
    public string? ConfigurationPath => configurationPath;

    /// <summary>koine.json, read on first use; empty if there is none.</summary>
    public KoineConfiguration Configuration => field ??= ConfigurationFile.Load(configurationPath);

    public string? Get(Option<string> option) => parsed.GetValue(option) switch
    {
        "" => throw new UsageException($"{option.Name} is empty. Give it a value, or leave it out."),
        var value => value,
    };

    public string[] Get(Option<string[]> option) => parsed.GetValue(option) ?? [];

    public string[] Get(Argument<string[]> argument) => parsed.GetValue(argument) ?? [];

    public bool Get(Option<bool> option) => parsed.GetValue(option);

    public ICatalogFormat? GetFormat(Option<string> option) => Get(option) is { } name ? CatalogFormats.Get(name) : null;

    public Language? GetLanguage(Option<string> option) => Get(option) is { } tag ? ParseLanguage(option, tag) : null;

    public Language[] GetLanguages(Option<string[]> option) =>
        [.. Get(option).SelectMany(tags => tags.Split(',')).Select(tag => ParseLanguage(option, tag)).Distinct()];

    public int? GetNumber(Option<string> option, int least, int most)
    {
        if (Get(option) is not { } text)
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new UsageException($"{option.Name} takes a whole number from {least} to {most}, not '{text}'.");
    }

    /// <summary>The value of an option whose help name lists its choices, as in <c>text|json</c>.</summary>
    public string? GetChoice(Option<string> option)
    {
        var value = Get(option);
        return value is null || Array.IndexOf(option.HelpName!.Split('|'), value) >= 0
            ? value
            : throw new UsageException($"{option.Name} takes one of {option.HelpName.Replace("|", ", ")}; not '{value}'.");
    }

    public MissingText? GetMissingText(Option<string> option) => GetChoice(option) switch
    {
        null => null,
        "empty" => MissingText.Empty,
        "source" => MissingText.Source,
        "marked" => MissingText.Marked,
        _ => MissingText.Omit,
    };

    private static Language ParseLanguage(Option option, string tag) => Language.TryParse(tag, out var language)
        ? language
        : throw new UsageException($"{option.Name} takes a language tag such as de, pt-BR or zh_Hans, not '{tag}'.");
}
