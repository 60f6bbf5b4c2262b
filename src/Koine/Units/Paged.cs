namespace Koine;

/// <summary>One page of a list.</summary>
/// <typeparam name="T">What is listed.</typeparam>
/// <param name="Items">The items on this page.</param>
/// <param name="Next">What to pass as <c>After</c> to get the next page; null on the last.</param>
public sealed record Paged<T>(IReadOnlyList<T> Items, string? Next);
