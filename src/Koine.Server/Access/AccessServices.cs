using Koine.Server.Accounts;
using Koine.Server.Storage;
using Koine.Server.Tokens;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Server.Access;

/// <summary>Registers accounts, tokens, and the two ways of proving who one is.</summary>
internal static class AccessServices
{
    private const string CookieOrToken = "CookieOrToken";

    /// <summary>What the server and the commands that work on its data both need.</summary>
    public static IdentityBuilder AddAccessData(this IServiceCollection services, ServerDatabase database)
    {
        services.AddDbContextFactory<AccountsContext>(database.UseForAccounts);
        services.AddSingleton<AccessCache>();
        services.AddSingleton<GrantRules>();
        services.AddScoped<AccessWriter>();
        services.AddScoped<AccountService>();
        services.AddScoped<LinkService>();
        services.AddScoped<TokenService>();
        return services.AddIdentityCore<Account>(ConfigureIdentity)
            .AddUserStore<UserOnlyStore<Account, AccountsContext, string>>()
            .AddClaimsPrincipalFactory<SessionClaims>()
            .AddErrorDescriber<PlainErrors>();
    }

    public static void AddAccess(this IServiceCollection services, ServerDatabase database)
    {
        services.AddAccessData(database).AddSignInManager();
        services.AddScoped<SignInService>();
        services.AddSingleton<IAuthorizationHandler, GrantHandler>();
        services.AddSingleton<TokenUsage>();
        services.AddHostedService(provider => provider.GetRequiredService<TokenUsage>());
        services.AddHostedService<AccessWatcher>();

        // The default name is the folder that a node runs in, which would keep nodes from reading each other's cookies.
        services.AddDataProtection().SetApplicationName("Koine");
        services.AddSingleton<SharedKeyRing>();
        services.AddOptions<KeyManagementOptions>().Configure<SharedKeyRing>((options, keys) => options.XmlRepository = keys);

        services.AddScoped<SessionEvents>();
        services.AddAuthentication(CookieOrToken)
            .AddPolicyScheme(CookieOrToken, displayName: null, options => options.ForwardDefaultSelector = ChooseScheme)
            .AddScheme<AuthenticationSchemeOptions, TokenHandler>(TokenHandler.SchemeName, configureOptions: null)
            .AddCookie(IdentityConstants.ApplicationScheme, ConfigureCookie);
    }

    private static string ChooseScheme(HttpContext context) =>
        TokenHandler.SecretOf(context.Request) is null ? IdentityConstants.ApplicationScheme : TokenHandler.SchemeName;

    // Length is what makes a password strong; rules about digits and symbols only make it predictable.
    private static void ConfigureIdentity(IdentityOptions options)
    {
        options.Password = new PasswordOptions
        {
            RequiredLength = Account.MinPasswordLength,
            RequiredUniqueChars = Account.MinPasswordVariety,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        options.User.AllowedUserNameCharacters = "";
        options.Lockout.MaxFailedAccessAttempts = 5;
        options.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(5);
    }

    private static void ConfigureCookie(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = "koine.session";
        options.LoginPath = "/account/sign-in";
        options.ReturnUrlParameter = "returnUrl";
        options.ExpireTimeSpan = TimeSpan.FromDays(14);
        options.EventsType = typeof(SessionEvents);
    }
}
