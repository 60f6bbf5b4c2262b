namespace Koine.EntityFrameworkCore.Tests.Contract;

// What repositories, interceptors and upserts do to an entry's state.
public abstract partial class ContractTests
{
    [Fact]
    public void A_repository_that_attaches_a_tracked_entity_and_marks_it_modified_loses_no_edit()
    {
        var db = Open("de");
        var austria = Austria(db);
        var poland = db.Countries.Single(c => c.Code == "PL");
        austria.Name = "Ö";
        db.Entry(poland).SetTranslation(c => c.Name, "fr", "Pologne");
        db.ChangeTracker.DetectChanges();

        foreach (var country in new[] { austria, poland })
        {
            db.Attach(country);
            db.Entry(country).State = EntityState.Modified;
        }

        db.SaveChanges();

        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
        Assert.Equal("en=Poland de=Polen fr=Pologne sv=Polen", StoredNames("PL"));
        Assert.Null(db.Entry(austria).GetTranslation(c => c.Motto, "de"));
    }

    [Theory]
    [InlineData("Reload, Update")]
    [InlineData("Reject, assign")]
    [InlineData("Reject, set")]
    public void A_translation_that_was_given_up_does_not_come_back(string way)
    {
        var db = Open("de");
        var entry = db.Entry(db.Continents.Single(c => c.Name == "Europa")).SetTranslation(c => c.Name, "fr", "Rejected");

        if (way == "Reload, Update")
        {
            entry.Reload();
            db.Update(entry.Entity);
        }
        else if (way == "Reject, assign")
        {
            entry.State = EntityState.Unchanged;
            entry.Entity.Name = "EU";
        }
        else
        {
            entry.State = EntityState.Unchanged;
            entry.SetTranslation(c => c.Name, "sv", "EU");
        }

        db.SaveChanges();

        Assert.Equal("L’Europe", Open("fr").Continents.Find(entry.Entity.Id).Name);
    }

    [Fact]
    public void An_added_entity_that_turns_out_to_exist_counts_as_attached()
    {
        var austria = Austria(Open("de"));
        austria.Name = "Ö";
        var db = Open("en");
        var entry = db.Add(austria);

        entry.State = EntityState.Modified;

        Assert.Contains("AssumeLanguage", Assert.Throws<InvalidOperationException>(() => db.SaveChanges()).Message);
        entry.AssumeLanguage("de");
        db.SaveChanges();
        Assert.Equal("en=Austria de=Ö fr=Autriche sv=Österrike", StoredNames("AT"));
    }

    [Fact]
    public void Changes_that_are_accepted_after_the_save_leave_the_entity_in_its_language()
    {
        var db = Open("de");
        var entry = db.Add(new Country { Code = "CH", Name = "Schwyz" });
        db.SaveChanges(acceptAllChangesOnSuccess: false);
        db.ChangeTracker.AcceptAllChanges();

        entry.Entity.Name = "Schweiz";
        db.UseLanguage("en").SaveChanges();

        Assert.Equal("de=Schweiz", StoredNames("CH"));
    }
}
