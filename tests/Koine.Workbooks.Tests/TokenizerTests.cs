using CsCheck;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Tests;

public class TokenizerTests
{
    [Fact]
    public void A_generated_formula_splits_into_the_tokens_it_was_made_of()
    {
        foreach (var (text, kinds) in Seeded.Samples(RandomFormulas.Any, 3000))
        {
            Assert.Equal((text, kinds), (text, string.Join(' ', FormulaTokenizer.Tokenize(text).Select(token => token.Kind))));
            Assert.True(FormulaParser.Parse(text) is not null, text);
        }
    }

    [Fact]
    public void Any_sheet_name_is_spelled_so_that_it_reads_back()
    {
        foreach (var (first, last) in Seeded.Samples(Gen.Select(RandomFormulas.SheetName, RandomFormulas.SheetName.Null()), 3000))
        {
            var prefix = new SheetPrefix("", first, last);

            Assert.Equal(prefix, Assert.IsType<CellReference>(FormulaParser.Parse($"{prefix}A1")).Sheet);
        }
    }

    [Theory]
    [InlineData("Data Synthèse 数据 _a.b Sheet1 Rate", false)]
    [InlineData("A1 P01 R C rc R1C1 R2D2 true 2024 a-b Mode_d'emploi 😀", true)]
    public void A_sheet_name_is_quoted_where_Excel_needs_it(string names, bool isQuoted) =>
        Assert.All(names.Split(' '), name => Assert.Equal(isQuoted, SheetPrefix.Quote(name).StartsWith('\'')));

    [Fact]
    public void Any_column_name_is_spelled_so_that_it_reads_back()
    {
        var references = Pick.From("T[x]", "[@x]", "T[[#All],[x]]");
        foreach (var (reference, column) in Seeded.Samples(Gen.Select(references, RandomFormulas.AnyText), 3000))
        {
            var renamed = new StructuredReference(reference).Rename(_ => column);

            Assert.Equal([column], Assert.IsType<TableReference>(FormulaParser.Parse(renamed)).Reference.Columns);
        }
    }

    [Fact]
    public void Any_text_is_escaped_so_that_it_reads_back()
    {
        var pieces = Pick.From("_x000D", "_", "x005F_", "\r", "\n", "\u0001", "\uD83D", "\uDE00", "a").Array[0, 6];
        foreach (var text in Seeded.Samples(pieces.Select(parts => string.Concat(parts)), 3000))
        {
            Assert.Equal(text, EscapedText.Decode(System.Xml.XmlConvert.VerifyXmlChars(EscapedText.EncodeAttribute(text))));
        }
    }

    [Fact]
    public void A_copy_of_a_formula_moves_only_relative_references() => Assert.Equal(
        "C3+$A3+C$1+$A$1+'B2'!D:$B+3:4+LOG10(\"A1\")+T[A1]",
        new FormulaTemplate("A1+$A1+A$1+$A$1+'B2'!B:$B+1:2+LOG10(\"A1\")+T[A1]", new CellAddress(5, 5)).CopyTo(new CellAddress(7, 7)));

    [Fact]
    public void Nesting_without_end_is_not_understood_rather_than_fatal() =>
        Assert.Null(FormulaParser.Parse(new string('(', 100_000) + "1" + new string(')', 100_000)));

    [Theory]
    [InlineData("a*c?", "ABcbCd", true)]
    [InlineData("a*c?", "abc", false)]
    [InlineData("a~*~~", "a*~", true)]
    [InlineData("a~*", "ab", false)]
    public void Wildcards_match_as_in_Excel(string pattern, string text, bool matches) =>
        Assert.Equal(matches, Criteria.MatchesPattern(pattern, text));
}
