using Koine.Workbooks.Flow;

namespace Koine.Workbooks.Model;

/// <summary>One occurrence of a text, and what becomes of it.</summary>
internal sealed class TextSite(TextKind kind, string source, Place place) : FlowNode
{
    public TextKind Kind { get; } = kind;

    public string Source { get; } = source;

    public Place Place { get; } = place;

    /// <summary>The text as it will be written.</summary>
    public string Current { get; private set; } = source;

    /// <summary>Whether the catalog speaks of this text here, if only to leave it as it is.</summary>
    public bool HasEntry { get; set; }

    /// <summary>A cell's place in the table of shared strings, or -1.</summary>
    public int SharedIndex { get; set; } = -1;

    /// <summary>Why the text may not change.</summary>
    public Reason? KeptBecause { get; private set; }

    /// <summary>Whether there was a translation that could not be used.</summary>
    public bool WasDenied { get; private set; }

    public bool IsChanged => !ReferenceEquals(Current, Source);

    /// <summary>Whether the text is there to match cells, and so takes their translation in preference to its own.</summary>
    public bool FollowsCells => Kind is TextKind.Literal or TextKind.ListItem or TextKind.Copy;

    /// <summary>False for a string that only steers a function, such as the format of TEXT.</summary>
    public bool IsForReaders => Kind != TextKind.Literal || Has(Roles.Shown | Roles.Sought | Roles.Searched);

    public void Propose(string translation)
    {
        if (KeptBecause is null)
        {
            Current = translation == Source ? Source : translation;
        }
        else
        {
            WasDenied |= translation != Source;
        }
    }

    /// <summary>Settles that the text stays, and tells whether that undid a translation.</summary>
    public bool Keep(Reason reason)
    {
        var wasChanged = IsChanged;
        KeptBecause ??= reason;
        WasDenied |= wasChanged;
        Current = Source;
        return wasChanged;
    }

    /// <summary>Settles that the text stays, and that the report says so.</summary>
    public void Deny(Reason reason)
    {
        Keep(reason);
        WasDenied = true;
    }
}
