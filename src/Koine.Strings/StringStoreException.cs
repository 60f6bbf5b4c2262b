namespace Koine.Strings;

/// <summary>The store refused a request, and has changed nothing.</summary>
/// <param name="error">The kind of refusal.</param>
/// <param name="message">The cause and the remedy.</param>
/// <param name="innerException">What the database said, if it is the cause.</param>
public sealed class StringStoreException(StringStoreError error, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    /// <summary>The kind of refusal.</summary>
    public StringStoreError Error => error;

    /// <summary>The key as it is stored, if the request conflicts with one.</summary>
    public Unit? Current { get; init; }

    internal static StringStoreException Invalid(string message) => new(StringStoreError.Invalid, message);

    internal static StringStoreException NotFound(string message) => new(StringStoreError.NotFound, message);

    internal static StringStoreException Conflict(string message, Unit? current = null) =>
        new(StringStoreError.Conflict, message) { Current = current };

    internal static StringStoreException NoProject(string name) => NotFound($"There is no project '{name}'. Check the name, or create it.");
}
