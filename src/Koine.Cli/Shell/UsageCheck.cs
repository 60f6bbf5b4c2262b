using System.CommandLine;
using System.CommandLine.Parsing;

namespace Koine.Cli;

/// <summary>Turns a command line that does not parse into one short message.</summary>
internal static class UsageCheck
{
    public static void ThrowIfWrong(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var problem = command is KoineCommand ? FindUnknownOption(parsed) ?? FirstError(parsed) : DescribeMissingCommand(parsed);
        if (problem is not null)
        {
            throw new UsageException($"{problem} See '{FullName(parsed.CommandResult)} --help'.");
        }
    }

    private static string? FirstError(ParseResult parsed) => parsed.Errors.Count > 0 ? parsed.Errors[0].Message : null;

    // A list of paths would swallow a mistyped option, and the run would go ahead without it.
    private static string? FindUnknownOption(ParseResult parsed)
    {
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token is { Type: TokenType.Argument, Value: ['-', not (>= '0' and <= '9'), ..] })
            {
                var names = parsed.CommandResult.Command.Options.SelectMany(option => option.Aliases.Prepend(option.Name))
                    .Where(name => name.StartsWith("--", StringComparison.Ordinal));
                return $"There is no option {token.Value}.{Suggest(token.Value, names)}";
            }
        }

        return null;
    }

    private static string DescribeMissingCommand(ParseResult parsed)
    {
        var names = parsed.CommandResult.Command.Subcommands.Select(command => command.Name).ToList();
        return parsed.UnmatchedTokens is [var typed, ..]
            ? $"There is no {(typed.StartsWith('-') ? "option" : "command")} '{typed}'.{Suggest(typed, names)}"
            : $"Name a command: {string.Join(", ", names)}.";
    }

    // A typing error adds, drops or changes a letter or two, or swaps them, so few letters are in one word and not the other.
    private static string Suggest(string typed, IEnumerable<string> names)
    {
        int Difference(string name) => name.Union(typed).Sum(letter => Math.Abs(name.Count(letter) - typed.Count(letter)));

        var nearest = names
            .Where(name => Difference(name) <= 2 || name.Contains(typed.TrimStart('-'), StringComparison.Ordinal))
            .MinBy(Difference);
        return nearest is null ? "" : $" Did you mean {nearest}?";
    }

    private static string FullName(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{FullName(parent)} {result.Command.Name}" : result.Command.Name;
}
