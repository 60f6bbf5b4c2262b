using CsCheck;
using Koine.Merging;
using static Koine.Tests.Entries;

namespace Koine.Tests.Merging;

public class CatalogMergerTests
{
    [Fact]
    public void A_near_match_comes_from_the_same_context()
    {
        var catalog = CatalogOf("de", Entry("Open file", "Offene Datei", "state"), Entry("Open a file", "Datei öffnen", "menu"));

        var draft = Merge(catalog, Entry("Open files", context: "menu")).Entries[0];

        Assert.Equal(("Datei öffnen", TranslationState.Draft), (draft.Translation, draft.State));
        Assert.Equal(new PreviousSource("Open a file", Context: "menu"), draft.Previous);
    }

    [Fact]
    public void Another_context_lends_its_text_only_when_it_has_left_the_template()
    {
        var catalog = CatalogOf("de", Entry("May", "Mai", "month"));

        Assert.False(Merge(catalog, Entry("May", context: "verb"), Entry("May", context: "month")).Entries[0].HasTranslation);
        Assert.Equal(TranslationState.Draft, Merge(catalog, Entry("May", context: "month name")).Entries[0].State);
    }

    [Fact]
    public void An_edited_message_is_preferred_to_a_look_alike_that_stays()
    {
        var catalog = CatalogOf("de", Entry("Could not read file", "lesen"), Entry("Could not write a file", "schreiben"));

        Assert.Equal("schreiben", Merge(catalog, Entry("Could not edit file"), Entry("Could not read file")).Entries[0].Translation);
    }

    [Theory]
    [InlineData("Save", "Save…", true)]
    [InlineData("save as", "Save As", true)]
    [InlineData("选择要删除的文件", "选择要删除的文件夹", true)]
    [InlineData("Save the file", "Quit the game", false)]
    public void Only_similar_texts_match(string old, string changed, bool matches) =>
        Assert.Equal(matches, Merge(CatalogOf("de", Entry(old, "x")), Entry(changed)).Entries[0].HasTranslation);

    [Fact]
    public void A_draft_of_a_draft_remembers_the_source_that_was_translated()
    {
        var first = Merge(CatalogOf("de", Keyed("a.b", "Save it", "Speichern")), Keyed("a.b", "Keep it"));

        var second = Merge(first, Keyed("a.b", "Store it")).Entries[0];

        Assert.Equal(("Store it", "Save it", true), (second.Source, second.Previous.Source, second.IsFuzzy));
    }

    [Fact]
    public void Another_spelling_of_the_same_inline_code_is_no_change()
    {
        var old = Keyed("a", "Hi<x equiv-text=\"&lt;br>\"/>", "Hallo");

        Assert.True(old.HasSameContent(Merge(CatalogOf("de", old), Keyed("a", "Hi<x equiv-text=\"&lt;br&gt;\"/>")).Entries[0]));
    }

    [Fact]
    public void A_format_that_cannot_mark_drafts_keeps_the_text_and_warns()
    {
        var result = CatalogMerger.Merge(
            CatalogOf("de", Keyed("a", "Save", "Speichern")),
            CatalogOf(null, Keyed("a", "Keep"), Keyed("b", "Save…")),
            new MergeOptions { Features = FormatFeatures.Source });

        Assert.Equal([TranslationState.Translated, TranslationState.Missing], result.Catalog.Entries.Select(entry => entry.State));
        Assert.Contains("was \"Save\" and is now \"Keep\"", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Plural_forms_survive_as_comments_when_the_message_becomes_singular()
    {
        var catalog = CatalogOf("de", Plural("file", "files", (PluralCategory.One, "Datei"), (PluralCategory.Other, "Dateien")));

        var entry = Merge(catalog, Entry("file")).Entries[0];

        Assert.Equal(("Datei", true), (entry.Translation, entry.IsFuzzy));
        Assert.Equal(["Earlier plural form: Dateien"], entry.Comments);
    }

    [Theory]
    [InlineData("%d Dateien", false)]
    [InlineData("%s Dateien", true)]
    public void A_new_format_flag_makes_an_unfit_translation_fuzzy(string translation, bool isFuzzy)
    {
        var (old, message) = (Entry("%d files", translation), Entry("%d files"));
        old.Flags.Add("no-wrap");
        message.Flags.Add("c-format");

        var entry = Merge(CatalogOf("de", old), message).Entries[0];

        Assert.Equal(isFuzzy, entry.IsFuzzy);
        Assert.Equal(["c-format", "no-wrap"], entry.Flags);
    }

    [Fact]
    public void A_compendium_fills_gaps_with_finished_texts_and_replaces_none()
    {
        var catalog = CatalogOf("de-AT", Entry("January", "Jänner"), Entry("Yes"));
        var compendium = CatalogOf(
            "de", Entry("January", "Januar"), Entry("Yes", "Ja"), Entry("No", "Doch").AsDraft(), Entry("Close it", "Zu"));
        var template = CatalogOf(null, Entry("January"), Entry("Yes"), Entry("No"), Entry("Close it!"));

        var merged = CatalogMerger.Merge(catalog, template, new MergeOptions { Compendia = [compendium] }).Catalog;

        Assert.Equal(["Jänner", "Ja", null, "Zu"], merged.Entries.Select(entry => entry.Translation));
        Assert.Equal([false, false, false, true], merged.Entries.Select(entry => entry.IsFuzzy));
    }

    [Fact]
    public void A_compendium_does_not_displace_an_obsolete_translation()
    {
        var catalog = CatalogOf("de", Entry("Yes"));
        catalog.Obsolete.Add(Entry("Yes", "Jawohl"));
        var options = new MergeOptions { Compendia = [CatalogOf("de", Entry("Yes", "Ja"))] };

        var merged = CatalogMerger.Merge(catalog, CatalogOf(null, Entry("Yes")), options);

        Assert.Equal("Jawohl", Assert.Single(merged.Catalog.Entries).Translation);
        Assert.Empty(merged.Catalog.Obsolete);
    }

    [Theory]
    [InlineData(~FormatFeatures.None)]
    [InlineData(FormatFeatures.Source | FormatFeatures.Drafts)]
    [InlineData(FormatFeatures.Literals)]
    public void No_series_of_templates_loses_a_translation_and_merging_twice_changes_nothing(FormatFeatures features)
    {
        var options = new MergeOptions { Features = features };
        var keys = Gen.Select(Gen.OneOf("Open", "Open file", "Open files", "Close file", "Quit"), Gen.OneOf("", "menu"))
            .Select((text, context) => (Text: text, Context: context is "" ? null : context))
            .Array[0, 6].Select(pairs => pairs.Distinct().ToList());
        foreach (var series in Seeded.Samples(keys.Array[4], 300))
        {
            var catalog = CatalogOf("de", series[0].Select(key => Entry(key.Text, $"{key}", key.Context)));
            foreach (var step in series.Skip(1))
            {
                var template = CatalogOf(null, step.Select(key => Entry(key.Text, context: key.Context)));
                catalog = CatalogMerger.Merge(catalog, template, options).Catalog;
                var again = CatalogMerger.Merge(catalog, template, options).Catalog;
                var all = catalog.Entries.Concat(catalog.Obsolete).ToList();

                Assert.Equal(all, again.Entries.Concat(again.Obsolete), (left, right) => left.HasSameContent(right));
                Assert.Distinct(all.Select(entry => entry.Key));
                var finished = all.Where(entry => entry.State == TranslationState.Translated).Select(entry => entry.Translation);
                Assert.Equal(series[0].Select(key => $"{key}").Order(), finished.Order());
            }
        }
    }

    [Fact]
    public void Similarity_agrees_with_the_textbook_algorithm_across_word_boundaries()
    {
        var similarity = new Similarity();
        var texts = Gen.Char["abcя "].Array[1, 200].Select(letters => new string(letters));
        foreach (var (left, right) in Seeded.Samples(Gen.Select(texts, texts), 200))
        {
            var common = new int[left.Length + 1, right.Length + 1];
            for (var row = 1; row <= left.Length; row++)
            {
                for (var column = 1; column <= right.Length; column++)
                {
                    common[row, column] = left[row - 1] == right[column - 1]
                        ? common[row - 1, column - 1] + 1
                        : Math.Max(common[row - 1, column], common[row, column - 1]);
                }
            }

            similarity.CompareWith(left);
            Assert.Equal(2.0 * common[left.Length, right.Length] / (left.Length + right.Length), similarity.To(right));
        }
    }

    [Fact]
    public void The_right_message_is_found_among_thousands_that_share_most_of_its_words()
    {
        var catalog = CatalogOf("de", Enumerable.Range(0, 5000).Select(number => Entry($"Could not open table t{number}x", $"{number}")));

        Assert.Equal("4321", Merge(catalog, Entry("Cannot open table t4321x")).Entries[0].Translation);
    }

    private static Catalog Merge(Catalog catalog, params CatalogEntry[] messages) =>
        CatalogMerger.Merge(catalog, CatalogOf(null, messages)).Catalog;
}
