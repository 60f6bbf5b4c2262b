namespace Koine.Workbooks.Flow;

/// <summary>What formulas do with a text.</summary>
[Flags]
internal enum Roles : ushort
{
    None = 0,

    /// <summary>It can appear in a formula's result.</summary>
    Shown = 1,

    /// <summary>It is what a comparison looks for.</summary>
    Sought = 2,

    /// <summary>It is among what a comparison looks through.</summary>
    Searched = 4,

    /// <summary>It is sought with regard to letter case.</summary>
    Exact = 8,

    /// <summary>It is sought with <c>*</c> and <c>?</c> as wildcards.</summary>
    Pattern = 16,

    /// <summary>It is sought as a criterion, which may start with an operator.</summary>
    Criterion = 32,

    /// <summary>It is sought as a part of other texts.</summary>
    Part = 64,

    /// <summary>It is read as a number.</summary>
    Number = 128,

    /// <summary>It may not change.</summary>
    Kept = 256,

    /// <summary>It is cut or measured, so it may not change unless it is a sheet's name.</summary>
    Cut = 512,
}
