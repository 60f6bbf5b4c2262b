namespace Koine.Extraction;

/// <summary>What all C# and Razor files declare. Names are matched as written; nothing is compiled.</summary>
internal sealed class ProjectSymbols
{
    public ProjectSymbols(FileScan[] scans)
    {
        foreach (var scan in scans)
        {
            if (scan.Symbols is not { } symbols)
            {
                continue;
            }

            Localizers.UnionWith(symbols.SharedLocalizers);
            foreach (var (name, text) in symbols.Constants.Where(constant => constant.Key.Contains('.')))
            {
                FileSymbols.AddConstant(Constants, name, text);
            }
        }
    }

    /// <summary>String constants by <c>Type.Name</c>.</summary>
    public Dictionary<string, string?> Constants { get; } = [];

    public HashSet<string> Localizers { get; } = [];
}
