namespace Koine;

/// <summary>Why an edit to a record was not saved.</summary>
/// <param name="Kind">What went wrong.</param>
/// <param name="Message">The cause and the remedy. The form shows it beside the input.</param>
/// <param name="Edit">What the writer sent.</param>
/// <param name="Current">For a conflict, the value as it is stored.</param>
internal sealed record RecordProblem(UnitProblemKind Kind, string Message, RecordEdit Edit, FieldValue? Current = null);
