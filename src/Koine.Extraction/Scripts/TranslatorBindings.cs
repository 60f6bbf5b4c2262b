namespace Koine.Extraction;

/// <summary>Remembers which namespace and key prefix each <c>t</c> was made with, as far as the block that declares it reaches.</summary>
internal sealed class TranslatorBindings(TokenList tokens)
{
    private readonly List<Binding> _bindings = [];

    /// <summary>Notes a call of <c>useTranslation</c> or its like.</summary>
    public void Add(int name, int opening)
    {
        var arguments = tokens.Items(opening);
        var (ns, prefix) = tokens.TextOf(name) switch
        {
            "getFixedT" => (arguments.ElementAtOrDefault(1), arguments.ElementAtOrDefault(2)),

            // next-intl's argument is a path into the one catalog.
            "useTranslations" => (null, arguments.ElementAtOrDefault(0)),
            _ => (arguments.ElementAtOrDefault(0), Expressions.Property(tokens, arguments.ElementAtOrDefault(1), "keyPrefix")),
        };

        // Of several namespaces, the first is the default. withTranslation() wraps a component that stands above it.
        var isWrapper = tokens.Is(name, "withTranslation");
        var start = tokens.OffsetOf(isWrapper ? 0 : name);
        var end = tokens.OffsetOf(isWrapper ? tokens.Count : EndOfBlock(name));
        _bindings.Add(new Binding(isWrapper ? "t" : DeclaredName(name), start, end)
        {
            Namespace = ns is not null && Expressions.Evaluate(tokens, ns) is [{ IsWhole: true } first, ..] ? first.Text : null,
            KeyPrefix = prefix is not null && Expressions.Evaluate(tokens, prefix) is { Count: > 0 } prefixes ? prefixes : null,
        });
    }

    /// <summary>Notes the wrappers, which come after the calls that they affect.</summary>
    public void AddWrappers()
    {
        for (var name = 0; name < tokens.Count; name++)
        {
            if (tokens.Is(name + 1, '(') && tokens.Is(name, "withTranslation"))
            {
                Add(name, name + 1);
            }
        }
    }

    /// <summary>The innermost binding of a name at an offset in the file.</summary>
    public Binding? Find(ReadOnlySpan<char> name, int offset)
    {
        for (var position = _bindings.Count - 1; position >= 0; position--)
        {
            var binding = _bindings[position];
            if (binding.Start <= offset && offset < binding.End && name.SequenceEqual(binding.Name))
            {
                return binding;
            }
        }

        return null;
    }

    // const t = …, const [t] = …, const { t } = … or const { t: translate } = …
    private string DeclaredName(int call)
    {
        var equals = call - 1;
        while (tokens.Is(equals, '.')
            || tokens.Is(equals, "await")
            || (tokens.KindOf(equals) == TokenKind.Name && tokens.Is(equals + 1, '.')))
        {
            equals--;
        }

        var target = equals - 1;
        if (!tokens.Is(equals, '=') || target < 0)
        {
            return "t";
        }

        var pattern = new TokenRange(tokens.PartnerOf(target), equals);
        var declared = tokens.Is(target, '}') ? Expressions.Property(tokens, pattern, "t")?.Start
            : tokens.Is(target, ']') ? pattern.Start + 1
            : target;
        return declared is { } index ? tokens.TextOf(index).ToString() : "";
    }

    private int EndOfBlock(int index)
    {
        while (index < tokens.Count && !tokens.Is(index, '}'))
        {
            index = tokens.Skip(index);
        }

        return index;
    }

    /// <summary>A name for <c>t</c>, and the offsets between which it holds.</summary>
    internal sealed record Binding(string Name, int Start, int End)
    {
        public string? Namespace { get; init; }

        public List<Value>? KeyPrefix { get; init; }
    }
}
