using System.Text.Encodings.Web;
using System.Text.Unicode;
using Atlas;
using Atlas.Data;
using Atlas.Guide;
using Atlas.Resources;
using Koine;
using Microsoft.AspNetCore.Authorization;
using Microsoft.EntityFrameworkCore;

// Atlas finds its files beside the program, whatever the current directory is.
var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.WebHost.UseStaticWebAssets();
var connection = builder.Configuration.GetConnectionString("Atlas") ?? AtlasContext.DefaultConnection;

// One set of languages serves the database and the requests. The first is the default.
var languages = new LanguageSet("en", "de", "fr", "fr-CA", "es", "pt", "cs", "ru", "tr", "ar", "ja", "zh-Hans");

builder.Services.AddDbContext<AtlasContext>(options => options
    .UseSqlite(connection)
    .UseTranslations(languages));

// Every translated entity type becomes something that translators can work on.
builder.Services.AddKoineContent<AtlasContext>();

// The home page and the travel guide. They show the names of countries, so saving a country drops their cached output.
builder.Services.AddKoinePages<AtlasContext>(pages => pages.Shows<Country>());
builder.Services.AddOutputCache();
builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/account");

builder.Services.AddRequestLanguage(languages, options => options
    .FromUrlPrefix()
    .FromCookie()
    .FromAcceptLanguage());

// The site's own text is in ordinary RESX files, behind the standard IStringLocalizer. Each start copies them into the string
// store, where they can be edited without a deployment; a text that someone has edited there stays.
builder.Services.AddKoineStrings(database => database.UseSqlite(connection));
builder.Services.AddLanguagesFromProject("atlas", languages);
builder.Services.AddKoineLocalization(options =>
{
    options.MarkMissing = builder.Environment.IsDevelopment();
    options.FromStore("atlas", store =>
    {
        store.DefaultsFromResources(typeof(SiteText).Assembly);
        store.CollectMissing = builder.Environment.IsDevelopment();
    });
});
builder.Services.AddRazorPages().AddDataAnnotationsLocalization(options =>
    options.DataAnnotationLocalizerProvider = (_, localizers) => localizers.Create(typeof(SiteText)));

// Without this, Razor writes every letter outside ASCII as an entity.
builder.Services.AddWebEncoders(options => options.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));

// The editor is closed until something lets people in. Here that is the developer at this machine, in Development alone.
builder.Services.AddKoineAdmin(editor =>
{
    editor.InContextEditing = true;
    editor.Notice = "Atlas opens this editor without signing in, only on this machine and only in Development.";
});
if (builder.Environment.IsDevelopment())
{
    builder.Services.AddHttpContextAccessor().AddSingleton<IAuthorizationHandler, LocalDeveloper>();
}

var app = builder.Build();

// dotnet run --project samples/Atlas -- translations --help
if (await app.Services.RunTranslationCommandAsync<AtlasContext>(args))
{
    return;
}

if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/error");
}

app.UseStatusCodePagesWithReExecute("/error");
app.UseRequestLanguage();
app.UseAuthentication();
app.UseAuthorization();
app.UseOutputCache();

app.MapKoineAdmin();
app.MapKoineContent();
app.MapStaticAssets();
app.MapRazorPages().WithStaticAssets();
app.MapKoinePages();
app.MapKoinePagesApi();

await AtlasSeed.PrepareDatabaseAsync(app.Services);
await GuideSeed.FillAsync(app.Services);
await app.RunAsync();
