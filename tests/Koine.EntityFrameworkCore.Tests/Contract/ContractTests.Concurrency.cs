namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public async Task Writers_in_different_languages_lose_nothing()
    {
        var options = Options().Options;

        await Task.WhenAll(Languages.Select(language => Task.Run(async () =>
        {
            for (var round = 1; round <= 3; round++)
            {
                await using var db = new WorldContext(options).UseLanguage(language.Tag);
                (await db.Countries.SingleAsync(c => c.Code == "NR")).Name = $"{language}{round}";
                await db.SaveChangesAsync();
            }
        })));

        Assert.Equal("en=en3 de=de3 fr=fr3 fr-CA=fr-CA3 sv=sv3 cs=cs3", StoredNames("NR"));
    }

    [Fact]
    public void Writers_of_different_fields_in_one_language_lose_nothing()
    {
        var stale = Open("de");
        Austria(stale).Name = "Ö";

        Change("de", db => Austria(db).Motto = "Land der Berge");
        stale.SaveChanges();

        Assert.Equal(("Ö", "Land der Berge"), (Austria(Open("de")).Name, Austria(Open("de")).Motto));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void A_concurrency_token_guards_translations(int rows)
    {
        Change("en", db => db.AddRange(Enumerable.Range(0, rows).Select(_ => new Article { Title = "News" })));
        var stale = Open("de");
        var articles = stale.Articles.OrderBy(a => a.Id).ToList();
        articles.ForEach(article => article.Title = "Alt");
        Change("en", db => db.Articles.OrderBy(a => a.Id).Last().Version++);

        var conflict = Assert.Throws<DbUpdateConcurrencyException>(() => stale.SaveChanges());
        Assert.All(Open("de").Articles, article => Assert.Equal("News", article.Title));

        var entry = conflict.Entries.Single();
        entry.OriginalValues.SetValues(entry.GetDatabaseValues());
        stale.SaveChanges();
        articles.ForEach(article => article.Title = "Neu");
        stale.SaveChanges();
        Assert.All(Open("de").Articles, article => Assert.Equal("Neu", article.Title));
    }

    [Fact]
    public void A_translated_token_guards_the_text_that_was_shown()
    {
        Change("en", db => db.Add(new Label { Text = "Yes" }).SetTranslation(l => l.Text, "de", "Ja"));
        var (stale, deleting, french) = (Open("de"), Open("de"), Open("fr"));
        stale.Labels.Single().Text = "Jo";
        deleting.Remove(deleting.Labels.Single());
        french.Labels.Single().Text = "Oui";

        Change("de", db => db.Labels.Single().Text = "Jawohl");

        Assert.Throws<DbUpdateConcurrencyException>(() => stale.SaveChanges());
        Assert.Throws<DbUpdateConcurrencyException>(() => deleting.SaveChanges());
        Assert.Equal(1, french.SaveChanges());
        Change("de", db => db.Remove(db.Labels.Single(l => l.Text == "Jawohl")));
        Assert.Empty(Open().Labels);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public async Task Editing_a_deleted_row_is_a_conflict_and_saves_nothing(int rows)
    {
        var stale = Open("de");
        var countries = stale.Countries.OrderBy(c => c.Code).Take(rows).ToList();
        countries.ForEach(country => country.Name = "Alt");
        await Open().Countries.Where(c => c.Code == "AT").ExecuteDeleteAsync();

        var conflict = await Assert.ThrowsAsync<DbUpdateConcurrencyException>(() => stale.SaveChangesAsync());

        Assert.Same(countries[0], conflict.Entries.Single().Entity);
        Assert.Equal("Polen", NameOf("PL", "de"));
    }

    [Fact]
    public void A_rollback_takes_translations_along()
    {
        var db = Open("de");
        using (db.Database.BeginTransaction())
        {
            Austria(db).Name = "Ö";
            db.SaveChanges();
            db.Continents.ExecuteUpdate(set => set.SetProperty(c => c.Name, "Erde"));
            Assert.Equal("Ö Erde", db.Countries.Where(c => c.Code == "AT").Select(c => c.Name + " " + c.Continent.Name).Single());
        }

        Assert.Equal(
            "Österreich Europa",
            Open("de").Countries.Where(c => c.Code == "AT").Select(c => c.Name + " " + c.Continent.Name).Single());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_failed_save_writes_nothing_and_can_be_repeated(bool inTransaction)
    {
        Change("de", db => db.Add(new Article { Title = "Erster", Slug = "erster" }).SetTranslation(a => a.Slug, "en", "first"));
        var db = Open("de");
        using var transaction = inTransaction ? db.Database.BeginTransaction() : null;
        db.Entry(Austria(db)).SetTranslation(c => c.Name, "cs", "Rakousko").Entity.Population = 10;
        var second = db.Add(new Article { Title = "Zweiter", Slug = "erster" }).SetTranslation(a => a.Slug, "en", "second").Entity;

        Assert.Throws<DbUpdateException>(() => db.SaveChanges());
        Assert.Equal((9, 1), (db.Countries.Where(c => c.Code == "AT").Sum(c => c.Population), db.Articles.Count()));

        second.Slug = "zweiter";
        db.SaveChanges();
        transaction?.Commit();
        Assert.Equal("Rakousko", NameOf("AT", "cs"));
        Assert.Equal(["erster", "zweiter"], Open("de").Articles.OrderBy(a => a.Slug).Select(a => a.Slug));
    }

    [Fact]
    public void A_retrying_strategy_repeats_the_whole_save()
    {
        var commit = new FailingCommit();
        var db = Open(Options().UseRetries().AddInterceptors(commit), "de");
        db.Entry(Austria(db)).SetTranslation(c => c.Name, "cs", "Rakousko").Entity.Name = "Ö";
        db.Add(new Country { Code = "CH", Name = "Schweiz" });

        db.SaveChanges();

        Assert.True(commit.HasFailed);
        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike cs=Rakousko", StoredNames("AT"));
        Assert.Equal("de=Schweiz", StoredNames("CH"));
    }

    [Fact]
    public void A_retrying_strategy_applies_a_bulk_update_once()
    {
        var db = Open(Options().UseRetries().AddInterceptors(new FailingCommit()), "de");
        var prefix = "Ö";

        Assert.Equal(
            1,
            db.Countries.Where(c => c.Name.StartsWith(prefix)).ExecuteUpdate(set => set.SetProperty(c => c.Name, c => c.Name + "!")));

        Assert.Equal("Österreich!", NameOf("AT", "de"));
    }
}
