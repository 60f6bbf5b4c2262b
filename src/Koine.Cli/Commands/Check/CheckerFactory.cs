using System.Reflection;
using System.Text.Json.Nodes;
using Koine.Checks;

namespace Koine.Cli.Commands;

/// <summary>Makes the checker that koine.json and the options ask for.</summary>
internal static class CheckerFactory
{
    // In the order of DiagnosticSeverity and MessageSyntax.
    private const string Severities = "info|warning|error|off";
    private const string Syntaxes = "plain|dotnet|named|double-brace|printf|icu|vue-i18n";

    public static Checker Create(CheckSettings settings, SettingReader reader, string[] ruleOptions, string[] plugins)
    {
        var seconds = reader.Number("check.patternSeconds", settings.PatternSeconds, 1, 3600);
        var ratio = reader.Number("check.maxLengthRatio", settings.MaxLengthRatio, 1, 1000);
        var options = new CheckOptions
        {
            Severities = ReadSeverities(settings, reader, ruleOptions),
            Rules = [.. plugins.SelectMany(LoadRules)],
            Syntax = settings.Syntax is null ? null : (MessageSyntax)reader.Choose("check.syntax", settings.Syntax, Syntaxes),
            MaxLength = (int?)reader.Number("check.maxLength", settings.MaxLength, 1, int.MaxValue),
            ForbiddenPatterns = settings.Forbidden?.ConvertAll(forbidden => ReadForbidden(forbidden, reader)) ?? [],
            KeyPattern = settings.KeyPattern,
            KeyOrder = settings.KeyOrder is null
                ? null
                : (KeyOrder)reader.Choose("check.keyOrder", settings.KeyOrder, "alphabetical|source"),
            Indent = settings.Indent is { } indent ? ReadIndent(indent, reader) : null,
            Limits = seconds is null ? Limits.Default : new Limits { PatternTimeout = TimeSpan.FromSeconds(seconds.Value) },
        };
        try
        {
            return new Checker(options with { MaxLengthRatio = ratio ?? options.MaxLengthRatio });
        }
        catch (ArgumentException error)
        {
            var isFromOption = ruleOptions.Any(option => error.Message.Contains($"'{option.Split('=')[0]}'", StringComparison.Ordinal));
            throw reader.Wrong(isFromOption ? "--rule" : "check", $"is wrong. {error.Message}");
        }
    }

    private static Dictionary<string, DiagnosticSeverity?> ReadSeverities(
        CheckSettings settings,
        SettingReader reader,
        string[] ruleOptions)
    {
        DiagnosticSeverity? Read(string setting, string word) =>
            (DiagnosticSeverity)reader.Choose(setting, word, Severities) is <= DiagnosticSeverity.Error and var severity ? severity : null;

        var severities = new Dictionary<string, DiagnosticSeverity?>();
        foreach (var (rule, word) in settings.Rules ?? [])
        {
            severities[rule] = Read($"check.rules.{rule}", word);
        }

        foreach (var option in ruleOptions)
        {
            var halves = option.Split('=') is [_, _] pair
                ? pair
                : throw reader.Wrong("--rule", $"takes a pair such as extra-key=off, not '{option}'.");
            severities[halves[0]] = Read("--rule", halves[1]);
        }

        return severities;
    }

    private static ForbiddenPattern ReadForbidden(CheckSettings.ForbiddenSetting? forbidden, SettingReader reader)
    {
        Language? language = null;
        if (forbidden?.Pattern is null or "" || (forbidden.Language is not null && !Language.TryParse(forbidden.Language, out language)))
        {
            throw reader.Wrong("check.forbidden", "needs a 'pattern' in each item, and any 'language' must be a tag such as fr.");
        }

        return new ForbiddenPattern(forbidden.Pattern, forbidden.Message)
        {
            Language = language,
            IsCaseSensitive = reader.Flag("check.forbidden.caseSensitive", forbidden.CaseSensitive, otherwise: false),
            ExemptKeys = reader.Texts("check.forbidden.exemptKeys", forbidden.ExemptKeys),
        };
    }

    private static string ReadIndent(JsonNode indent, SettingReader reader) => indent.ToString() switch
    {
        "tab" or "\t" => "\t",
        [>= '1' and <= '8' and var digit] => new string(' ', digit - '0'),
        _ => throw reader.Wrong("check.indent", "takes a number of spaces from 1 to 8, or \"tab\"."),
    };

    // Only the command line can name a plugin, so that checking someone's repository never runs its code.
    private static List<CheckRule> LoadRules(string path)
    {
        try
        {
            var rules = Assembly.LoadFrom(Path.GetFullPath(path)).GetExportedTypes()
                .Where(type => type.IsSubclassOf(typeof(CheckRule)) && !type.IsAbstract && type.GetConstructor([]) is not null)
                .Select(type => (CheckRule)Activator.CreateInstance(type)!)
                .ToList();
            return rules.Count > 0
                ? rules
                : throw new UsageException(
                    $"{path} has no rule. Add a public class that derives from MessageRule or CatalogRule, "
                    + "with a constructor without parameters.");
        }
        catch (Exception error)
            when (error is IOException or BadImageFormatException or ArgumentException or TargetInvocationException or TypeLoadException)
        {
            throw new UsageException($"{path} cannot be loaded as a plugin. {(error.InnerException ?? error).Message.Trim()}");
        }
    }
}
