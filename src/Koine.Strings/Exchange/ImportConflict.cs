namespace Koine.Strings;

/// <summary>What an import does where the file and the store have different texts.</summary>
public enum ImportConflict
{
    /// <summary>The file wins. The old text stays in the history.</summary>
    Overwrite,

    /// <summary>The store wins.</summary>
    Keep,

    /// <summary>The store wins where someone has edited or approved the text in it; elsewhere the file does.</summary>
    KeepEdited,

    /// <summary>Nothing is imported, and the report lists the conflicts.</summary>
    Fail,
}
