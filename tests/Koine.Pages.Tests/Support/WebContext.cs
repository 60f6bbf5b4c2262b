using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Koine.Pages.Tests;

public enum Mood
{
    Calm,
    Wild,
}

[SubRoute("create", "/create", RequiresSignIn = true)]
[SubRoute("update", "/update/{id:int}")]
[SubRoute("audit", "/audit", Policy = "Staff")]
public class Story : Page
{
    [Markdown]
    public string? Body { get; set; }

    public string Teaser { get; set; } = "";

    [MaxLength(10)]
    public string? Topic { get; set; }

    public Mood Mood { get; set; }

    public decimal? Price { get; set; }

    [JsonIgnore]
    public string? Note { get; set; }

    public Box Box { get; set; } = new();

    [SeoKey]
    public int Letters => Title.Length;

    public override Task AddContextAsync(PageView view)
    {
        view.Context["greeting"] = $"Hello {view.Language}";
        if (view.RouteValues.GetValueOrDefault("id") == "0")
        {
            view.ShowError(404);
        }

        if (HttpMethods.IsPost(view.HttpContext.Request.Method))
        {
            view.Result = Results.Redirect($"{view.Url}?sent={view.HttpContext.Request.Form["text"]}");
        }

        return Task.CompletedTask;
    }
}

public class Box
{
    public string Caption { get; set; } = "";

    public int Width { get; set; }
}

public class Bare : Page;

public class Banner : PageComponent
{
    public string? Colour { get; set; }

    public override Task AddContextAsync(PageView view, IDictionary<string, object?> context)
    {
        context["on"] = $"on {view.Page.Title}";
        return Task.CompletedTask;
    }
}

public class Motto
{
    public int Id { get; set; }

    public string Text { get; set; }
}

public class WebContext(DbContextOptions<WebContext> options, Setup setup) : DbContext(options)
{
    public DbSet<Story> Stories => Set<Story>();

    public DbSet<Banner> Banners => Set<Banner>();

    private object ModelKey => (setup.Storage, setup.Model, setup.LanguageSet);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        if (setup.Storage is { } storage)
        {
            modelBuilder.HasDefaultSchema(Database.IsNpgsql() ? "site" : null).StoreTranslationsIn(storage);
        }

        modelBuilder.HasPages();
        if (setup.HasUsualTypes)
        {
            AddUsualTypes(modelBuilder);
        }
        else
        {
            modelBuilder.Ignore<Story>().Ignore<Banner>();
        }

        setup.Model?.Invoke(modelBuilder);
    }

    private static void AddUsualTypes(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Story>().ComplexProperty(story => story.Box);
        modelBuilder.Entity<Story>()
            .Translate(story => story.Body)
            .Translate(story => story.Teaser)
            .Translate(story => story.Price)
            .Translate(story => story.Note)
            .Translate(story => story.Box.Caption);
        modelBuilder.Entity<Bare>();
        modelBuilder.Entity<Banner>();
        modelBuilder.Entity<Motto>();
    }

    public sealed class ModelPerSetup : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((WebContext)context).ModelKey, designTime);
    }
}
