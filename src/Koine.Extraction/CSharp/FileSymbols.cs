namespace Koine.Extraction;

/// <summary>What a C# or Razor file declares, and the lookups in it that depend on what other files declare.</summary>
internal sealed class FileSymbols
{
    /// <summary>String constants, under <c>Name</c> and <c>Type.Name</c>. Null for a name that has two values.</summary>
    public Dictionary<string, string?> Constants { get; } = [];

    /// <summary>Whether each variable, field, property or parameter is a localizer.</summary>
    public Dictionary<string, bool> Variables { get; } = [];

    /// <summary>The localizers that other files can see: members that are not private, and those injected for a whole folder.</summary>
    public HashSet<string> SharedLocalizers { get; } = [];

    public List<Action<ProjectSymbols>> Pending { get; } = [];

    public static void AddConstant(Dictionary<string, string?> constants, string name, string? text) =>
        constants[name] = constants.GetValueOrDefault(name, text) == text ? text : null;

    public void Declare(string name, string? type, bool isShared = false)
    {
        var isLocalizer = type is not null && type.Split('<')[0].TrimEnd('?') is var bare
            && (bare.EndsWith("Localizer", StringComparison.Ordinal) || bare.EndsWith("ResourceManager", StringComparison.Ordinal));
        Variables[name] = isLocalizer || Variables.GetValueOrDefault(name);
        if (isLocalizer && isShared)
        {
            SharedLocalizers.Add(name);
        }
    }
}
