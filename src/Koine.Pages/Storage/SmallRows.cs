namespace Koine.Pages.Storage;

/// <summary>A site that a page is limited to. A page without such a row is on the sites of its parent.</summary>
internal sealed class Membership
{
    public int PageId { get; set; }

    public string Site { get; set; } = "";
}

/// <summary>A component on a page's draft.</summary>
internal sealed class Placement
{
    public int PageId { get; set; }

    public int Position { get; set; }

    public int ComponentId { get; set; }
}

/// <summary>When what a component shows in a language last changed.</summary>
internal sealed class ComponentDate
{
    public int ComponentId { get; set; }

    public string Language { get; set; } = "";

    public string Fingerprint { get; set; } = "";

    public DateTime ModifiedAt { get; set; }
}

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
