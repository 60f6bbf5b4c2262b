namespace Koine.Strings;

/// <summary>What an import does about one text.</summary>
public enum ImportOutcome
{
    /// <summary>The store had none, and takes the file's.</summary>
    Added,

    /// <summary>The file's text or state replaces the store's.</summary>
    Updated,

    /// <summary>The store's text stays.</summary>
    Kept,

    /// <summary>The store's text is removed, as was asked.</summary>
    Removed,

    /// <summary>The texts differ, which stops the import.</summary>
    Conflict,
}
