using CsCheck;
using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Tests;

/// <summary>Valid formulas, each with the kinds of its tokens.</summary>
public static class RandomFormulas
{
    public static readonly Gen<string> SheetName = Gen.OneOf(
        Pick.From("Data", "R1C1", "A1", "rc", "TRUE", "2024", "XFD1", "Été", "数据", "a.b", "Q1 'x' \"y\"!"),
        Gen.String[Gen.Char["aR1C_ .'!\"é(),-#$"], 1, 8].Where(name => name.Trim('\'') == name));

    public static readonly Gen<string> AnyText = Gen.String[Gen.Char["aA1 '\"![]#@:,\n_"], 1, 8];

    // Each operand comes with the kinds of its tokens, so that the expected result does not come from the tokenizer.
    private static readonly Gen<(string Text, string Kinds)> Operand = Gen.OneOf(
        Pick.From("A1", "$B$2:c9", "A:$C", "$1:3", "XFD1048576").Select(text => (text, "Reference")),
        Pick.From("start_year", "XFE1", "A1B", "A1048577", "_x.y", "taux_été").Select(text => (text, "Name")),
        Pick.From("1", "1.5E+10", ".5", "2e3").Select(text => (text, "Number")),
        Pick.From("#N/A", "#DIV/0!", "#NAME?").Select(text => (text, "Error")),
        AnyText.Select(text => ($"\"{text.Replace("\"", "\"\"")}\"", "Text")),
        AnyText.Select(column => (new StructuredReference("T[[#This Row],[x]]").Rename(_ => column), "Structured")),
        SheetName.Select(name => ($"'{name.Replace("'", "''")}'!B2", "Sheet Reference")));

    public static readonly Gen<(string Text, string Kinds)> Any = Gen.Recursive<(string Text, string Kinds)>(Nest);

    public static string[] OfScenarios =>
    [
        .. Scenarios.All.SelectMany(scenario => scenario.Cells.Split(" | "))
            .Select(cell => cell.Split(' ', 2)[1])
            .Where(content => content.StartsWith('='))
            .Select(formula => formula[1..].Replace("A1", "Data!A1")),
    ];

    private static Gen<(string Text, string Kinds)> Nest(int depth, Gen<(string Text, string Kinds)> inner) => depth > 3
        ? Operand
        : Gen.OneOf(
            Operand,
            Gen.Select(inner, Pick.From("+", "&", "<>", "<=", "="), inner)
                .Select((left, sign, right) => (left.Text + sign + right.Text, $"{left.Kinds} Symbol {right.Kinds}")),
            Gen.Select(Pick.From("IF", "LOG10", "_xlfn.XLOOKUP", "COUNTIF", "INDIRECT", "OFFSET", "VLOOKUP", "LET"), inner, inner)
                .Select((name, first, second) =>
                    ($"{name}({first.Text}, {second.Text})", $"Function Symbol {first.Kinds} Symbol Space {second.Kinds} Symbol")));
}
