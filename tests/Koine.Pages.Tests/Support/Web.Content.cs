namespace Koine.Pages.Tests;

public sealed partial class Web
{
    /// <summary>Adds a story. Titles are given as <c>"en:Guide"</c>, and the first names the language that it is written in.</summary>
    public Task<int> DraftAsync(int? parentId, params string[] titles) => DraftAsync(new Story(), parentId, titles);

    public Task<int> DraftAsync(Page page, int? parentId, params string[] titles) => ActAsync((db, tree) =>
    {
        var texts = titles.Select(title => title.Split(':', 2)).ToDictionary(parts => parts[0], parts => parts[1]);
        db.UseLanguage(texts.Keys.First()).Add(page).SetTranslations(p => p.Title, texts);
        return tree.AddAsync(page, parentId);
    });

    /// <summary>Adds a story, and publishes it in the languages of its titles.</summary>
    public Task<int> AddAsync(int? parentId, params string[] titles) => AddAsync(new Story(), parentId, titles);

    public async Task<int> AddAsync(Page page, int? parentId, params string[] titles)
    {
        var id = await DraftAsync(page, parentId, titles);
        await PublishAsync(id, [.. titles.Select(title => title.Split(':')[0])]);
        return id;
    }

    public async Task<int> AddAsync(PageSettings settings, int? parentId, params string[] titles)
    {
        var id = await DraftAsync(parentId, titles);
        await SetAsync(id, settings);
        await PublishAsync(id, [.. titles.Select(title => title.Split(':')[0])]);
        return id;
    }

    public Task<int> SaveAsync(PageComponent component) => ActAsync(async (db, _) =>
    {
        db.Add(component);
        await db.SaveChangesAsync();
        return component.Id;
    });

    public Task PublishAsync(int id, params string[] languages) => TreeAsync(tree => tree.PublishAsync(id, languages));

    public Task SetAsync(int id, PageSettings settings) => TreeAsync(tree => tree.SetSettingsAsync(id, settings));

    /// <summary>Changes one field of a draft, a component or a template in one language.</summary>
    public Task EditAsync<TEntity>(int id, string language, string field, object value)
        where TEntity : class =>
        ActAsync(async (db, _) =>
        {
            var entity = await db.Set<TEntity>().IncludingHidden().SingleAsync(row => EF.Property<int>(row, "Id") == id);
            db.Entry(entity).SetTranslation(field, language, value);
            return await db.SaveChangesAsync();
        });

    /// <summary>Like "en Published /guide, de Changed /fuehrer", for the languages that have been published.</summary>
    public async Task<string> StatusAsync(int id)
    {
        var statuses = await ActAsync((_, tree) => tree.GetStatusAsync(id));
        return string.Join(", ", statuses.Where(s => s.State != PageState.Draft).Select(s => $"{s.Language} {s.State} {s.Path}".Trim()));
    }

    /// <summary>The English titles of the whole tree, like "A(B C) D".</summary>
    public async Task<string> OutlineAsync()
    {
        var pages = await ActAsync((db, _) => db.Set<Page>().OrderBy(page => page.Position).ThenBy(page => page.Id).ToListAsync());
        return Below(null);

        string Below(int? id) => string.Join(
            ' ',
            pages.Where(page => page.ParentId == id)
                .Select(page => Below(page.Id) is { Length: > 0 } below ? $"{page.Title}({below})" : page.Title));
    }

    public async Task<int> CountStatementsAsync(Func<Task> act)
    {
        Statements.Clear();
        await act();
        return Statements.Count;
    }
}
