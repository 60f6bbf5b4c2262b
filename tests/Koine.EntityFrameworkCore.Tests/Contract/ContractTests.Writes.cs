namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public async Task An_assignment_is_saved_in_the_language_the_entity_was_loaded_in()
    {
        var db = Open("en");
        var austria = await db.Countries.InLanguage("de").SingleAsync(c => c.Code == "AT");
        var germany = await db.Countries.InLanguage("fr-CA").SingleAsync(c => c.Code == "DE");
        var poland = await db.Countries.SingleAsync(c => c.Code == "PL");

        (austria.Name, austria.Population, germany.Name, poland.Name) = ("Ö", 10, "A", "P");
        db.UseLanguage("sv");

        Assert.Equal(3, await db.SaveChangesAsync());
        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
        Assert.Equal("en=Germany de=Deutschland fr=Allemagne fr-CA=A sv=Tyskland", StoredNames("DE"));
        Assert.Equal("en=P de=Polen sv=Polen", StoredNames("PL"));
        Assert.Equal(10, Austria(Open()).Population);
        Assert.Equal(0, await db.SaveChangesAsync());
    }

    [Fact]
    public void Queries_read_side_by_side_each_keep_their_language()
    {
        var db = Open(Options().UseRetries(), "en");
        using var german = db.Countries.InLanguage("de").Where(c => c.Population > 30).AsEnumerable().GetEnumerator();
        var belize = db.Countries.InLanguage("fr").Single(c => c.Code == "BZ");

        while (german.MoveNext())
        {
            Assert.Equal("de", db.Entry(german.Current).GetLanguage().Tag);
        }

        Assert.Equal("fr", db.Entry(belize).GetLanguage().Tag);
    }

    [Fact]
    public void A_fallback_is_never_stored()
    {
        Change("de", db => db.Countries.Single(c => c.Code == "NR").Population = 1);
        Change("de", db => db.Update(db.Countries.Single(c => c.Code == "NR")));
        Change("fr-CA", db => db.Entry(Austria(db)).State = EntityState.Modified);

        Assert.Equal("en=Nauru", StoredNames("NR"));
        Assert.Equal("en=Austria de=Österreich fr=Autriche sv=Österrike", StoredNames("AT"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("007")]
    [InlineData("{\"a\": [1]}")]
    [InlineData("'); DROP x; -- \"\\ @p0 {0}")]
    [InlineData(" 😀\n\tשלום ")]
    public void Any_text_is_a_value(string text)
    {
        Change("de", db => Austria(db).Name = text);
        Change("fr", db => db.Add(new Country { Code = "XX", Name = text }));
        Open("sv").Countries.ExecuteUpdate(set => set.SetProperty(c => c.Name, text));

        Assert.Equal([text, text, text], [NameOf("AT", "de"), NameOf("XX", "fr"), NameOf("NR", "sv")]);
        Assert.Equal("AT", Open("de").Countries.Single(c => c.Name == text && c.Population > 0).Code);
    }

    [Fact]
    public void Assigning_null_removes_the_translation()
    {
        Change("fr", db => Austria(db).Motto = null);

        Assert.Equal("Land of mountains", Austria(Open("fr")).Motto);
    }

    [Fact]
    public void One_translation_can_be_read_set_and_removed()
    {
        var db = Open("de");
        var entry = db.Entry(Austria(db));
        Assert.Equal("Autriche", entry.GetTranslation(c => c.Name, "FR"));
        Assert.Equal("Austria", entry.GetTranslation(c => c.Name, "en"));
        Assert.Null(entry.GetTranslation(c => c.Name, "fr-CA"));

        entry.SetTranslation(c => c.Name, "cs", "Rakousko")
            .SetTranslation(c => c.Name, "en", "The Austria")
            .RemoveTranslation(c => c.Name, "sv");
        entry.Entity.Name = "Ö";

        Assert.Equal(By("en", "The Austria", "de", "Ö", "fr", "Autriche", "cs", "Rakousko"), entry.GetTranslations(c => c.Name));
        Assert.Equal("en=Austria de=Österreich fr=Autriche sv=Österrike", StoredNames("AT"));
        db.SaveChanges();
        Assert.Equal("en=The Austria de=Ö fr=Autriche cs=Rakousko", StoredNames("AT"));
        Assert.Equal("Rakousko", entry.GetTranslation(c => c.Name, "cs"));
    }

    [Fact]
    public void The_property_shows_what_is_set_or_removed_in_its_own_language()
    {
        var db = Open("fr-CA");
        var belize = db.Countries.Single(c => c.Code == "BZ");
        var nauru = db.Countries.Single(c => c.Code == "NR");
        var poland = db.Countries.Single(c => c.Code == "PL");

        db.Entry(belize).RemoveTranslation(c => c.Name, "fr-CA");
        db.Entry(nauru).SetTranslation(c => c.Name, "fr-CA", "Nauru");
        db.Entry(poland).SetTranslation(c => c.Name, "fr-CA", "Pologne");
        Assert.Equal(("Belize", "Pologne"), (belize.Name, poland.Name));
        poland.Name = "Poland";
        db.SaveChanges();

        Assert.Equal("en=Belize fr=Belize", StoredNames("BZ"));
        Assert.Equal("en=Nauru fr-CA=Nauru", StoredNames("NR"));
        Assert.Equal("en=Poland de=Polen fr-CA=Poland sv=Polen", StoredNames("PL"));
    }

    [Fact]
    public void All_translations_are_set_at_once_or_not_at_all()
    {
        var db = Open("en");
        var entry = db.Entry(Austria(db));
        var wrong = new Dictionary<string, Dictionary<string, string>> { ["de"] = By("Name", "Lost"), ["it"] = By("Name", "Austria") };
        Assert.Throws<ArgumentException>(() => entry.SetTranslations(wrong));

        entry.SetTranslations(
            new Dictionary<string, Dictionary<string, string>> { ["de"] = By("motto", "Land der Berge"), ["fr"] = By("Name", null) });
        db.SaveChanges();

        var other = Open("sv");
        var all = other.Entry(Austria(other)).GetTranslations();
        Assert.Equal(["Motto", "Name"], all["de"].Keys.Order());
        Assert.Equal(("Österreich", "Land der Berge", "Austria"), (all["de"]["Name"], all["de"]["Motto"], all["en"]["Name"]));
        Assert.Equal(["Motto"], all["fr"].Keys);
    }

    [Theory]
    [InlineData(QueryTrackingBehavior.TrackAll)]
    [InlineData(QueryTrackingBehavior.NoTracking)]
    public async Task The_translations_of_a_list_take_one_statement(QueryTrackingBehavior tracking)
    {
        var db = Open("de");
        var countries = db.Countries.AsTracking(tracking).OrderBy(c => c.Code).ToList();
        Sql.Statements.Clear();

        await db.LoadTranslationsAsync(countries);

        Assert.Equal(["Autriche", "Belize", "Allemagne", null, null], countries.Select(c => db.Entry(c).GetTranslation(x => x.Name, "fr")));
        Assert.Single(Sql.Statements);
    }

    [Fact]
    public void Mistakes_with_translations_are_refused_with_the_remedy()
    {
        var db = Open("en");
        var entry = db.Entry(Austria(db));

        Assert.Contains("LanguageSet", Assert.Throws<ArgumentException>(() => entry.SetTranslation(c => c.Name, "de-AT", "x")).Message);
        Assert.Contains(
            "Call Translate",
            Assert.Throws<InvalidOperationException>(() => entry.SetTranslation(c => c.Code, "de", "x")).Message);
        Assert.Contains("Set another", Assert.Throws<InvalidOperationException>(() => entry.RemoveTranslation(c => c.Name, "en")).Message);
        Assert.Contains("not a int", Assert.Throws<ArgumentException>(() => entry.SetTranslation("Name", "de", 5)).Message);
        Assert.Contains(
            "Attach",
            Assert.Throws<InvalidOperationException>(() => db.Entry(new Country()).SetTranslation(c => c.Name, "de", "x")).Message);
        Assert.Equal(0, db.SaveChanges());
    }

    [Fact]
    public void Text_in_a_language_that_is_not_configured_never_overwrites_the_default()
    {
        var db = Open("ja");
        Austria(db).Population = 10;
        db.SaveChanges();

        Austria(db).Name = "オーストリア";

        Assert.Contains("Add the language", Assert.Throws<InvalidOperationException>(() => db.SaveChanges()).Message);
        Assert.Contains(
            "Add the language",
            Assert.Throws<InvalidOperationException>(() => db.Countries.ExecuteUpdate(s => s.SetProperty(c => c.Name, "x"))).Message);
        Assert.Equal("Austria", OriginalColumn("AT"));
    }

    [Fact]
    public void MaxLength_holds_in_every_language()
    {
        var db = Open("de");
        db.Countries.Single(c => c.Code == "PL").Name = "Not saved either";
        Austria(db).Name = new string('x', 31);

        Assert.Contains("'de' value of 'Country.Name' has 31 characters", Assert.Throws<DbUpdateException>(() => db.SaveChanges()).Message);
        Assert.Contains("limit of 30", Assert.ThrowsAny<System.Data.Common.DbException>(
            () => db.Countries.ExecuteUpdate(set => set.SetProperty(c => c.Name, c => c.Name + " und noch sehr viel mehr"))).Message);
        Assert.Equal(("Polen", "Belize"), (NameOf("PL", "de"), NameOf("BZ", "de")));

        var longest = string.Concat(Enumerable.Repeat("😀", 30));
        Change("de", other => Austria(other).Name = longest);
        Assert.Equal(longest, NameOf("AT", "de"));
    }

    [Fact]
    public void Rejected_changes_take_their_translations_along()
    {
        var db = Open("de");
        var entry = db.Entry(Austria(db)).SetTranslation(c => c.Name, "fr", "Rejected");

        entry.State = EntityState.Unchanged;
        entry.Entity.Name = "Ö";
        db.SaveChanges();

        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
    }

    [Fact]
    public void Many_edits_share_a_few_statements()
    {
        Change(
            "en",
            db => db.AddRange(Enumerable.Range(0, 100).Select(number => new OrderLine { Order = "A", Number = number, Text = "Line" })));
        var db = Open("de");
        foreach (var line in db.Lines)
        {
            line.Text = $"Zeile {line.Number}";
        }

        var statements = Sql.During(() => Assert.Equal(100, db.SaveChanges()));

        Assert.InRange(statements.Count, 1, 12);
        Assert.All(Open("de").Lines, line => Assert.Equal($"Zeile {line.Number}", line.Text));
        Assert.All(Open("en").Lines, line => Assert.Equal("Line", line.Text));
    }

    [Fact]
    public void A_language_that_is_not_configured_overwrites_nothing_without_fallback_either()
    {
        var db = Open("en");
        db.Countries.InLanguage("it").WithoutFallback().Single(c => c.Code == "PL").Name = "Polonia";

        Assert.Contains("LanguageSet", Assert.Throws<InvalidOperationException>(() => db.SaveChanges()).Message);
        Assert.Equal("Poland", OriginalColumn("PL"));
    }
}
