namespace Koine.Checks;

/// <summary>The elements of a text, told apart from words in angle brackets such as <c>&lt;path&gt;</c>.</summary>
internal sealed class Markup
{
    // Names that are markup even if nothing closes them. "title", "option" and "input" are left out, since help texts use them as words.
    private static readonly HashSet<string> Common =
    [
        .. "a abbr b bdi bdo blockquote button code del div em font h1 h2 h3 h4 h5 h6 i img ins kbd li mark ol p pre s".Split(' '),
        .. "small span strong sub sup table td th tr tt u ul".Split(' '),
    ];

    private readonly Stack<string> _open = new();

    /// <param name="text">The text.</param>
    /// <param name="source">Its source, whose closing tags show which names are elements.</param>
    public Markup(AnalyzedText text, AnalyzedText? source)
    {
        var closed = text.Tags.Concat(source?.Tags ?? []).Where(tag => tag.IsClosing).Select(NameOf).ToHashSet();
        foreach (var tag in text.Tags)
        {
            // Lines break in other places in each language, and XLIFF's codes are compared as placeholders. Its marks are notes.
            var name = NameOf(tag);
            var isElement = tag.IsSelfClosing || closed.Contains(name) || Common.Contains(name);
            var isCode = InlineCodes.IsCode(tag) || (name == "ph" && tag.IsClosing) || tag["startRef"] is not null;
            if (isElement && !isCode && name is not ("br" or "wbr" or "mrk" or "sm"))
            {
                Add(tag, name);
            }
        }

        if (_open.FirstOrDefault(name => !HasOptionalEnd(name)) is { } unclosed)
        {
            Imbalance ??= $"opens <{unclosed}> and never closes it. Add </{unclosed}>.";
        }
    }

    /// <summary>The name of each element, in order.</summary>
    public List<string> Elements { get; } = [];

    /// <summary>The first fault in the nesting, as the end of a sentence; null if there is none.</summary>
    public string? Imbalance { get; private set; }

    // Case matters in the names of components, but not in HTML.
    private static string NameOf(Tag tag) =>
        tag.Name.ToLowerInvariant() is var lower && (Common.Contains(lower) || lower is "br" or "hr") ? lower : tag.Name;

    private static bool HasOptionalEnd(string name) => name is "p" or "li" or "td" or "th" or "tr";

    private void Add(Tag tag, string name)
    {
        if (tag.IsUnfinished)
        {
            // "a<b" is a comparison.
            Imbalance ??= tag.IsClosing || tag.Attributes.Any(pair => pair.Value.Length > 0)
                ? $"has a tag '{name}' without its '>'. Add it."
                : null;
        }
        else if (tag.IsClosing)
        {
            Close(name);
        }
        else
        {
            Elements.Add(name);
            if (!tag.IsSelfClosing && name is not ("img" or "hr" or "input"))
            {
                _open.Push(name);
            }
        }
    }

    private void Close(string name)
    {
        while (_open.TryPeek(out var inner) && inner != name && HasOptionalEnd(inner))
        {
            _open.Pop();
        }

        if (!_open.TryPop(out var opened))
        {
            Imbalance ??= $"has </{name}> without <{name}> before it. Add the one or remove the other.";
        }
        else if (opened != name)
        {
            Imbalance ??= $"has </{name}> while <{opened}> is open. Close tags in the reverse order of opening.";
        }
    }
}
