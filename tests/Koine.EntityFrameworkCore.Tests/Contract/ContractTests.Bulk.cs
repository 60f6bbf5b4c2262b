namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public async Task ExecuteUpdate_reads_and_writes_the_querys_language()
    {
        var count = await Open("en").Countries.InLanguage("de").Where(c => c.Name == "Österreich" || c.Name == "Nauru")
            .ExecuteUpdateAsync(set => set
                .SetProperty(c => c.Name, c => c.Name + "!")
                .SetProperty(c => c.Population, c => c.Name.Length)
                .SetProperty(c => c.ContinentId, (int?)null));

        Assert.Equal(2, count);
        Assert.Equal("en=Austria de=Österreich! fr=Autriche sv=Österrike", StoredNames("AT"));
        Assert.Equal("en=Nauru de=Nauru!", StoredNames("NR"));
        Assert.Equal("en=Poland de=Polen sv=Polen", StoredNames("PL"));
        Assert.Equal((10, null), (Austria(Open()).Population, Austria(Open()).ContinentId));
    }

    [Fact]
    public void ExecuteUpdate_stores_no_fallback_and_null_removes()
    {
        var db = Open("fr");

        Assert.Equal(5, db.Countries.ExecuteUpdate(set => set
            .SetProperty(c => c.Name, c => c.Name.Replace("Aut", "Ot"))
            .SetProperty(c => c.Motto, (string)null)));

        Assert.Equal(("Otriche", "Land of mountains"), (NameOf("AT", "fr"), Austria(Open("fr")).Motto));
        Assert.Equal("en=Nauru", StoredNames("NR"));
        Assert.Equal("en=Belize fr=Belize fr-CA=Bélize", StoredNames("BZ"));
    }

    [Fact]
    public void ExecuteUpdate_works_through_joins_and_pages()
    {
        var db = Open("de");

        Assert.Equal(
            2,
            db.Cities.Where(c => c.Country.Name == "Österreich").ExecuteUpdate(set => set.SetProperty(c => c.Name, c => c.Name + "!")));
        Assert.Equal(2, db.Cities.Select(c => c.Country).ExecuteUpdate(set => set.SetProperty(c => c.Motto, "Mit Stadt")));
        Assert.Equal(1, db.Countries.OrderBy(c => c.Name).Skip(3).Take(1).ExecuteUpdate(set => set.SetProperty(c => c.Name, "Vierter")));
        Assert.Equal(1, db.Countries.Where(c => c.Name == "Polen").ExecuteUpdate(set => set.SetProperty(c => c.Code, c => c.Name)));

        Assert.Equal(["Graz!", "München", "Wien!"], db.Cities.OrderBy(c => c.Name).Select(c => c.Name));
        Assert.Equal(("Vierter", "Mit Stadt"), (NameOf("AT", "de"), Austria(Open("de")).Motto));
        Assert.Equal("Poland", OriginalColumn("Polen"));
    }

    [Fact]
    public void ExecuteUpdate_keeps_track_of_which_rows_lack_the_default()
    {
        Change("de", db => db.AddRange(new Country { Code = "CH", Name = "Schweiz" }, new Country { Code = "IT", Name = "Italien" }));

        Open("de").Countries.Where(c => c.Code == "CH").ExecuteUpdate(set => set.SetProperty(c => c.Name, "Die Schweiz"));
        Open("en").Countries.ExecuteUpdate(
            set => set.SetProperty(c => c.Name, c => c.Name.Replace("Italien", "Italy").Replace("Austria", "A")));

        Assert.Equal(("de=Die Schweiz", "Die Schweiz"), (StoredNames("CH"), OriginalColumn("CH")));
        Assert.Equal("en=Italy de=Italien", StoredNames("IT"));
        Assert.Equal("en=A de=Österreich fr=Autriche sv=Österrike", StoredNames("AT"));
    }

    [Fact]
    public void ExecuteUpdate_runs_while_a_query_is_being_read()
    {
        // Only SQLite lets one connection do both at once.
        var db = Open("de");
        var codes = db.Countries.Select(c => c.Code);
        foreach (var code in IsSqlite ? codes.AsEnumerable() : codes.ToList())
        {
            db.Cities.Where(c => c.Country.Code == code).ExecuteUpdate(set => set.SetProperty(c => c.Name, c => c.Name + code));
        }

        Assert.Equal(["GrazAT", "MünchenDE", "WienAT"], db.Cities.OrderBy(c => c.Name).Select(c => c.Name));
    }

    [Fact]
    public async Task ExecuteDelete_filters_by_the_displayed_value()
    {
        var db = Open("de");

        Assert.Equal(0, await db.Countries.Where(c => c.Name == "Poland").ExecuteDeleteAsync());
        Assert.Equal(2, await db.Countries.Where(c => c.Name == "Polen" || c.Name == "Nauru").ExecuteDeleteAsync());
        Assert.Equal(2, await db.Cities.Where(c => c.Country.Name == "Österreich").ExecuteDeleteAsync());
        Assert.Equal(["München"], db.Cities.Select(c => c.Name));
    }
}
