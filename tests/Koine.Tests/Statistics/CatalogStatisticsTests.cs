using static Koine.Tests.Entries;

namespace Koine.Tests.Statistics;

public class CatalogStatisticsTests
{
    [Fact]
    public void Each_message_counts_once()
    {
        var catalog = CatalogOf(
            "ru",
            Entry("Yes", "Да"),
            Entry("Not now", "Нет").AsDraft(),
            Entry("Save 3 files"),
            Plural("day", "days", (PluralCategory.One, "день"), (PluralCategory.Other, "дня")));
        catalog.Obsolete.Add(Entry("Old", "Старый"));

        Assert.Equal(new(Translated: 1, Draft: 1, Incomplete: 1, Missing: 1, Obsolete: 1, WordsLeft: 6), CatalogStatistics.Of(catalog));
    }

    [Fact]
    public void A_monolingual_catalog_is_counted_against_its_source()
    {
        var source = CatalogOf("en", Keyed("a", null, "One"), Keyed("b", null, "Two words"), Keyed("c", null, "3rd"), Keyed("d", null, ""));
        var catalog = CatalogOf("de", Keyed("a", null, "Eins"), Keyed("b", null, ""), Keyed("gone", null, "Weg"));

        var figures = CatalogStatistics.Of(catalog, source);

        Assert.Equal(new(Translated: 2, Draft: 0, Incomplete: 0, Missing: 2, Obsolete: 1, WordsLeft: 3), figures);
    }

    [Fact]
    public void Only_a_finished_catalog_has_100_percent() => Assert.Equal(99, new CatalogStatistics(999, 0, 0, 1, 0, 0).Percent);
}
