namespace Koine.Strings.Storage;

/// <summary>Keeps a list in one column with a line break around each item, so that SQL can look for a whole item.</summary>
internal static class Lines
{
    public static string? Join(IReadOnlyCollection<string>? items) => items is { Count: > 0 } ? Enclose(string.Join('\n', items)) : null;

    public static string[] Split(string? column) => column is null ? [] : column[1..^1].Split('\n');

    public static string Enclose(string item) => $"\n{item}\n";
}
