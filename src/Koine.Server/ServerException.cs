namespace Koine.Server;

/// <summary>The server cannot start, or a command on its data cannot be done. The message says why and what to do.</summary>
internal sealed class ServerException(string message, Exception? cause = null) : Exception(message, cause);
