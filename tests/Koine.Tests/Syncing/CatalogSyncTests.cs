using static Koine.PluralCategory;
using static Koine.Tests.Entries;

namespace Koine.Tests.Syncing;

public class CatalogSyncTests
{
    [Fact]
    public void The_first_finished_translation_wins_and_moves_only_down()
    {
        var top = CatalogOf("de", Entry("Save", "Sichern"), Entry("Open", "Auf").AsDraft(), Entry("Quit"));
        var middle = CatalogOf("de", Entry("Save", "Speichern"), Entry("Open", "Öffnen"), Entry("Quit", "Beenden"));
        var bottom = CatalogOf("de-DE", Entry("Save"), Entry("Open", "Offen"), Entry("Save", "Sparen", "money"));

        var result = Sync(top, middle, bottom);

        Assert.Equal(["Sichern", "Auf", null], Texts(top));
        Assert.Equal(["Sichern", "Öffnen", "Beenden"], Texts(middle));
        Assert.Equal(["Sichern", "Öffnen", "Sparen"], Texts(bottom));
        Assert.Equal(["Speichern", null, "Offen"], result.Changes.Select(change => change.Before));
        Assert.Empty(Sync(top, middle, bottom).Changes);
    }

    [Fact]
    public void Filling_upwards_touches_only_what_has_no_text()
    {
        var top = CatalogOf("de", Entry("Open", "Auf").AsDraft(), Entry("Quit"));

        CatalogSync.Sync([new(top), new(CatalogOf("de", Entry("Open", "Öffnen"), Entry("Quit", "Beenden")))], fillUp: true);

        Assert.Equal(["Auf", "Beenden"], Texts(top));
    }

    [Fact]
    public void Keyed_catalogs_are_matched_by_source_text_and_never_by_key_alone()
    {
        var source = CatalogOf("en", Keyed("a", null, "Save"), Keyed("Open", null, "Open a ticket"), Keyed("z", null, "Quit"));
        var keyed = CatalogOf("de", Keyed("Open", null, "Ticket eröffnen"));

        CatalogSync.Sync([new(CatalogOf("de", Entry("Save", "Sichern"), Entry("Open", "Öffnen"))), new(keyed, source)]);

        Assert.Equal(["a=Sichern", "Open=Ticket eröffnen"], keyed.Entries.Select(entry => $"{entry.Key}={entry.Translation}"));
    }

    [Fact]
    public void An_authority_that_disagrees_with_itself_overwrites_nothing()
    {
        var top = CatalogOf("de", Keyed("door", "Open", "Offen"), Keyed("menu", "Open", "Öffnen"));
        var bottom = CatalogOf("de", Keyed("x", "Open", "Auf"), Keyed("y", "Open", "Offen"));

        var result = Sync(top, bottom);

        Assert.Equal(["Auf", "Offen"], Texts(bottom));
        Assert.Equal("x", Assert.Single(result.Diagnostics).Key.Name);
    }

    [Fact]
    public void Plural_forms_move_by_category_and_those_the_authority_lacks_stay()
    {
        var top = Plural("day", "days");
        top.Plurals = PluralTexts.FromForms(["день", "", "дней"], PluralForms.For(Language.Parse("ru")), Language.Parse("ru"));
        var bottom = Plural("day", "days", (One, "сутки"), (Few, "дня"), (Other, "дня!"));

        Sync(CatalogOf("ru", top), CatalogOf("ru", bottom));

        Assert.Equal(new PluralTexts((One, "день"), (Few, "дня"), (Many, "дней"), (Other, "дня!")), bottom.Plurals);
    }

    [Fact]
    public void Languages_are_never_mixed() => Assert.Throws<ArgumentException>(() => Sync(CatalogOf("pt-BR"), CatalogOf("pt-PT")));

    private static SyncResult Sync(params Catalog[] catalogs) => CatalogSync.Sync([.. catalogs.Select(catalog => new SyncMember(catalog))]);

    private static IEnumerable<string> Texts(Catalog catalog) => catalog.Entries.Select(entry => entry.Translation);
}
