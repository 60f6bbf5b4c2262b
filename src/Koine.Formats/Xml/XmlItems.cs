using Koine.Formats.Text;

namespace Koine.Formats.Xml;

/// <summary>Brings the elements that hold a file's messages in line with a catalog: changed, added, removed and reordered.</summary>
/// <param name="edits">The file's changes.</param>
/// <param name="isReordered">Whether elements follow the catalog's order. Not with duplicates, whose order decides which counts.</param>
internal sealed class XmlItems(TextEdits edits, bool isReordered)
{
    // The markup is null for an element that stays as it is.
    private readonly List<(XmlNode Old, string? Markup, List<Func<XmlLayout, string>> Followers)> _kept = [];
    private readonly List<Func<XmlLayout, string>> _leading = [];

    /// <summary>Keeps an element, with the changes that <paramref name="change"/> makes inside it.</summary>
    public void Keep(XmlNode old, Action<TextEdits> change)
    {
        var own = new TextEdits(edits.Source);
        change(own);
        _kept.Add((old, own.IsEmpty ? null : own.Apply(old.Start, old.End), []));
    }

    /// <summary>Adds an element after the one that was kept or added last.</summary>
    public void Add(Func<XmlLayout, string> render) => (_kept.Count > 0 ? _kept[^1].Followers : _leading).Add(render);

    /// <summary>Makes the edits. If no element was kept, new ones go at the end of <paramref name="container"/>.</summary>
    public void Finish(XmlNode container)
    {
        // Each group keeps its own elements, so a new order applies within each parent.
        var slots = _kept.GroupBy(item => item.Old.Parent!).ToDictionary(
            siblings => siblings.Key,
            siblings => new Queue<XmlNode>(siblings.Select(item => item.Old).OrderBy(old => old.Start)));
        foreach (var (old, markup, followers) in _kept)
        {
            var slot = isReordered ? slots[old.Parent!].Dequeue() : old;
            if (slot == old && markup is null && followers.Count + _leading.Count == 0)
            {
                continue;
            }

            var layout = LayoutOf(slot);
            var before = string.Concat(_leading.Select(render => render(layout) + layout.Lead));
            var after = string.Concat(followers.Select(render => layout.Lead + render(layout)));
            edits.Replace(slot.Start, slot.End, before + (markup ?? edits.Source.Text[old.Start..old.End]) + after);
            _leading.Clear();
        }

        if (_leading.Count > 0)
        {
            Append(container);
        }
    }

    private XmlLayout LayoutOf(XmlNode element)
    {
        var source = edits.Source;
        var indent = source.IndentAt(element.Start);
        var outer = source.IndentAt(element.Parent!.Start);
        return new XmlLayout(source.NewLine + indent, indent.Length > outer.Length ? indent[outer.Length..] : "  ", element.Prefix);
    }

    private void Append(XmlNode container)
    {
        var source = edits.Source;
        var closingLead = source.NewLine + source.IndentAt(container.Start);
        var layout = container.AllElements.LastOrDefault() is { } sibling
            ? LayoutOf(sibling) with { Prefix = container.Prefix }
            : new XmlLayout(closingLead + "  ", "  ", container.Prefix);
        var markup = string.Concat(_leading.Select(render => layout.Lead + render(layout)));
        if (container.IsSelfClosing)
        {
            edits.SetContent(container, markup + closingLead);
            return;
        }

        var end = source.Text.AsSpan(0, container.ContentEnd).TrimEnd(" \t\r\n").Length;
        edits.Insert(end, markup + (end == container.ContentEnd ? closingLead : ""));
    }
}
