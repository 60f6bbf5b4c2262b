namespace Koine;

/// <summary>A way in which the database differs from what the model says about translations.</summary>
/// <param name="Table">The translated table.</param>
/// <param name="Problem">What differs, and what to do about it.</param>
/// <param name="Sql">The SQL that mends it; null where that takes a decision, which <paramref name="Problem"/> describes.</param>
public sealed record TranslationFinding(string Table, string Problem, string? Sql);
