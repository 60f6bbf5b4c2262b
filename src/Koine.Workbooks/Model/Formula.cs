using Koine.Workbooks.Flow;
using Koine.Workbooks.Formulas;

namespace Koine.Workbooks.Model;

/// <summary>
/// A formula together with its copies: those filled down a column or shared with it, or those of a rule for each of its cells.
/// Treating them as one keeps the analysis of a million formulas small.
/// </summary>
/// <param name="text">The formula as it reads at <paramref name="place"/>, without the equals sign.</param>
/// <param name="place">The first cell, or else the sheet that references without one mean.</param>
/// <param name="owner">What holds the formula, such as "the conditional format"; null for a cell.</param>
internal sealed class Formula(string text, Place place, string? owner = null) : FlowNode
{
    private List<(int Start, Func<string> Value)>? _literals;
    private List<TextSite>? _texts;

    public string Text { get; } = text;

    public Place Place => place;

    /// <summary>The cells that hold the formula; null for a defined name, which any cell may use.</summary>
    public CellRange? Area { get; set; } = place.Cell.IsKnown ? new CellRange(place.Cell) : null;

    /// <summary>The texts that the formula can yield; null until it is analyzed.</summary>
    public FlowNode[]? Result { get; set; }

    public override IReadOnlyList<FlowNode> Sources => Result ?? [];

    /// <summary>The catalog's entry for the whole formula.</summary>
    public Translating.Term? Replacement { get; set; }

    /// <summary>The formula as it will be written at its place.</summary>
    public string Current { get; set => field = value == Text ? Text : value; } = text;

    /// <summary>Whether the cells were part of a shared formula and must now spell theirs out.</summary>
    public bool IsUnshared { get; set; }

    /// <summary>Whether a cell has a text as its last result.</summary>
    public bool HasCachedText { get; set; }

    /// <summary>Whether the stored results may differ after translation. It is known once all texts are settled.</summary>
    public bool HasStaleResults { get; set; }

    public bool IsInCell => owner is null;

    /// <summary>False for what only shows or checks cells, such as a chart, a validation or a print area.</summary>
    public bool Calculates { get => field || IsInCell; set; }

    public bool IsChanged => !ReferenceEquals(Current, Text);

    public IReadOnlyList<TextSite> Texts => _texts ?? (IReadOnlyList<TextSite>)[];

    public string Description => place.Cell.IsKnown ? $"{owner ?? "the formula"} in {place}" : owner!;

    public void AddText(TextSite site) => (_texts ??= []).Add(site);

    /// <summary>Says how to get the new value of the string token at a position.</summary>
    public void SetLiteral(int start, Func<string> value) => (_literals ??= []).Add((start, value));

    public string? LiteralAt(int start) => _literals?.FindLast(literal => literal.Start == start).Value?.Invoke();
}
