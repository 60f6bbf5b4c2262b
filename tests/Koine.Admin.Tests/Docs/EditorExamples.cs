using System.Net;
using Koine.Checks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Tests.Docs;

public class EditorExamples
{
    [Fact]
    public async Task The_manuals_set_up_sends_a_stranger_to_sign_in()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting().AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddAuthentication().AddCookie();

        builder.Services.AddKoineAdmin();
        builder.Services.AddAuthorizationBuilder().AddPolicy("Editors", policy => policy.RequireRole("editor"));
        builder.Services.AddKoineAuthorization(access => access.Allow("Editors"));

        var app = builder.Build();
        app.MapKoineAdmin("/koine");

        await using (app)
        {
            await app.StartAsync();
            using var http = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false });
            using var response = await http.GetAsync($"{app.Urls.Single()}/koine");
            Assert.Equal(HttpStatusCode.Redirect, response.StatusCode);
        }
    }

    [Fact]
    public async Task The_options_decide_what_fails()
    {
        await using var site = await Site.WithShopAsync((services, _) =>
        {
            services.AddKoineAdmin(editor =>
            {
                editor.InContextEditing = true;
                editor.Notice = "This is the staging site.";
                editor.Checks = new CheckOptions { MaxLength = 14 };
            });
        });
        using var reader = await Caller.OfAsync(site, "reader");

        Assert.Contains("This is the staging site.", (await reader.GetAsync("")).Text);
        Assert.Equal(2, (await reader.GetAsync("failing?source=shop")).Data.GetProperty("de").GetInt32());
    }
}
