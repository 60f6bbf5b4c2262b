using System.Globalization;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The words after <c>translations</c>. They are few enough not to burden every application with a parsing library.</summary>
internal sealed class CommandArguments
{
    private static readonly string[] Switches = ["--dry-run", "--overwrite", "--empty-is-missing", "--help", "-h"];
    private static readonly string[] Options = ["--type", "--batch-size", "--name", "--language", "--populate", "--style"];

    private readonly List<(string Name, string Value)> _options = [];

    public CommandArguments(IEnumerable<string> arguments)
    {
        var rest = new Queue<string>(arguments);
        while (rest.TryDequeue(out var argument))
        {
            var (name, value) = argument.Split('=', 2) is [var left, var right] ? (left, right) : (argument, null);
            if (Options.Contains(name))
            {
                _options.Add(
                    (name, value ?? (rest.TryDequeue(out var next) ? next : throw new ArgumentException($"{name} needs a value."))));
            }
            else if (Switches.Contains(argument))
            {
                _options.Add((argument, ""));
            }
            else
            {
                Words.Add(
                    argument.StartsWith('-')
                        ? throw new ArgumentException($"There is no option {argument}. See 'translations --help'.")
                        : argument);
            }
        }
    }

    /// <summary>The command and its operands.</summary>
    public List<string> Words { get; } = [];

    public static T Choice<T>(string text)
        where T : struct, Enum
    {
        var name = text.Replace("-", "", StringComparison.Ordinal);
        return Enum.GetValues<T>().Cast<T?>().FirstOrDefault(choice => choice.ToString()!.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"'{text}' is not one of {string.Join(", ", Enum.GetNames<T>())}.");
    }

    public bool Has(string name) => _options.Exists(option => option.Name == name);

    public string? Value(string name) => _options.FindLast(option => option.Name == name).Value;

    public MaintenanceOptions ToOptions(IProgress<MaintenanceProgress> progress) => new()
    {
        DryRun = Has("--dry-run"),
        Overwrite = Has("--overwrite"),
        EntityTypes = [.. _options.Where(option => option.Name == "--type").Select(option => option.Value)],
        BatchSize = int.TryParse(Value("--batch-size") ?? "1000", CultureInfo.InvariantCulture, out var size)
            ? size
            : throw new ArgumentException("--batch-size needs a whole number."),
        Progress = progress,
    };
}
