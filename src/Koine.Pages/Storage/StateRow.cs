namespace Koine.Pages.Storage;

/// <summary>One fact about the pages as a whole.</summary>
internal sealed class StateRow
{
    /// <summary>The version of the stored form. Writers of the tree also take turns by locking this row.</summary>
    public const string Format = "format";

    /// <summary>Replaced whenever anything that a page can show changes. It is part of the key of all cached output.</summary>
    public const string Stamp = "stamp";

    public const string CurrentFormat = "1";

    public string Name { get; set; } = "";

    public string Value { get; set; } = "";
}
