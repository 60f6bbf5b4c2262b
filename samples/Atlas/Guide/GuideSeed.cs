using System.Text.Json;
using Atlas.Data;
using Koine.Pages;
using Microsoft.EntityFrameworkCore;

namespace Atlas.Guide;

/// <summary>Creates and publishes the pages on the first start, from guide.json.</summary>
internal sealed class GuideSeed(AtlasContext db, PageTree tree)
{
    public static async Task FillAsync(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AtlasContext>();
        if (await db.Set<Page>().IgnoreQueryFilters().AnyAsync())
        {
            return;
        }

        await using var file = File.OpenRead(Path.Combine(AppContext.BaseDirectory, "Guide", "guide.json"));
        var data = await JsonSerializer.DeserializeAsync<GuideData>(file, JsonSerializerOptions.Web)
            ?? throw new InvalidDataException("guide.json holds no guide.");
        await using var transaction = await db.Database.BeginTransactionAsync();
        await new GuideSeed(db, scope.ServiceProvider.GetRequiredService<PageTree>()).FillAsync(data);
        await transaction.CommitAsync();
    }

    private async Task FillAsync(GuideData data)
    {
        var facts = Add(new CountryFacts(), data.Facts);
        var advice = Add(new TextComponent(), data.Advice);
        Add(new SeoTemplate { PageType = nameof(Article), Priority = 1 }, data.Seo);
        db.Add(new SeoTemplate { Title = "{title} · Atlas" });
        await db.SaveChangesAsync();

        var home = await PublishAsync(new HomePage(), data.Home, parentId: null, new PageSettings { IsHome = true });
        var guide = await PublishAsync(new ListPage { PageSize = 3 }, data.Guide, home, new PageSettings { IsInMenu = true });
        await PublishAsync(new SearchPage(), data.Search, home, new PageSettings { IsInMenu = true });
        foreach (var article in data.Articles)
        {
            await PublishAsync(
                new Article { CountryCode = article.Country },
                article.Texts,
                guide,
                new PageSettings(),
                facts.Id,
                advice.Id);
        }

        await PublishAsync(new TextPage(), data.Members, guide, new PageSettings { RequiresSignIn = true }, advice.Id);
    }

    // A new row is in the context's language, so one that exists in German alone is added as German.
    private TEntity Add<TEntity>(TEntity entity, Texts texts)
        where TEntity : class
    {
        db.UseLanguage(texts.Keys.First()).Add(entity).SetTranslations(texts);
        return entity;
    }

    private async Task<int> PublishAsync(Page page, Texts texts, int? parentId, PageSettings settings, params int[] components)
    {
        var id = await tree.AddAsync(Add(page, texts), parentId);
        await tree.SetSettingsAsync(id, settings);
        await tree.SetComponentsAsync(id, components);

        // Canadian French has no texts of its own, and shows what French has published.
        await tree.PublishAsync(id, texts.ContainsKey("fr") ? [.. texts.Keys, "fr-CA"] : texts.Keys);
        return id;
    }

    /// <summary>By language and then by property: <c>{"de": {"title": "Suche"}}</c>.</summary>
    private sealed class Texts : Dictionary<string, Dictionary<string, string>>;

    private sealed record ArticleData(string Country, Texts Texts);

    private sealed record GuideData(
        Texts Home,
        Texts Guide,
        Texts Search,
        Texts Members,
        Texts Facts,
        Texts Advice,
        ArticleData[] Articles,
        Texts Seo);
}
