using Microsoft.AspNetCore.Antiforgery;

namespace Koine.Admin.Hosting;

/// <summary>The proof that a write comes from the editor's own page, under the names that the host has configured.</summary>
internal sealed record AntiforgeryToken(string Header, string Field, string Value)
{
    public static AntiforgeryToken Of(AntiforgeryTokenSet tokens) => new(
        tokens.HeaderName
            ?? throw new InvalidOperationException("The editor sends its token in a header. Set AntiforgeryOptions.HeaderName."),
        tokens.FormFieldName,
        tokens.RequestToken!);
}
