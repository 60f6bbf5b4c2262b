using CsCheck;

namespace Koine.Workbooks.Tests;

/// <summary>Sheets of random formulas over words whose translations collide, swap, reorder, and look like patterns.</summary>
public static class RandomSheets
{
    public const string Catalog = "red => rouge | green => vert | blue => bleu | navy => bleu | hot => cold | cold => froid | any => v* | "
        + "small => <9 | tall => grand";

    private static readonly Gen<string> Word =
        Pick.From("red", "Red", "green", "blue", "navy", "hot", "cold", "any", "small", "tall", "vert");
    private static readonly Gen<string> Cell = Gen.Select(Gen.Char["AB"], Gen.Int[1, 4], (column, row) => $"{column}{row}");
    private static readonly Gen<string> Range = Pick.From("A1:A4", "B1:B4", "A2:A3", "C1:C2");
    private static readonly Gen<string> Simple = Gen.OneOf(Cell, Cell, Word.Select(word => $"\"{word}\""));

    private static readonly Gen<string> Text = Gen.Frequency(
        (8, Simple),
        (2, Gen.Select(Simple, Simple, Simple, (a, b, c) => $"IF({a}={b},{c},{a})")),
        (1, Gen.Select(Range, Gen.Int[1, 2], (range, row) => $"INDEX({range},{row})")),
        (1, Simple.Select(a => $"IFERROR(VLOOKUP({a},A1:B4,2,0),{a})")),
        (1, Gen.Select(Pick.From("UPPER({0})", "LEFT({0},3)", "{0}&\"\"", "{0}&\"*\""), Simple, (shape, a) => shape.Replace("{0}", a))));

    private static readonly Gen<string> Number = Gen.Select(
        Pick.From(
            "N({a}={b})", "N({a}<>C1)", "N(C2={b})", "COUNTIF({r},{a})", "COUNTIF({r},\"<>\"&{a})", "MATCH({a},{r},0)",
            "SUMPRODUCT(--({r}={a}))", "N(EXACT({a},{b}))", "N(ISNUMBER(SEARCH({a},{b})))", "COUNTIF({r},\"*e*\")",
            "N({a}<{b})", "LEN({a})"),
        Text,
        Text,
        Range,
        (shape, a, b, range) => shape.Replace("{a}", $"({a})").Replace("{b}", $"({b})").Replace("{r}", range));

    private static readonly Gen<string> Sheet = Gen.Select(Word.Array[8], Text.Array[2], Number.Array[1, 3], Arrange);

    public static Book Make(int count, uint seed) =>
        Seeded.Samples(Sheet, count, seed).Index().Aggregate(new Book(), (book, sheet) => book.Sheet($"Case{sheet.Index}", sheet.Item));

    private static string Arrange(string[] words, string[] texts, string[] numbers) => string.Join(
        " | ",
        words.Select((word, index) => $"{"AB"[index / 4]}{(index % 4) + 1} {word}")
            .Concat(texts.Select((text, index) => $"C{index + 1} ={text}"))
            .Concat(numbers.Select((number, index) => $"D{index + 1} ={number}")));
}
