using System.Text;

namespace Koine.Workbooks.Formulas;

/// <summary>A formula in one cell, from which its copies in other cells can be made.</summary>
internal sealed class FormulaTemplate
{
    private readonly string _text;
    private readonly CellAddress _origin;
    private readonly StringBuilder _copy = new();
    private readonly List<(Token Token, Reference Reference)> _references = [];

    public FormulaTemplate(string text, CellAddress origin)
    {
        _text = text;
        _origin = origin;
        foreach (var token in FormulaTokenizer.Tokenize(text))
        {
            if (token.Kind == TokenKind.Reference)
            {
                Reference.Read(token.In(text), out var reference);
                _references.Add((token, reference));
            }
        }
    }

    /// <summary>The formula as it reads in another cell.</summary>
    public string CopyTo(CellAddress cell) => cell == _origin ? _text : Build(cell).ToString();

    /// <summary>Whether a cell's formula is this one, filled into that cell.</summary>
    public bool IsCopiedAs(string formula, CellAddress cell) => Build(cell).Equals(formula.AsSpan());

    private StringBuilder Build(CellAddress cell)
    {
        var copy = _copy.Clear();
        var copied = 0;
        foreach (var (token, reference) in _references)
        {
            copy.Append(_text, copied, token.Start - copied);
            reference.AppendMoved(copy, cell.Row - _origin.Row, cell.Column - _origin.Column);
            copied = token.End;
        }

        return copy.Append(_text, copied, _text.Length - copied);
    }
}
