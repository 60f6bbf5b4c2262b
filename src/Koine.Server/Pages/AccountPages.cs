using Koine.AspNetCore;
using Koine.Server.Access;
using Koine.Server.Accounts;
using Koine.Server.Hosting;
using Koine.Server.Screens;
using Koine.Strings;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Server.Pages;

/// <summary>The pages for signing in and out, for one-time links and passwords, and the start page.</summary>
internal static class AccountPages
{
    private const int MaxFormBytes = 16 * 1024;
    private const string SignInPath = "/account/sign-in";
    private const string PasswordPath = "/account/password";

    public static void MapAccountPages(this IEndpointRouteBuilder app)
    {
        var pages = app.MapGroup("").ExcludeFromDescription();
        MapAsset(pages, "style.css", "text/css; charset=utf-8");
        MapAsset(pages, "icon.svg", "image/svg+xml");

        var session = new AuthorizationPolicyBuilder().RequireClaim(SessionClaims.StampClaim).Build();
        pages.MapGet("/", ShowHomeAsync).RequireAuthorization(session);
        pages.MapGet(SignInPath, (AccessCache access) => Page.Of<SignIn>(new { NeedsSetup = !access.Current.HasAdministrator }));
        pages.MapGet(IssuedLink.Path, ShowWelcomeAsync);
        pages.MapGet(PasswordPath, () => Page.Of<ChangePassword>(new { })).RequireAuthorization(session);

        var forms = pages.MapGroup("").AddEndpointFilter(CheckFormAsync).WithMetadata(new RequestSizeLimitAttribute(MaxFormBytes));
        forms.MapPost(SignInPath, SignInAsync).RequireRateLimiting(SignInLimit.Policy);
        forms.MapPost(IssuedLink.Path, RedeemAsync).RequireRateLimiting(SignInLimit.Policy);
        forms.MapPost(PasswordPath, ChangePasswordAsync).RequireRateLimiting(SignInLimit.Policy).RequireAuthorization(session);
        forms.MapPost("/account/sign-out", SignOutAsync);
    }

    private static void MapAsset(RouteGroupBuilder pages, string name, string contentType) =>
        pages.MapGet($"/account/{name}", (HttpResponse response) =>
        {
            response.Headers.CacheControl = "public, max-age=3600";
            return Results.Stream(typeof(AccountPages).Assembly.GetManifestResourceStream(name)!, contentType);
        });

    private static async ValueTask<object?> CheckFormAsync(EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        var context = invocation.HttpContext;
        var antiforgery = context.RequestServices.GetRequiredService<IAntiforgery>();
        try
        {
            if (context.Request.HasFormContentType)
            {
                // Read first, or a form that is too large would pass for one that has expired.
                await context.Request.ReadFormAsync(context.RequestAborted);
                await antiforgery.ValidateRequestAsync(context);
                return await next(invocation);
            }
        }
        catch (Exception error) when (error is AntiforgeryValidationException or InvalidDataException)
        {
            // Answered below, like any other form that did not come from this server's page.
        }

        var localizer = context.RequestServices.GetRequiredService<PageLocalizer>();
        var detail = localizer["The form has expired, or cookies are off. Load the page again and retry."];
        return Page.Failure(StatusCodes.Status400BadRequest, detail);
    }

    private static string Field(this HttpRequest request, string name) => request.Form[name].ToString();

    private static async Task<IResult> ShowHomeAsync(HttpContext context, AccessCache access, IStringStore store, PageLocalizer localizer)
    {
        var grants = access.Current.GrantsOf(context.User);
        var projects = await store.ListProjectsAsync(context.RequestAborted);
        return Page.Of<Home>(new
        {
            Name = context.User.GetActorName(),
            Roles = string.Join(", ", grants.Select(localizer.Editor.Name)),
            RootUrl = context.Request.RootUrl(),
            IsAdministrator = grants.Contains(Grant.Administrator),
            HasNewPassword = context.Request.Query.ContainsKey("password-changed"),
            Projects = projects.Where(project => grants.Any(grant => grant.Allows(KoineAction.Read, new(project.Name)))).ToList(),
        });
    }

    private static async Task<IResult> SignInAsync(HttpRequest request, SignInService sessions, PageLocalizer localizer, string? returnUrl)
    {
        if (await sessions.SignInAsync(request.Field("name"), request.Field("password"), request.HttpContext.RequestAborted))
        {
            var isOwn = RedirectHttpResult.IsLocalUrl(returnUrl) && returnUrl.All(character => character is > ' ' and <= '~');
            return Results.LocalRedirect(isOwn ? returnUrl! : "~/");
        }

        var error = localizer["The name or the password is wrong. Five wrong passwords lock an account for five minutes."];
        return Page.Of<SignIn>(new { Name = request.Field("name"), Error = error }, StatusCodes.Status400BadRequest);
    }

    private static async Task<IResult> SignOutAsync(SignInService sessions)
    {
        await sessions.EndAsync();
        return Results.LocalRedirect("~" + SignInPath);
    }

    private static async Task<IResult> ShowWelcomeAsync(string? code, LinkService links, CancellationToken cancellationToken)
    {
        var (works, account) = await links.InspectAsync(code ?? "", cancellationToken);
        return works ? Page.Of<Welcome>(new { IsSetup = account is null, Name = account?.UserName }) : DeadLink();
    }

    private static async Task<IResult> RedeemAsync(
        HttpRequest request,
        string? code,
        LinkService links,
        SignInService sessions,
        PageLocalizer localizer)
    {
        var cancellationToken = request.HttpContext.RequestAborted;
        var (works, linked) = await links.InspectAsync(code ?? "", cancellationToken);
        try
        {
            var account = works
                ? await links.RedeemAsync(code!, request.Field("name"), NewPassword(request, localizer), cancellationToken)
                : null;
            if (account is null)
            {
                return DeadLink();
            }

            await sessions.BeginAsync(account, cancellationToken);
            return Results.LocalRedirect("~/");
        }
        catch (AccessException refusal)
        {
            var name = linked?.UserName ?? request.Field("name");
            return Page.Of<Welcome>(new { IsSetup = linked is null, Name = name, Error = localizer.Explain(refusal) }, refusal.Status);
        }
    }

    private static async Task<IResult> ChangePasswordAsync(HttpContext context, SignInService sessions, PageLocalizer localizer)
    {
        try
        {
            var password = NewPassword(context.Request, localizer);
            await sessions.ChangePasswordAsync(context.User, context.Request.Field("current"), password, context.RequestAborted);
            return Results.LocalRedirect("~/?password-changed");
        }
        catch (AccessException refusal)
        {
            return Page.Of<ChangePassword>(new { Error = localizer.Explain(refusal) }, refusal.Status);
        }
    }

    private static string NewPassword(HttpRequest request, PageLocalizer localizer) =>
        request.Field("password") == request.Field("repeated")
            ? request.Field("password")
            : throw AccessException.Invalid(localizer["The two passwords differ. Type both again."]);

    private static IResult DeadLink() => Page.Failure(StatusCodes.Status410Gone);
}
