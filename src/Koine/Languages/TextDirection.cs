namespace Koine;

/// <summary>The direction in which a language's script runs.</summary>
public enum TextDirection
{
    /// <summary>Left to right, HTML's <c>dir="ltr"</c>.</summary>
    LeftToRight,

    /// <summary>Right to left, HTML's <c>dir="rtl"</c>.</summary>
    RightToLeft,
}
