using Koine.Strings.Storage;

namespace Koine.Strings;

/// <summary>The store refused a request, and has changed nothing.</summary>
/// <remarks>If PostgreSQL was lost during a commit, all of the change may have been saved. The message then says so.</remarks>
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

    internal static StringStoreException Unavailable(Exception cause, bool mayHaveCommitted = false)
    {
        var message = DatabaseErrors.IsDiskFull(cause)
            ? "The disk of the string store's database is full, so nothing was saved. Free some space, and try again."
            : mayHaveCommitted
                ? $"The string store's database failed while it was saving, so the change may or may not be there: {cause.Message}"
                : $"The string store's database failed: {cause.Message}";
        return new(StringStoreError.Unavailable, message, cause);
    }

    internal static StringStoreException Invalid(string message) => new(StringStoreError.Invalid, message);

    internal static StringStoreException NotFound(string message) => new(StringStoreError.NotFound, message);

    internal static StringStoreException Conflict(string message, Unit? current = null) =>
        new(StringStoreError.Conflict, message) { Current = current };

    internal static StringStoreException NoProject(string name) => NotFound($"There is no project '{name}'. Check the name, or create it.");
}
