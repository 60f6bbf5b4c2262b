namespace Koine;

/// <summary>The reasons for which an edit is refused.</summary>
public enum UnitProblemKind
{
    /// <summary>There is no such unit.</summary>
    NotFound,

    /// <summary>The text, state or language does not fit the unit.</summary>
    Invalid,

    /// <summary>The edit would replace a text that its writer has not seen.</summary>
    Conflict,
}
