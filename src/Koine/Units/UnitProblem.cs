namespace Koine;

/// <summary>Why an edit was not saved. It holds both sides of a conflict.</summary>
/// <param name="Kind">What went wrong.</param>
/// <param name="Message">The cause and the remedy.</param>
/// <param name="Edit">What the writer sent.</param>
/// <param name="Current">The unit as it is stored; null if there is none.</param>
public sealed record UnitProblem(UnitProblemKind Kind, string Message, UnitEdit Edit, Unit? Current);
