namespace Koine;

/// <summary>What a file format can hold besides keys and translations.</summary>
[Flags]
public enum FormatFeatures
{
    /// <summary>Keys and translations alone.</summary>
    None = 0,

    /// <summary>The source text beside each translation. A format without it is monolingual.</summary>
    Source = 1,

    /// <summary>Several languages in one file.</summary>
    ManyLanguages = 2,

    /// <summary>A mark on drafts.</summary>
    Drafts = 4,

    /// <summary>Marks on machine-made and approved translations.</summary>
    ReviewStates = 8,

    /// <summary>Translators' comments.</summary>
    Comments = 16,

    /// <summary>Developers' notes.</summary>
    Notes = 32,

    /// <summary>References to source code.</summary>
    References = 64,

    /// <summary>Flags such as <c>c-format</c>.</summary>
    Marks = 128,

    /// <summary>The previous source of a draft.</summary>
    Previous = 256,

    /// <summary>Obsolete entries.</summary>
    Obsolete = 512,

    /// <summary>Numbers, Booleans, nulls and empty containers.</summary>
    Literals = 1024,

    /// <summary>Header fields.</summary>
    Header = 2048,
}
