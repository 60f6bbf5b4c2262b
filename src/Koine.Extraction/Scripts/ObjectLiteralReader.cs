using Koine.Formats;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Extraction;

/// <summary>Finds the objects of a script that are catalogs, and turns them into the trees that JSON gives.</summary>
internal sealed class ObjectLiteralReader
{
    private readonly SourceText _source;
    private readonly Limits _limits;
    private readonly TokenList _tokens;
    private List<Diagnostic> _warnings = [];

    public ObjectLiteralReader(SourceText source, Limits limits)
    {
        _source = source;
        _limits = limits;
        _tokens = ScriptTokenizer.TokenizeCatalog(new Region(source.Text, 0));
    }

    /// <summary>Each catalog, with its language if the code names one.</summary>
    public List<Found> ReadAll()
    {
        if (_tokens.Fault is { } fault)
        {
            throw _source.Error(DiagnosticKind.Syntax, $"{fault.Cause}. Correct the script.", fault.Offset);
        }

        var registered = FindRegistered();
        var named = registered.FindAll(found => found.Language is not null);
        var objects = named.Count > 0 ? named : registered.Count > 0 ? registered : FindExported();
        if (objects.Count > 1 && objects.DistinctBy(found => found.Language).Count() < objects.Count)
        {
            var message = "The script has several objects that may be the catalog of one language. Join them, or move one to another file.";
            throw _source.Error(DiagnosticKind.Ambiguous, message, _tokens.OffsetOf(objects[^1].Opening));
        }

        return objects.ConvertAll(found =>
        {
            _warnings = [];
            return new Found(ReadValue(new TokenRange(found.Opening, _tokens.Skip(found.Opening)), depth: 1), found.Language, _warnings);
        });
    }

    // "de", "localeDe", "LOCALE_PT_BR" or "translations-fr".
    private static Language? LanguageIn(string name)
    {
        for (var start = 0; start <= name.Length - 2; start++)
        {
            var beginsWord = start == 0 || !char.IsLetter(name[start - 1]) || (char.IsUpper(name[start]) && char.IsLower(name[start - 1]));
            var tag = name[start..];
            tag = tag is [_, >= 'a' and <= 'z', >= 'A' and <= 'Z', _] ? tag.Insert(2, "-") : tag;
            if (beginsWord && FileLanguage.Parse(tag) is { } language)
            {
                return language;
            }
        }

        return null;
    }

    // .constant('localeEn', {…}), .translations('en', {…}) and their like. The object may be in a variable.
    private List<Place> FindRegistered()
    {
        var places = new List<Place>();
        for (var index = 0; index < _tokens.Count; index++)
        {
            var call = _tokens.TextOf(index);
            if (call is "constant" or "value" or "translations" or "setTranslation" or "setLocaleMessage" or "addResourceBundle"
                && _tokens.Is(index + 1, '(')
                && _tokens.ValueOf(index + 2) is { } name
                && _tokens.Items(index + 1)
                .Select(argument => ObjectAt(argument.Start))
                .FirstOrDefault(opening => opening > 0) is > 0 and var opening)
            {
                places.Add(new Place(opening, LanguageIn(name)));
            }
        }

        return places;
    }

    private List<Place> FindExported()
    {
        var all = Enumerable.Range(0, _tokens.Count);
        var exported = all
            .Where(
                index =>
                    (_tokens.Is(index - 1, "default") && _tokens.Is(index - 2, "export"))
                        || (_tokens.Is(index - 1, '=') && _tokens.Is(index - 2, "exports")))
            .Select(ObjectAt);
        var assigned =
            all.Where(index => _tokens.Is(index, '{') && (_tokens.TextOf(index - 1) is "=" or "return" || _tokens.Is(index - 2, "define")));
        if (exported.FirstOrDefault(opening => opening > 0) is > 0 and var only)
        {
            return [new Place(only, null)];
        }

        // "window.texts = window.texts || {}" and other empty objects are scaffolding.
        List<Place> places =
        [
            .. assigned.Where(index => _tokens.Skip(index) > index + 2)
                .Select(index => new Place(index, LanguageIn(_tokens.TextOf(index - 2).ToString()))),
        ];
        return places.Count > 0
            ? places
            : throw _source.Error(DiagnosticKind.Syntax, "The script has no catalog. Write it like export default { key: 'text' };", 0);
    }

    /// <summary>The brace of the object that begins here, or that the variable named here holds; 0 if there is none.</summary>
    private int ObjectAt(int index)
    {
        if (_tokens.KindOf(index) != TokenKind.Name)
        {
            return _tokens.Is(index, '{') ? index : 0;
        }

        for (var name = 1; name < index; name++)
        {
            if (_tokens.TextOf(name - 1) is "const" or "let" or "var" && _tokens.TextOf(name).SequenceEqual(_tokens.TextOf(index)))
            {
                return _tokens.Find(name, index, "=") is > 0 and var equals && _tokens.Is(equals + 1, '{') ? equals + 1 : 0;
            }
        }

        return 0;
    }

    private TreeNode ReadValue(TokenRange range, int depth)
    {
        var start = _tokens.OffsetOf(range.Start);
        TreeNode node;
        if (_tokens.TextOf(range.Start) is "{" or "["
            && (_tokens.Skip(range.Start) >= range.End || _tokens.Is(_tokens.Skip(range.Start), "as")))
        {
            ReadLimits.CheckDepth(depth, _source, start, _limits);
            node = new TreeNode(_tokens.Is(range.Start, '{') ? TreeKind.Object : TreeKind.Array);
            _tokens.Items(range.Start).ForEach(item => AddChild(node, item, depth));
        }
        else
        {
            node = ReadScalar(range);
        }

        node.Start = start;
        node.ValueStart = start;
        node.End = _tokens.EndOffsetOf(Math.Max(range.Start, range.End - 1));
        return node;
    }

    private TreeNode ReadScalar(TokenRange range)
    {
        var start = _tokens.OffsetOf(range.Start);
        if (range.Length > 0 && Expressions.Constant(_tokens, range) is { } text)
        {
            ReadLimits.CheckText(text.Length, _source, start, _limits);
            return new TreeNode(TreeKind.Text, text);
        }

        var written = range.Length > 0 ? _source.Text[start.._tokens.EndOffsetOf(range.End - 1)] : "null";
        if (LiteralSyntax.IsJson(written))
        {
            return new TreeNode(TreeKind.Literal, written);
        }

        // Two members without a comma between them look like one with an odd value.
        if (_tokens.Find(range.Start, range.End, ":") is > 0 and var colon && _tokens.KindOf(colon - 2) == TokenKind.String)
        {
            throw _source.Error(DiagnosticKind.Syntax, "A comma is missing before this key. Add it.", _tokens.OffsetOf(colon - 1));
        }

        WarnOfCode(range);
        return new TreeNode(TreeKind.Literal, "null");
    }

    private void AddChild(TreeNode parent, TokenRange item, int depth)
    {
        if (parent.Kind == TreeKind.Array)
        {
            parent.Add(parent.Children.Count, ReadValue(item, depth + 1));
        }
        else if (item.Length > 2 && _tokens.Is(item.Start + 1, ':'))
        {
            var name = _tokens.ValueOf(item.Start) ?? _tokens.TextOf(item.Start).ToString();
            var child = parent.Add(name, ReadValue(item with { Start = item.Start + 2 }, depth + 1));
            child.Start = _tokens.OffsetOf(item.Start);
            child.KeyEnd = _tokens.EndOffsetOf(item.Start);
        }
        else
        {
            WarnOfCode(item);
        }
    }

    private void WarnOfCode(TokenRange range) => _warnings.Add(new Diagnostic(
        DiagnosticSeverity.Warning,
        DiagnosticKind.Unsupported,
        "This is code, which is not run, so its texts are left out. Write them as strings.",
        _source.Name,
        _source.Span(_tokens.OffsetOf(range.Start), _tokens.EndOffsetOf(range.Start))));

    internal sealed record Found(TreeNode Root, Language? Language, List<Diagnostic> Warnings);

    private sealed record Place(int Opening, Language? Language);
}
