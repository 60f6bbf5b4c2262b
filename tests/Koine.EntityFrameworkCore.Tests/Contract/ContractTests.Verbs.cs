namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public void Rows_can_be_chosen_by_what_they_have_or_lack()
    {
        var countries = Open("en").Countries.OrderBy(c => c.Code);

        // Austria's motto has no German; the others have no motto to translate.
        Assert.Equal(["DE", "PL"], countries.TranslatedInto("de").Select(c => c.Code));
        Assert.Equal(["AT", "BZ", "NR"], countries.MissingTranslation("de").Select(c => c.Code));
        Assert.Equal(["AT", "DE", "PL"], countries.Where(c => EF.Functions.HasTranslation(c.Name, "de")).Select(c => c.Code));
        Assert.Equal(["BZ"], countries.Take(2).TranslatedInto("fr-CA").Select(c => c.Code));
        Assert.Contains("LanguageSet", Assert.Throws<ArgumentException>(() => countries.TranslatedInto("it").ToList()).Message);
    }

    [Fact]
    public void Fallback_can_be_turned_off()
    {
        var db = Open("fr-CA");

        var countries = db.Countries.WithoutFallback().Include(c => c.Continent).OrderBy(c => c.Code).Take(4).ToList();
        countries[0].Name = "Autriche";
        db.SaveChanges();

        Assert.Equal(["Autriche", "Bélize", "", ""], countries.Select(c => c.Name));
        Assert.Equal((null, "", null), (countries[0].Motto, countries[0].Continent.Name, countries[3].Continent));
        Assert.Equal(2, db.Countries.WithoutFallback().Count(c => c.Name != ""));
    }

    [Fact]
    public async Task Coverage_counts_per_type_and_language()
    {
        AddShop();

        var coverage = await Open("de").GetTranslationCoverageAsync();

        Assert.Equal(
            ["en 5/5", "de 2/5", "fr 3/5", "fr-CA 1/5", "sv 2/5", "cs 0/5"],
            coverage.Where(item => item.EntityType == typeof(Country)).Select(item => $"{item.Language} {item.Translated}/{item.Total}"));
        Assert.Equal([0, 0, 1, 1, 1, 1], coverage.Where(item => item.EntityType == typeof(Shop)).Select(item => item.Missing));
        Assert.All(coverage.Where(item => item.EntityType == typeof(Work)), item => Assert.Equal(0, item.Total));
    }

    [Fact]
    public void A_query_can_match_in_some_languages_and_show_another()
    {
        var db = Open("fr");
        var query = db.Continents
            .WhereInAny(["en", "de"], c => c.Countries.Any(country => country.Cities.Any(city => city.Name.StartsWith("Wien"))))
            .Include(c => c.Countries.Where(country => country.Code == "AT")).ThenInclude(c => c.Cities.OrderBy(city => city.Name));

        Continent europe = null;
        Assert.Single(Sql.During(() => europe = query.Single()));

        Assert.Equal(
            ["L’Europe", "Autriche", "Graz", "Vienne"],
            [europe.Name, europe.Countries[0].Name, .. europe.Countries[0].Cities.Select(c => c.Name)]);
        Assert.Equal(
            2,
            db.Countries.WhereInAny(["en", "sv"], c => c.Name == "Poland" || c.Name == "Tyskland" || c.Name == "Autriche").Count());
    }

    [Fact]
    public void Any_expression_can_name_a_language()
    {
        var language = "de";
        var rows = Open("fr").Countries.OrderBy(c => c.Code).Take(2)
            .Where(c => c.Population > 0)
            .OrderBy(c => EF.Functions.InLanguage(c.Name, language))
            .Select(
                c => c.Name + "|" + EF.Functions.Translation(c.Name, language) + "|" + EF.Functions.InLanguage(c.Continent.Name, language));

        Assert.Equal(["Belize||Americas", "Autriche|Österreich|Europa"], rows);
        language = "sv";
        Assert.Equal(["Belize||Americas", "Autriche|Österrike|Europe"], rows);
    }

    [Fact]
    public void What_cannot_name_a_language_is_refused_with_the_remedy()
    {
        var db = Open("en");

        Refused("Call Translate", db.Countries.Select(c => EF.Functions.Translation(c.Code, "de")));
        Refused("property itself", db.Countries.Select(c => EF.Functions.Translation(c.Name + "!", "de")));
        Refused("before that operator", db.Countries.Select(c => c.Name).Distinct().Select(name => EF.Functions.Translation(name, "de")));
        Refused("WhereInAny", db.Countries.InLanguage("de").Select(c => c.Name).Concat(db.Countries.InLanguage("fr").Select(c => c.Name)));

        static void Refused(string remedy, IQueryable<string> query) =>
            Assert.Contains(remedy, Assert.Throws<InvalidOperationException>(() => query.ToList()).Message);
    }

    [Fact]
    public void A_field_can_have_no_fallback_a_marker_or_its_own_chain()
    {
        Change("en", db => db.Add(new Notice { Title = "Title", Hint = "Hint", Body = "Body", Summary = "Summary" })
            .SetTranslation(n => n.Title, "fr", "Titre")
            .SetTranslation(n => n.Body, "fr", "Corps")
            .SetTranslation(n => n.Summary, "fr", "Résumé"));
        Change("de", db => db.Update(db.Notices.Single()));

        Assert.Equal(("Title", "Hint", "Body", "Summary"), Read("en"));
        Assert.Equal(("", null, "[MISSING TRANSLATION]", "Résumé"), Read("de"));
        Assert.Equal(("", null, "Corps", "Résumé"), Read("fr-CA"));
        Assert.Equal(0, Open().Notices.Count(n => EF.Functions.HasTranslation(n.Title, "de") || EF.Functions.HasTranslation(n.Body, "de")));

        (string, string, string, string) Read(string language)
        {
            var notice = Open(language).Notices.Single();

            // Switching works the values out in C#, and has to agree with SQL.
            var db = Open("sv");
            var switched = db.Notices.Single();
            db.Graph(switched).SwitchTo(language);
            Assert.Equivalent(notice, switched);
            return (notice.Title, notice.Hint, notice.Body, notice.Summary);
        }
    }

    [Fact]
    public void A_field_without_fallback_does_not_borrow_another_language()
    {
        Change("de", db => db.Add(new Notice { Title = "Titel", Body = "Text" }));

        var english = Open("en").Notices.Single();

        Assert.Equal(("", "Text"), (english.Title, english.Body));
    }

    [Fact]
    public void A_columns_collation_holds_in_every_language_but_hides_no_edit()
    {
        Change("en", db => db.Add(new Notice { Keyword = "Tree" }).SetTranslation(n => n.Keyword, "de", "Baum"));
        var notices = Open("de").Notices;

        Assert.Equal(1, notices.Where(n => n.Keyword == "BAUM").ExecuteUpdate(set => set.SetProperty(n => n.Keyword, "baum")));

        Assert.Equal("baum", notices.Single().Keyword);
    }

    [Fact]
    public void A_required_language_must_be_given_and_cannot_be_removed()
    {
        var db = Open("en");
        var label = db.Add(new Label { Text = "Yes" });
        Assert.Contains("required in 'de'", Assert.Throws<DbUpdateException>(() => db.SaveChanges()).Message);

        label.SetTranslation(l => l.Text, "de", "Ja");
        db.SaveChanges();
        label.RemoveTranslation(l => l.Text, "de");

        Assert.Contains("required in 'de'", Assert.Throws<DbUpdateException>(() => db.SaveChanges()).Message);
        Assert.ThrowsAny<System.Data.Common.DbException>(
            () => Open("de").Labels.ExecuteUpdate(set => set.SetProperty(l => l.Text, (string)null)));
        Assert.Equal("Ja", Open("de").Labels.Single().Text);
    }

    [Theory]
    [InlineData("de", "Belize Deutschland Nauru Österreich Polen")]
    [InlineData("sv", "Belize Nauru Polen Tyskland Österrike")]
    public void Ordering_follows_the_languages_own_alphabet(string language, string expected)
    {
        var names = expected.Split(' ');
        var countries = Open(language).Countries.AsNoTracking();

        Assert.Equal(names, countries.OrderBy(c => c.Name).Select(c => c.Name));
        Assert.Equal(names[2..], countries.OrderBy(c => c.Name).Skip(2).Take(3).Include(c => c.Cities).AsEnumerable().Select(c => c.Name));
        Assert.Equal(names[3..], countries.Where(c => string.Compare(c.Name, names[2]) > 0).OrderBy(c => c.Name).Select(c => c.Name));
        Assert.Equal(names[^1], countries.OrderByDescending(c => c.Name).First().Name);
    }

    [Fact]
    public void The_database_enforces_uniqueness_per_language()
    {
        Change(
            "en",
            db => db.AddRange(
                new Article { Title = "1", Slug = "gift" },
                new Article { Title = "2", Slug = "poison" },
                new Article(),
                new Article()));
        Change("de", db => db.Articles.Single(a => a.Title == "2").Slug = "gift");
        Change("fr", db => db.Articles.Single(a => a.Title == "1").Slug = "gift");

        Assert.Throws<DbUpdateException>(
            () => Change("de", db => db.Entry(db.Articles.Single(a => a.Title == "1")).SetTranslation(a => a.Slug, "de", "gift")));
        Assert.Throws<DbUpdateException>(() => Change("en", db => db.Articles.Single(a => a.Title == "2").Slug = "gift"));
        Assert.ThrowsAny<System.Data.Common.DbException>(
            () => Open("sv").Articles.ExecuteUpdate(set => set.SetProperty(a => a.Slug, "samma")));
        Assert.Equal(0, Open("sv").Articles.Count(a => a.Slug == "samma"));
    }
}
