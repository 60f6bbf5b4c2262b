namespace Koine;

/// <summary>One thing that a field can be set to.</summary>
/// <param name="Value">What is saved: the id of a record, or the name of a member of an enumeration.</param>
/// <param name="Label">What is shown.</param>
internal sealed record FieldChoice(string Value, string Label);
