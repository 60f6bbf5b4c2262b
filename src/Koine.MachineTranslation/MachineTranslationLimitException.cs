namespace Koine;

/// <summary>One of the limits in <see cref="MachineTranslationOptions"/> is reached. Nothing was sent.</summary>
/// <param name="message">The cause and the remedy.</param>
/// <param name="retryAfter">After how long, at most, the limit is lifted.</param>
public sealed class MachineTranslationLimitException(string message, TimeSpan retryAfter) : MachineTranslationException(message)
{
    /// <summary>After how long, at most, the limit is lifted.</summary>
    public TimeSpan RetryAfter => retryAfter;
}
