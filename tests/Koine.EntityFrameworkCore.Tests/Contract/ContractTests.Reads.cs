using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public async Task Each_field_falls_back_on_its_own()
    {
        var canadian = await Open("fr-CA").Countries.OrderBy(c => c.Code).Select(c => c.Name).ToListAsync();
        var austria = Austria(Open("de"));

        Assert.Equal(["Autriche", "Bélize", "Allemagne", "Nauru", "Poland"], canadian);
        Assert.Equal(("Österreich", "Land of mountains"), (austria.Name, austria.Motto));
        Assert.Equal("Österreich", NameOf("AT", "cs"));
    }

    [Fact]
    public void The_query_decides_before_the_context_and_the_context_before_the_culture()
    {
        using var scope = new LanguageScope("de_AT");
        var db = Open();
        var name = db.Countries.Where(c => c.Code == "AT").Select(c => c.Name);

        Assert.Equal("Österreich", name.Single());
        Assert.Equal("fr", db.UseLanguage("fr-BE").GetLanguage().Tag);
        Assert.Equal("Autriche", name.Single());
        Assert.Equal("Österrike", name.InLanguage("de").InLanguage("SV").Single());
        Assert.Equal("Austria", name.InLanguage("ja").Single());
        Assert.Throws<FormatException>(() => name.InLanguage("de'; --"));
    }

    [Fact]
    public void Filters_and_ordering_use_the_displayed_value_and_keep_untranslated_rows()
    {
        var countries = Open("de").Countries;
        string[] wanted = ["Polen", "Nauru", "Austria"];
        var prefix = "Ö";

        Assert.Equal(["AT"], countries.Where(c => c.Name.StartsWith(prefix)).Select(c => c.Code));
        Assert.Equal(["NR", "PL"], countries.Where(c => wanted.Contains(c.Name)).OrderBy(c => c.Code).Select(c => c.Code));
        Assert.Equal(4, countries.Count(c => c.Motto == null));
        Assert.Equal(4, countries.Count(c => c.Motto != "Land of mountains"));
        Assert.Equal(["Europa", "Americas"], Open("de").Continents.OrderByDescending(c => c.Name).Select(c => c.Name));
    }

    [Fact]
    public void A_range_of_keys_keeps_the_translations_at_its_edges()
    {
        var ids = Open().Countries.OrderBy(c => c.Id).Select(c => c.Id).ToList();
        var all = Open("de").Countries.OrderBy(c => c.Id).Select(c => c.Name).ToList();
        var (after, last) = (ids[0], ids[3]);

        Assert.Equal(all[1..4], Open("de").Countries.Where(c => c.Id > after && c.Id <= last).OrderBy(c => c.Id).Select(c => c.Name));
    }

    [Fact]
    public void Projections_joins_and_navigations_are_translated()
    {
        var db = Open("de");
        var joined = from city in db.Cities
                     join country in db.Countries on city.CountryId equals country.Id
                     where country.Continent.Name == "Europa"
                     orderby city.Name
                     select city.Name + ", " + country.Name;
        var byName = from left in db.Countries join right in db.Countries on left.Name equals right.Name select left.Code;

        Assert.Equal(["Graz, Österreich", "München, Deutschland", "Wien, Österreich"], joined);
        Assert.Equal(5, byName.Count());
        Assert.Null(db.Countries.Where(c => c.Code == "NR").Select(c => c.Continent.Name).Single());
        Assert.Equal("Wien", db.Countries.Where(c => c.Code == "AT").Select(c => c.Cities.Max(city => city.Name)).Single());
        Assert.Equal(
            ["Graz"],
            db.Countries.Where(c => c.Code == "AT").Select(c => c.Cities.OrderBy(x => x.Name).First()).AsEnumerable().Select(x => x.Name));
    }

    [Fact]
    public void Grouping_and_set_operations_use_the_displayed_value()
    {
        Change("de", db => db.Countries.Single(c => c.Code == "NR").Name = "Polen");
        var db = Open("de");
        var groups = db.Countries.GroupBy(c => c.Name).Where(group => group.Count() > 1);

        Assert.Equal(
            [("Polen", 38)],
            groups.Select(g => new { g.Key, Sum = g.Sum(c => c.Population) }).AsEnumerable().Select(g => (g.Key, g.Sum)));
        Assert.Equal(["NR"], groups.Select(g => g.OrderBy(c => c.Code).Select(c => c.Code).First()));
        Assert.Equal(["PL"], groups.Select(g => g.OrderByDescending(c => c.Code).First()).AsEnumerable().Select(c => c.Code));
        Assert.Equal(4, db.Countries.Select(c => c.Name).Distinct().Count());
        Assert.Equal(
            ["Americas", "Europa", "Graz", "München", "Wien"],
            db.Cities.Select(c => c.Name).Union(db.Continents.Select(c => c.Name)).AsEnumerable().Order());
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 3)]
    public async Task Includes_are_translated_with_no_extra_statement(bool isSplit, int statements)
    {
        var query = Open("en").Continents.InLanguage("de").Where(c => c.Name == "Europa")
            .Include(c => c.Countries.Where(country => country.Name != "Polen").OrderBy(country => country.Name))
            .ThenInclude(c => c.Cities.OrderBy(city => city.Name));
        Sql.Statements.Clear();

        var europe = await (isSplit ? query.AsSplitQuery() : query).SingleAsync();

        Assert.Equal(
            ["Deutschland: München", "Österreich: Graz Wien"],
            europe.Countries.Select(c => $"{c.Name}: {string.Join(' ', c.Cities.Select(x => x.Name))}"));
        Assert.Equal(statements, Sql.Statements.Count);
    }

    [Fact]
    public void Only_the_wanted_text_crosses_the_wire()
    {
        var db = Open("de");
        db.Database.OpenConnection();
        using var command = db.Countries.Where(c => c.Code == "AT").CreateDbCommand();
        using var reader = command.ExecuteReader();
        reader.Read();

        var texts = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue).OfType<string>();

        Assert.Equal(6, reader.FieldCount);
        Assert.Equal(["AT", "Land of mountains", "Österreich"], texts.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task A_compiled_query_follows_the_language_of_each_run()
    {
        var nameOf = EF.CompileQuery((WorldContext db, string code) => db.Countries.Single(c => c.Code == code).Name);
        var nameIn = EF.CompileAsyncQuery(
            (WorldContext db, string language) => db.Countries.InLanguage(language).Single(c => c.Code == "AT"));
        using (var first = new WorldContext(Options().Options).UseLanguage("de"))
        {
            Assert.Equal("Österreich", nameOf(first, "AT"));
        }

        Assert.Equal("Autriche", nameOf(Open("fr"), "AT"));
        Assert.Equal("Österrike", (await nameIn(Open(), "sv")).Name);
        Assert.Equal("Austria", (await nameIn(Open("de"), "en")).Name);
    }

    [Fact]
    public async Task Find_and_explicit_loading_are_translated()
    {
        var db = Open("fr");
        var austria = await db.Countries.FindAsync(Austria(Open()).Id);

        await db.Entry(austria).Collection(c => c.Cities).LoadAsync();
        db.Entry(austria).Reference(c => c.Continent).Load();

        Assert.Equal(("Autriche", "L’Europe"), (austria.Name, austria.Continent.Name));
        Assert.Equal(["Graz", "Vienne"], austria.Cities.Select(c => c.Name).Order());
    }

    [Fact]
    public void What_is_loaded_for_an_entity_is_in_that_entitys_language()
    {
        Change("en", db => db.Add(new Visit { Country = Austria(db) }));
        var db = Open(Options().UseLazyLoadingProxies(), "en");
        var belize = db.Countries.InLanguage("fr").Single(c => c.Code == "BZ");

        var austria = db.Visits.InLanguage("de").Single().Country;

        Assert.Equal(("Österreich", "Europa"), (austria.Name, austria.Continent.Name));
        Assert.Equal(["Graz", "Wien"], austria.Cities.Select(c => c.Name).Order());
        Assert.Equal("fr", db.Entry(belize.Continent).GetLanguage().Tag);
    }

    [Fact]
    public void Query_filters_see_the_displayed_value()
    {
        Assert.Equal(4, Open("en").Cities.Count());
        Assert.Equal(3, Open("de").Cities.Count());
        Assert.Equal(4, Open("de").Cities.IgnoreQueryFilters().Count());
    }

    [Fact]
    public void A_pooled_context_forgets_its_language()
    {
        var pool = new PooledDbContextFactory<WorldContext>(Options().Options, poolSize: 1);
        using var scope = new LanguageScope("fr");
        WorldContext first;
        using (first = pool.CreateDbContext().UseLanguage("de"))
        {
            first.Entry(Austria(first)).SetTranslation(c => c.Name, "sv", "Never saved");
        }

        using var second = pool.CreateDbContext();
        Assert.Same(first, second);
        Austria(second).Name += "!";
        second.SaveChanges();

        Assert.Equal("en=Austria de=Österreich fr=Autriche! sv=Österrike", StoredNames("AT"));
    }

    [Fact]
    public async Task Parallel_contexts_keep_their_own_languages()
    {
        var expected = By("en", "Austria", "de", "Österreich", "fr", "Autriche", "sv", "Österrike");
        var options = Options().Options;

        await Parallel.ForEachAsync(Enumerable.Repeat(expected, 5).SelectMany(names => names), async (name, token) =>
        {
            using var scope = new LanguageScope(name.Key);
            await using var db = new WorldContext(options);
            Assert.Equal(name.Value, (await db.Countries.SingleAsync(c => c.Population == 9, token)).Name);
        });
    }

    [Fact]
    public void Raw_SQL_that_knows_nothing_of_Koine_is_translated()
    {
        var code = "AT";
        var listed = Open("de").Countries
            .FromSql($"""SELECT "Id", "Code", "Name", "Motto", "Population", "ContinentId" FROM "Countries" WHERE "Code" = {code};""");
        var composed = Open("de").Countries.FromSql($"""SELECT * FROM "Countries" """)
            .Where(c => c.Name == "Polen")
            .Include(c => c.Continent);

        Assert.Equal("Österreich", listed.ToList().Single().Name);
        Assert.Equal("Europa", composed.Single().Continent.Name);
    }

    [Fact]
    public void Raw_SQL_that_cannot_be_composed_yields_the_default_language_and_says_so()
    {
        var db = Open("de");

        var austria = db.Countries.FromSql($"""UPDATE "Countries" SET "Population" = 10 WHERE "Code" = 'AT' RETURNING *""")
            .ToList()
            .Single();

        Assert.Equal(("Austria", "en"), (austria.Name, db.Entry(austria).GetLanguage().Tag));
    }

    [Fact]
    public void A_language_added_while_running_falls_back_until_it_has_text()
    {
        var languages = NewLanguages();
        var name = Open(Options(languages), "de-CH").Countries.Where(c => c.Code == "AT").Select(c => c.Name);
        Assert.Equal("Österreich", name.Single());

        languages.Add("de-CH").SetFallbacks("de-CH", "fr");
        Assert.Equal("Autriche", name.Single());

        var db = Open(Options(languages), "de-CH");
        Austria(db).Name = "Öschtriich";
        if (_storage == TranslationStorage.Columns)
        {
            Assert.Contains("needs a migration", Assert.Throws<InvalidOperationException>(() => db.SaveChanges()).Message);
            return;
        }

        db.SaveChanges();
        Assert.Equal("Öschtriich", name.Single());
    }

    [Fact]
    public void A_model_with_the_storage_in_it_as_a_compiled_model_has_reads_and_writes_alike()
    {
        var model = Open().GetService<Microsoft.EntityFrameworkCore.Metadata.IDesignTimeModel>().Model;
        var db = Open(Options().UseModel(model), "de");

        var austria = Austria(db);
        austria.Name += "!";
        db.Update(austria);
        db.SaveChanges();

        Assert.Equal("en=Austria de=Österreich! fr=Autriche sv=Österrike", StoredNames("AT"));
    }
}
