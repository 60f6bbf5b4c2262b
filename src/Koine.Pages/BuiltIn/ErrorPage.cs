namespace Koine.Pages;

/// <summary>What a visitor gets with status 401, 403 or 404. It is in no tree and no database.</summary>
public sealed class ErrorPage : Page
{
    internal ErrorPage()
    {
    }

    /// <summary>The status of the response.</summary>
    public int Status { get; internal init; }

    /// <summary>What went wrong and what to do, in the language of the request.</summary>
    public string Message { get; set; } = "";

    /// <summary>With status 401, the link that signs in and comes back, if the application signs in with a cookie.</summary>
    public string? SignInUrl { get; set; }
}
