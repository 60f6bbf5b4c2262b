using CsCheck;
using Koine.Admin.Glossary;
using Koine.Admin.Grid;
using Koine.Admin.History;
using Koine.Admin.InContext;

namespace Koine.Admin.Tests;

public class TextTests
{
    private static readonly Language English = Language.Parse("en");
    private static readonly Language Russian = Language.Parse("ru");

    private static readonly string[] Pieces =
        ["a", "word", " ", "\n", "\r\n", "\r", "{", "}", "{0}", "{{x}}", "%s", "<b>", "</", "<", ">", "😀", "語", "{n, plural, other {#}}"];

    private static readonly Gen<string> Texts =
        Gen.Int[0, Pieces.Length - 1].Array[0, 12].Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    private static IEnumerable<(string, string)> Pairs => Seeded.Samples(Gen.Select(Texts, Texts), 500);

    [Fact]
    public void A_diff_spells_both_texts()
    {
        foreach (var (before, after) in Pairs)
        {
            var pieces = WordDiff.Compare(before, after).ToList();
            Assert.Equal(before, string.Concat(pieces.Where(piece => piece.Kind != DiffKind.Added).Select(piece => piece.Text)));
            Assert.Equal(after, string.Concat(pieces.Where(piece => piece.Kind != DiffKind.Removed).Select(piece => piece.Text)));
        }
    }

    [Fact]
    public void Marking_placeholders_loses_nothing() =>
        Assert.All(Seeded.Samples(Texts, 500), text => Assert.Equal(text, string.Concat(CodeSpans.Split(text).Select(part => part.Text))));

    [Fact]
    public void A_text_that_only_the_browser_touched_is_saved_as_it_was()
    {
        foreach (var (source, stored) in Pairs)
        {
            var typed = new Dictionary<string, string> { ["text"] = stored.Replace("\r\n", "\n").Replace('\r', '\n') };
            Assert.Equal(stored, TextForms.Read(UnitOf(source, stored), Russian, English, typed));
        }
    }

    [Fact]
    public void Changing_one_plural_form_keeps_the_others_and_gettexts_numbering()
    {
        var source = new UnitText(new PluralTexts((PluralCategory.One, "One file"), (PluralCategory.Other, "%d files")));
        var stored = PluralTexts.FromForms(["%d файл", "%d файла", "%d файлов"], PluralForms.For(Russian), Russian);
        var unit = UnitOf(source, new UnitText(stored)) with { IsPlural = true };
        var inputs = TextForms.InputsFor(unit, Russian, English);
        var typed = inputs.ToDictionary(input => input.Name, input => input.Name == "few" ? "%d документа" : input.Value);

        Assert.Equal(["%d файл", "%d документа", "%d файлов"], TextForms.Read(unit, Russian, English, typed).Plurals.Forms);
        Assert.Equal("%d files", inputs[0].Source);
    }

    [Theory]
    [InlineData("Your carts", "Cart", true)]
    [InlineData("Descartes", "cart", false)]
    [InlineData("cartridge or cart", "cart", true)]
    [InlineData("cartridge", "cart", false)]
    [InlineData("您的购物车是空的", "购物车", true)]
    public void A_term_is_found_as_a_word(string text, string term, bool isFound) =>
        Assert.Equal(isFound, GlossaryTerms.HasWord(text, term));

    [Theory]
    [InlineData("Pay now", "Pay now", 0)]
    [InlineData("{count} items in {place}", "3 items in Oslo", 1)]
    [InlineData("Read <a href=\"/t\">the terms</a> &amp; go", "Read the terms & go", 0)]
    [InlineData("Vienna", "Vienna · Austria", 8)]
    [InlineData("Vie", "Vienna", int.MaxValue)]
    [InlineData("{0}: {1}", "Total: 3", int.MaxValue)]
    [InlineData("a{0}a", "a", int.MaxValue)]
    public void A_text_on_a_page_is_traced_to_its_template(string template, string shown, int rank) =>
        Assert.Equal(rank, ShownTextFinder.Rank([template], [shown]));

    private static Unit UnitOf(UnitText source, UnitText russian) => new()
    {
        Id = "1",
        Key = new MessageKey("key"),
        Source = source,
        Translations = new Dictionary<Language, UnitTranslation> { [Russian] = new(russian, TranslationState.Translated, null, "1") },
    };
}
