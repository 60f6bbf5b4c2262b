using Koine.Workbooks.Model;

namespace Koine.Workbooks.Flow;

/// <summary>Text that exists only when a formula runs, so that nobody can tell what it equals.</summary>
/// <param name="origin">The formula that makes it.</param>
/// <param name="means">What makes it, such as <c>&amp;</c> or <c>UPPER</c>.</param>
/// <param name="ingredients">What it is made from.</param>
internal sealed class ComputedText(Formula origin, string means, IReadOnlyList<FlowNode> ingredients) : FlowNode
{
    public override IReadOnlyList<FlowNode> Ingredients => ingredients;

    /// <summary>Whether the ingredients can be read in the result.</summary>
    public bool ShowsIngredients { get; init; }

    /// <summary>Strings that the result is sure to contain.</summary>
    public IReadOnlyList<TextSite> Fragments { get; init; } = [];

    public Reason Reason => field ??= new(
        $"a comparison involves it and text that {origin.Description} gets from {means}",
        "Compare whole cell texts instead.");

    /// <summary>Whether the result is sure to differ from a text, before translation and after.</summary>
    public bool Excludes(TextSite text) => Fragments.Any(fragment =>
        !text.Source.Contains(fragment.Source, StringComparison.OrdinalIgnoreCase)
        && !text.Current.Contains(fragment.Current, StringComparison.OrdinalIgnoreCase));
}
