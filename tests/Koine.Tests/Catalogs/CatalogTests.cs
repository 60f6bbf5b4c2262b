using static Koine.PluralCategory;

namespace Koine.Tests.Catalogs;

public class CatalogTests
{
    [Fact]
    public void A_key_is_never_added_twice()
    {
        var catalog = Of("a=1");

        Assert.Throws<ArgumentException>(() => catalog.Add(new CatalogEntry(new("a"))));
        Assert.False(catalog.TryAdd(new CatalogEntry(new("a"))));
        Assert.Equal("1", Assert.Single(catalog.Entries).Translation);
    }

    [Fact]
    public void A_removed_key_is_gone_and_a_clone_is_not_affected()
    {
        var catalog = Of("a=1", "b.c=2");
        catalog.Find("a").Notes.Add("note");
        var clone = catalog.Clone();

        catalog.Find("a").Notes.Clear();
        catalog.RemoveAll(entry => entry.Key.IsNested);

        Assert.Null(catalog.Find("b.c"));
        Assert.Equal(("note", "2"), (clone.Find("a").Notes[0], clone.Find("b.c").Translation));
    }

    [Fact]
    public void Without_text_the_state_is_missing()
    {
        var entry = new CatalogEntry(new("a")) { State = TranslationState.Draft, Translation = "" };
        Assert.Equal((TranslationState.Missing, true), (entry.State, entry.IsFuzzy));

        entry.Translation = "x";

        Assert.Equal(TranslationState.Draft, entry.State);
    }

    [Fact]
    public void A_source_adds_its_texts_and_missing_keys_and_the_translations_keep_their_order()
    {
        var paired = Of("c=3", "extra=x", @"n\.m=4", "a=1").WithSource(Of("first=F", "a=A", "b=B", "c=C", "n.m=N"));

        Assert.Equal(
            ["first:F:", "c:C:3", "extra::x", "n.m:N:4", "a:A:1", "b:B:"],
            paired.Entries.Select(entry => $"{entry.Key}:{entry.Source}:{entry.Translation}"));
    }

    [Fact]
    public void Giving_a_category_its_own_text_does_not_overwrite_the_form_that_served_it()
    {
        var french = PluralTexts.FromForms(["page", "pages"], PluralForms.Parse("nplurals=2; plural=n>1;"), Language.Parse("fr"));
        Assert.Equal((null, "pages"), (french[Many], french.Resolve(Many)));

        var changed = french.With(Many, "de pages").With(One, "feuille").Transform(text => text.ToUpperInvariant());

        Assert.Equal("one: FEUILLE, many: DE PAGES, other: PAGES", changed.ToString());
        Assert.Equal(["FEUILLE", "PAGES"], changed.Forms);
    }

    [Fact]
    public void Forms_beyond_the_rule_are_still_texts() =>
        Assert.Equal(["a", "b", "c"], PluralTexts.FromForms(["a", "b", "c"], PluralForms.Default, null).Texts);

    private static Catalog Of(params string[] entries)
    {
        var catalog = new Catalog();
        foreach (var parts in entries.Select(entry => entry.Split('=')))
        {
            catalog.Add(new CatalogEntry(MessageKey.FromPathString(parts[0])) { Translation = parts[1] });
        }

        return catalog;
    }
}
