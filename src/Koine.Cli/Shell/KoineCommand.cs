using System.CommandLine;

namespace Koine.Cli;

/// <summary>A subcommand. To add one, derive from this in a folder under Commands, and list it in <see cref="KoineTool"/>.</summary>
/// <remarks>
/// Every command is constructed on every run, and .NET loads an assembly when a method or field first names one of its types.
/// So constructors and fields name nothing heavy; that waits for <see cref="Run"/>. Options are texts and flags, which
/// <see cref="CommandContext"/> converts, since each other option type would have to be compiled at every start.
/// </remarks>
internal abstract class KoineCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines that --help shows.</summary>
    public abstract string Examples { get; }

    /// <exception cref="UsageException">The arguments are wrong.</exception>
    /// <exception cref="CatalogException">A file cannot be read or written.</exception>
    public abstract ExitStatus Run(CommandContext context);

    public Option<string> AddText(string name, string valueName, string description, params string[] aliases) =>
        AddOption(new Option<string>(name, aliases) { Description = description, HelpName = valueName });

    /// <summary>Adds an option that may be repeated.</summary>
    public Option<string[]> AddTexts(string name, string valueName, string description, params string[] aliases) =>
        AddOption(new Option<string[]>(name, aliases) { Description = description, HelpName = valueName });

    public Option<bool> AddFlag(string name, string description, params string[] aliases) =>
        AddOption(new Option<bool>(name, aliases) { Description = description });

    /// <summary>Adds an argument that takes any number of values.</summary>
    public Argument<string[]> AddPaths(string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };
        Arguments.Add(argument);
        return argument;
    }

    private T AddOption<T>(T option)
        where T : Option
    {
        Options.Add(option);
        return option;
    }
}
