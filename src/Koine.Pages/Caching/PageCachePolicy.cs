using System.Globalization;
using System.Runtime.CompilerServices;
using Koine.AspNetCore.Localization;
using Koine.Pages.Serving;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Caching;

/// <summary>
/// Lets ASP.NET Core's output cache keep what anonymous visitors see. Each request reads the database's stamp and makes it part of
/// the key, so no node serves old output after a change has committed, and none needs to be told.
/// </summary>
internal sealed class PageCachePolicy : IOutputCachePolicy
{
    private static readonly ConditionalWeakTable<object, string> NamesOfTextVersions = [];

    public async ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var http = context.HttpContext;
        var isShared = (HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method))
            && http.Request.Headers.Authorization.Count == 0
            && !PageAccess.IsSignedIn(http)
            && !await PageAccess.IsEditorAsync(http);
        context.EnableOutputCaching = isShared;
        context.AllowCacheLookup = isShared;
        context.AllowCacheStorage = isShared;
        context.AllowLocking = isShared;
        if (!isShared)
        {
            return;
        }

        var services = http.RequestServices;
        var db = services.GetRequiredService<PageDatabase>();
        context.ResponseExpirationTimeSpan = services.GetRequiredService<IOptions<KoinePagesOptions>>().Value.CacheDuration;
        context.CacheVaryByRules.QueryKeys = "*";

        // The cache's own key ignores letter case, where a path in the wrong case must be redirected.
        var values = context.CacheVaryByRules.VaryByValues;
        values["koine-path"] = http.Request.Path.ToUriComponent();
        values["koine-pages"] = await db.GetStampAsync(cancellation);
        values["koine-languages"] = db.Languages.Count.ToString(CultureInfo.InvariantCulture);
        if (services.GetService<TextLibrary>() is { } texts)
        {
            values["koine-texts"] = NamesOfTextVersions.GetValue(texts.Version, _ => Guid.NewGuid().ToString("N"));
        }
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => ValueTask.CompletedTask;

    // The output cache itself pays no heed to Cache-Control.
    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var response = context.HttpContext.Response;
        if (response.StatusCode != StatusCodes.Status200OK
            || response.Headers.SetCookie.Count > 0
            || response.GetTypedHeaders().CacheControl is { NoStore: true } or { Private: true })
        {
            context.AllowCacheStorage = false;
        }

        return ValueTask.CompletedTask;
    }
}
