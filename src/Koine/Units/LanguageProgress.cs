namespace Koine;

/// <summary>How far one language has come. Each unit counts in one state; an outdated one also counts as outdated.</summary>
/// <param name="Language">The language.</param>
/// <param name="Missing">The units without text.</param>
/// <param name="Draft">The units whose text needs work.</param>
/// <param name="Machine">The units that a machine translated.</param>
/// <param name="Translated">The units that a person translated.</param>
/// <param name="Approved">The units that a reviewer accepted.</param>
/// <param name="Outdated">The units whose source text has changed since.</param>
public sealed record LanguageProgress(Language Language, int Missing, int Draft, int Machine, int Translated, int Approved, int Outdated)
{
    /// <summary>The number of units.</summary>
    public int Total => Missing + Draft + Machine + Translated + Approved;
}
