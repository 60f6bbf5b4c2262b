namespace Koine.Pages.Tests;

public class LayoutTests
{
    [Fact]
    public async Task A_new_type_with_the_same_properties_takes_no_column_of_another()
    {
        static Task<List<string>> ColumnsAsync(Web web) => web.ActAsync((db, _) => Task.FromResult(db.Model.GetRelationalModel().Tables
            .SelectMany(table => table.Columns.SelectMany(column => column.PropertyMappings))
            .Select(mapping => $"{mapping.Property.DeclaringType.DisplayName()}.{mapping.Property.Name} in {mapping.Column.Name}")
            .ToList()));
        await using var usual = await Web.StartAsync(DatabaseKind.Sqlite);
        await using var grown = await Web.StartAsync(new Setup { Model = AddLookAlikes });

        var (before, after) = (await ColumnsAsync(usual), await ColumnsAsync(grown));

        Assert.Empty(before.Except(after));
        Assert.Contains("TextComponent.Body in TextComponent_Body", after);
        Assert.Contains("Advert.Body in Advert_Body", after);
        Assert.Contains("Account.Teaser in chosen", after);
    }

    [Theory]
    [InlineData(DatabaseKind.Sqlite, TranslationStorage.Columns)]
    [InlineData(DatabaseKind.Sqlite, TranslationStorage.SharedTable)]
    [InlineData(DatabaseKind.PostgreSql, TranslationStorage.Table)]
    public async Task Pages_work_in_the_models_own_layout_schema_and_naming_convention(DatabaseKind kind, TranslationStorage storage)
    {
        await using var web = await Web.StartAsync(new Setup { Kind = kind, Storage = storage, IsCached = true });
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var guide = await web.AddAsync(null, "en:Guide", "de:Führer");
        var page = await web.DraftAsync(new Story { Body = "Text" }, null, "en:Vienna", "de:Wien");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await web.PublishAsync(page, "en", "de");
        await web.EditAsync<PageComponent>(banner, "de", "Title", "Angebot");

        await web.TreeAsync(tree => tree.MoveAsync(page, guide));
        await web.TreeAsync(tree => tree.CloneAsync(guide, withDescendants: true));
        await web.TreeAsync(tree => tree.DeleteAsync(guide));
        await web.TreeAsync(tree => tree.RestoreAsync(guide));

        var shown = await web.GetAsync("/de/fuehrer/wien");
        Assert.Equal(("200 Wien", "Text", "Angebot"), (shown.Summary, shown.Text("#body"), shown.Text(".banner h2")));
        Assert.Equal("Guide(Vienna) Guide(Vienna)", await web.OutlineAsync());
        Assert.Equal(200, (await web.GetAsync($"/koine/pages/page?id={page}", "admin")).Status);

        await web.EditAsync<PageComponent>(banner, "de", "Title", "Neues Angebot");
        Assert.Equal("Neues Angebot", (await web.GetAsync("/de/fuehrer/wien")).Text(".banner h2"));
    }

    private static void AddLookAlikes(ModelBuilder model)
    {
        model.Entity<Advert>().Translate(advert => advert.Body);
        model.Entity<Account>().ComplexProperty(account => account.Box);
        model.Entity<Account>().Translate(account => account.Body).Property(account => account.Teaser).HasColumnName("chosen");
    }

    public class Advert : PageComponent
    {
        public string? Body { get; set; }

        public string? Colour { get; set; }
    }

    public class Account : Page
    {
        public string? Body { get; set; }

        public string? Teaser { get; set; }

        public Box Box { get; set; } = new();
    }
}
