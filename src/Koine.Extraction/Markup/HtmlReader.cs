using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;

namespace Koine.Extraction;

/// <summary>
/// Builds elements from AngleSharp's tokens. Its own tree would not do: a template is a fragment, and the rules for whole documents
/// drop a lone table cell, move a component out of a table, and forget where text stood.
/// </summary>
internal sealed class HtmlReader
{
    // Stands for "<" inside {{ }}, where Angular and Vue do not begin a tag.
    private const char HiddenBracket = '\uE001';

    private readonly FileScan _scan;
    private readonly Region _region;
    private readonly List<MarkupNode> _nodes = [];
    private readonly Dictionary<string, int> _openCounts = [];
    private MarkupElement? _open;

    private HtmlReader(FileScan scan, Region region)
    {
        _scan = scan;
        _region = region;
    }

    /// <summary>All elements and texts, in the order of the file.</summary>
    public static List<MarkupNode> Read(FileScan scan, Region region) => new HtmlReader(scan, region).Read();

    private static string HideBrackets(string text)
    {
        char[]? hidden = null;
        foreach (var range in Interpolations.Find(text, 0, text.Length))
        {
            if (text.AsSpan(range.Start..range.End).Contains('<'))
            {
                hidden ??= text.ToCharArray();
                hidden.AsSpan(range.Start..range.End).Replace('<', HiddenBracket);
            }
        }

        return hidden is null ? text : new string(hidden);
    }

    private static bool IsVoid(string name) =>
        name is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input"
            or "link" or "meta" or "source" or "track" or "wbr";

    private static bool EndsBefore(string open, string next) => open switch
    {
        "p" => next is "p" or "div" or "ul" or "ol" or "li" or "table" or "form" or "section" or "pre" or "hr" or ['h', >= '1' and <= '6'],
        "li" or "option" => next == open,
        "dt" or "dd" => next is "dt" or "dd",
        "td" or "th" => next is "td" or "th" or "tr",
        "tr" => next == "tr",
        _ => false,
    };

    private List<MarkupNode> Read()
    {
        using var source = new TextSource(new StringTextSource(HideBrackets(_region.Text)));
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended);
        for (var start = 0; ; start = Math.Min(tokenizer.Position, _region.Text.Length))
        {
            ref var token = ref tokenizer.GetStructToken();
            var end = Math.Clamp(tokenizer.Position, start, _region.Text.Length);
            switch (token.Type)
            {
                case HtmlTokenType.StartTag:
                    tokenizer.State = Open(ref token, start, end);
                    break;
                case HtmlTokenType.EndTag:
                    Close(token.Name.ToString(), start);
                    break;
                case HtmlTokenType.Character:
                    Add(new MarkupText(token.Data.ToString().Replace(HiddenBracket, '<'), start, end, _open));
                    break;
                case HtmlTokenType.Comment:
                    _scan.AddComment(_region.Offset + start, _region.Offset + end, token.Data.ToString());
                    break;
                case HtmlTokenType.EndOfFile:
                    Finish(start);
                    return _nodes;
            }
        }
    }

    private void Finish(int end)
    {
        if (_region.Depth == 0 && _region.Text.AsSpan(end).TrimStart() is ['<', ..])
        {
            _scan.WarnOfSyntax(_region.Offset + end, "This tag, or a quote inside it, is never closed");
        }

        while (_open is not null)
        {
            Pop(_region.Text.Length);
        }
    }

    private HtmlParseMode Open(ref StructHtmlToken token, int start, int end)
    {
        var name = token.Name.ToString();
        while (_open is not null && EndsBefore(_open.Name, name))
        {
            Pop(start);
        }

        var element = new MarkupElement(name, start, _open) { ContentStart = end, ContentEnd = end };
        var cursor = Math.Min(start + 1 + name.Length, end);
        for (var index = 0; index < token.Attributes.Count; index++)
        {
            element.Attributes.Add(ReadAttribute(token.Attributes[index], ref cursor, end));
        }

        Add(element);
        if (token.IsSelfClosing || IsVoid(name))
        {
            return HtmlParseMode.PCData;
        }

        _open = element;
        _openCounts[name] = _openCounts.GetValueOrDefault(name) + 1;
        return name switch
        {
            "script" when element.Find("type")?.Value.Contains("template", StringComparison.Ordinal) != true => HtmlParseMode.Script,
            "textarea" or "title" => HtmlParseMode.RCData,
            "style" => HtmlParseMode.Rawtext,

            // The custom blocks of a Vue component, such as <i18n> and <docs>.
            not "template" when element.Parent is null && _region.Depth == 0 && _scan.File.Kind == SourceKind.Vue => HtmlParseMode.Rawtext,
            _ => HtmlParseMode.PCData,
        };
    }

    private MarkupAttribute ReadAttribute(MemoryHtmlAttributeToken attribute, ref int cursor, int tagEnd)
    {
        var text = _region.Text;
        var name = attribute.Name.ToString();
        var found = text.IndexOf(name, cursor, tagEnd - cursor, StringComparison.OrdinalIgnoreCase);
        var start = found < 0 ? cursor : found + name.Length;
        cursor = start;
        if (text.AsSpan(start..tagEnd).TrimStart() is ['=', .. var afterEquals] && afterEquals.TrimStart() is [var first, .. var rest])
        {
            var isQuoted = first is '"' or '\'';
            var length = isQuoted ? rest.IndexOf(first) : rest.IndexOfAny(" \t\n>");
            start = tagEnd - rest.Length - (isQuoted ? 0 : 1);
            cursor = tagEnd - rest.Length + Math.Max(0, length);
        }

        var value = attribute.Value.ToString().Replace(HiddenBracket, '<');
        return new MarkupAttribute(
            name.StartsWith("data-", StringComparison.Ordinal) && IsDirective(name[5..]) ? name[5..] : name,
            value,
            start,
            cursor);
    }

    private static bool IsDirective(string name) =>
        name.StartsWith("translate", StringComparison.Ordinal) || name.StartsWith("ng-", StringComparison.Ordinal);

    private void Close(string name, int start)
    {
        for (var isClosed = _openCounts.GetValueOrDefault(name) == 0; !isClosed; Pop(start))
        {
            isClosed = _open!.Name == name;
        }
    }

    private void Pop(int contentEnd)
    {
        _open!.ContentEnd = Math.Max(_open.ContentStart, contentEnd);
        _openCounts[_open.Name]--;
        _open = _open.Parent;
    }

    private void Add(MarkupNode node)
    {
        _nodes.Add(node);
        _open?.Children.Add(node);
    }
}
