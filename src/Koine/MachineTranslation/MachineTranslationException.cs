namespace Koine;

/// <summary>A machine gave no usable translation. The message is fit to show to a translator: it says why, and what to do.</summary>
/// <param name="message">The cause and the remedy.</param>
/// <param name="innerException">What the service's client threw.</param>
public class MachineTranslationException(string message, Exception? innerException = null) : Exception(message, innerException);
