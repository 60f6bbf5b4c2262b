using CsCheck;
using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Tests;

public class TokenizerTests
{
    private static readonly Gen<string> SheetName = Gen.OneOf(
        Pick.From("Data", "R1C1", "A1", "rc", "TRUE", "2024", "XFD1", "Été", "数据", "a.b", "Q1 'x' \"y\"!"),
        Gen.String[Gen.Char["aR1C_ .'!\"é(),-#$"], 1, 8].Where(name => name.Trim('\'') == name));

    private static readonly Gen<string> AnyText = Gen.String[Gen.Char["aA1 '\"![]#@:,\n_"], 1, 8];

    // Each operand comes with the kinds of its tokens, so that the expected result does not come from the tokenizer.
    private static readonly Gen<(string Text, string Kinds)> Operand = Gen.OneOf(
        Pick.From("A1", "$B$2:c9", "A:$C", "$1:3", "XFD1048576").Select(text => (text, "Reference")),
        Pick.From("start_year", "XFE1", "A1B", "A1048577", "_x.y", "taux_été").Select(text => (text, "Name")),
        Pick.From("1", "1.5E+10", ".5", "2e3").Select(text => (text, "Number")),
        Pick.From("#N/A", "#DIV/0!", "#NAME?").Select(text => (text, "Error")),
        AnyText.Select(text => ($"\"{text.Replace("\"", "\"\"")}\"", "Text")),
        AnyText.Select(column => (new StructuredReference("T[[#This Row],[x]]").Rename(_ => column), "Structured")),
        SheetName.Select(name => ($"'{name.Replace("'", "''")}'!B2", "Sheet Reference")));

    private static readonly Gen<(string Text, string Kinds)> Formula = Gen.Recursive<(string Text, string Kinds)>(Nest);

    private static Gen<(string Text, string Kinds)> Nest(int depth, Gen<(string Text, string Kinds)> inner) => depth > 3
        ? Operand
        : Gen.OneOf(
            Operand,
            Gen.Select(inner, Pick.From("+", "&", "<>", "<=", "="), inner)
                .Select((left, sign, right) => (left.Text + sign + right.Text, $"{left.Kinds} Symbol {right.Kinds}")),
            Gen.Select(Pick.From("IF", "LOG10", "_xlfn.XLOOKUP", "COUNTIF", "INDIRECT", "OFFSET", "VLOOKUP", "LET"), inner, inner)
                .Select((name, first, second) =>
                    ($"{name}({first.Text}, {second.Text})", $"Function Symbol {first.Kinds} Symbol Space {second.Kinds} Symbol")));

    [Fact]
    public void A_generated_formula_splits_into_the_tokens_it_was_made_of()
    {
        foreach (var (text, kinds) in Seeded.Samples(Formula, 3000))
        {
            Assert.Equal((text, kinds), (text, string.Join(' ', FormulaTokenizer.Tokenize(text).Select(token => token.Kind))));
            Assert.True(FormulaParser.Parse(text) is not null, text);
        }
    }

    [Fact]
    public void A_mutated_formula_loses_no_character_and_breaks_no_translation()
    {
        var mutations = Gen.Select(Formula, Gen.Int[0, 999], Gen.Int[0, 3], Gen.String[Gen.Char["'\"[]!:#(){}$@,; A1"], 0, 2]);
        var formulas = Seeded.Samples(mutations, 2000).Select(mutation =>
        {
            var ((text, _), position, removed, inserted) = mutation;
            position %= text.Length;
            return text.Remove(position, Math.Min(removed, text.Length - position)).Insert(position, inserted);
        }).ToList();

        Assert.All(
            formulas,
            text => Assert.Equal(text, string.Concat(FormulaTokenizer.Tokenize(text).Select(token => token.In(text).ToString()))));
        Assert.InRange(formulas.Count(text => FormulaParser.Parse(text) is null), 200, 1800);
        var cells = formulas.Select((text, index) => $"E{index + 1} ={text}");
        var (book, _) = new Book().Sheet("S", "A1 Yes | " + string.Join(" | ", cells)).Into("S => Feuille | Yes => Oui");
        Assert.Equal(formulas.Select(text => "=" + text), formulas.Select((_, index) => book[$"E{index + 1}"]));
    }

    [Fact]
    public void Any_sheet_name_is_spelled_so_that_it_reads_back()
    {
        foreach (var (first, last) in Seeded.Samples(Gen.Select(SheetName, SheetName.Null()), 3000))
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
        foreach (var (reference, column) in Seeded.Samples(Gen.Select(Pick.From("T[x]", "[@x]", "T[[#All],[x]]"), AnyText), 3000))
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
