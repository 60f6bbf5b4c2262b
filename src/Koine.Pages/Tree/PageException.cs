namespace Koine.Pages;

/// <summary>A change to the pages was refused, and nothing was changed. The message says why, in words fit for an editor.</summary>
public sealed class PageException : Exception
{
    internal PageException(string message)
        : base(message)
    {
    }

    internal bool IsNotFound { get; private init; }

    internal static PageException NoSuchPage(int id) => new($"There is no page {id}. Someone may have deleted it.") { IsNotFound = true };
}
