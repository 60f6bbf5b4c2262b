using Koine.Checks;

namespace Koine.Admin;

/// <summary>How the editor behaves. Who may use it is decided by <c>AddKoineAuthorization</c>.</summary>
public sealed class KoineAdminOptions
{
    /// <summary>The checks that run as translators type, and that decide what counts as failing.</summary>
    public CheckOptions Checks { get; set; } = new();

    /// <summary>Whether pages that load the editor's <c>in-context.js</c> let translators Alt-click a text to edit it.</summary>
    public bool InContextEditing { get; set; }

    /// <summary>A line of plain text that is shown above every screen; null for none.</summary>
    public string? Notice { get; set; }
}
