namespace Koine.Extraction;

/// <summary>The keywords of one programming language, by name.</summary>
internal sealed class KeywordTable
{
    private const string Gettext = "gettext N_ dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 pgettext:1c,2 dpgettext:2c,3 "
        + "npgettext:1c,2,3 dnpgettext:2c,3,4 gettext_noop";

    private const string Python = "_ _l ugettext ungettext:1,2 gettext_lazy ngettext_lazy:1,2 pgettext_lazy:1c,2 npgettext_lazy:1c,2,3 "
        + "ugettext_lazy ugettext_noop ungettext_lazy:1,2 lazy_gettext lazy_ngettext:1,2 lazy_pgettext:1c,2";

    private const string Scripts = "gettext:1,3c $gettext $ngettext:1,2 $pgettext:1c,2 $npgettext:1c,2,3 "
        + "gettextCatalog.getString:1,3c gettextCatalog.getPlural:2,3,5c";

    private const string CSharp = "_ _n:1,2 _p:1c,2 _pn:1c,2,3 Gettext NGettext:1,2 PGettext:1c,2 GetPluralString:1,2 "
        + "GetParticularString:1c,2 GetParticularPluralString:1c,2,3";

    private readonly Dictionary<string, List<Keyword>> _byName = [];
    private readonly Dictionary<string, List<Keyword>>.AlternateLookup<ReadOnlySpan<char>> _bySpan;

    private KeywordTable(ExtractionOptions options, string usual, string ambiguous = "")
    {
        _bySpan = _byName.GetAlternateLookup<ReadOnlySpan<char>>();
        if (options.UsesDefaultKeywords)
        {
            foreach (var notation in $"{Gettext} {usual}".Split(' '))
            {
                Add(Keyword.Parse(notation));
            }

            foreach (var notation in ambiguous.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                Add(Keyword.Parse(notation) with { IsAmbiguous = true, IsKeyed = notation == "marker" });
            }
        }

        foreach (var keyword in options.Keywords)
        {
            Add(keyword);
        }
    }

    public static KeywordTable ForPython(ExtractionOptions options) => new(options, Python);

    public static KeywordTable ForScripts(ExtractionOptions options) => new(options, Scripts, ambiguous: "_ __ marker");

    public static KeywordTable ForCSharp(ExtractionOptions options) => new(options, CSharp, ambiguous: "T");

    public bool Contains(ReadOnlySpan<char> name) => _bySpan.ContainsKey(name);

    /// <summary>The keyword for a call. Of several that fit, the one added last wins.</summary>
    public Keyword? Find(ReadOnlySpan<char> name, ReadOnlySpan<char> receiver, int argumentCount)
    {
        if (!_bySpan.TryGetValue(name, out var keywords))
        {
            return null;
        }

        for (var index = keywords.Count - 1; index >= 0; index--)
        {
            // Fields are often named like the service they hold, after an underscore.
            var keyword = keywords[index];
            var fitsReceiver = keyword.Receiver is null || receiver.TrimStart('_').SequenceEqual(keyword.Receiver.AsSpan().TrimStart('_'));
            if (fitsReceiver && (keyword.Total ?? argumentCount) == argumentCount && argumentCount > (keyword.Plural ?? keyword.Singular)
                && argumentCount > keyword.Singular)
            {
                return keyword;
            }
        }

        return null;
    }

    private void Add(Keyword keyword)
    {
        _byName.TryAdd(keyword.Name, []);
        _byName[keyword.Name].Add(keyword);
    }
}
