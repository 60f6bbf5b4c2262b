using System.Buffers;
using System.Net;

namespace Koine.Extraction;

/// <summary>Walks HTML, and hands its directives, expressions, scripts and texts to those who know them.</summary>
internal sealed class HtmlScanner
{
    // In place of an attribute's name, for an expression whose result users do not see.
    private const string NotShown = "";

    private static readonly SearchValues<char> SignsOfText = SearchValues.Create("'\"`&(|");

    private readonly FileScan _scan;
    private readonly Region _region;
    private readonly HtmlLibrary? _library;
    private readonly TranslateDirectives _directives;
    private readonly HardCodedTextFinder? _hardCoded;

    private HtmlScanner(FileScan scan, Region region, bool findsHardCodedText)
    {
        _scan = scan;
        _region = region;
        _library = region.Text.Contains("translate", StringComparison.Ordinal) ? scan.Settings.Libraries.Detect(scan, region.Text) : null;
        _directives = new TranslateDirectives(scan, region, _library);
        _hardCoded = findsHardCodedText && scan.Evidence is not null ? new HardCodedTextFinder(scan, region) : null;
    }

    public static void Scan(FileScan scan, Region region, bool findsHardCodedText = true)
    {
        var scanner = new HtmlScanner(scan, region, findsHardCodedText);
        foreach (var node in HtmlReader.Read(scan, region))
        {
            if (node is MarkupElement element)
            {
                scanner.ScanElement(element);
            }
            else if (!scanner.IsRaw(node.Parent))
            {
                scanner.ScanText((MarkupText)node);
            }
        }
    }

    // [title], (click) and *ngIf in Angular; :title, @click and v-text in Vue; ng-bind in AngularJS.
    private static bool IsExpression(MarkupAttribute attribute) =>
        attribute.Name is ['[' or '(' or '*' or ':' or '@', ..] or ['v', '-', ..] or ['n', 'g', '-', ..] or ['o', 'n', ..]
        || (attribute.Value.Contains('|') && attribute.Value.Contains("translate", StringComparison.Ordinal));

    private bool IsRaw(MarkupElement? element) => element switch
    {
        null => false,
        { Name: "style" } => true,
        { Name: "script" } => element.Find("type")?.Value.Contains("template", StringComparison.Ordinal) != true,
        _ => IsVueBlock(element) && (element.Name != "template" || element.Find("lang") is { Value: not "html" }),
    };

    private bool IsVueBlock(MarkupElement element) => element.Parent is null && _region.Depth == 0 && _scan.File.Kind == SourceKind.Vue;

    private void ScanElement(MarkupElement element)
    {
        if (IsRaw(element))
        {
            ScanRawContent(element);
            return;
        }

        _directives.Read(element);
        LocalizeAttribute.Read(_scan, _region, element);
        _hardCoded?.CheckElement(element);
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Value.Contains("{{", StringComparison.Ordinal) && attribute.Name is not ['[' or ':', ..])
            {
                ScanInterpolations(attribute.Start, attribute.End, element, attribute.Name);
            }
            else if (IsExpression(attribute))
            {
                ScanExpression(
                    attribute.Start,
                    attribute.End,
                    element,
                    attribute.Name is ['[' or ':' or 'v' or 'n', ..] ? attribute.Name : NotShown);
            }
        }
    }

    private void ScanText(MarkupText text)
    {
        ScanInterpolations(text.Start, text.End, text.Parent, attribute: null);
        foreach (var place in ControlFlow.Expressions(_region.Text, text.Start, text.End))
        {
            ScanExpression(place.Start, place.End, text.Parent, NotShown);
        }

        _hardCoded?.CheckText(text);
    }

    private void ScanRawContent(MarkupElement element)
    {
        var language = element.Find("lang")?.Value;
        var type = element.Find("type")?.Value.ToLowerInvariant();
        var isJavaScript = type is null or "" or "module" or "text/javascript" or "application/javascript" or "text/babel";
        if (element.Name == "script" && isJavaScript && element.Find("runat") is null)
        {
            var kind = language switch { "ts" => SourceKind.TypeScript, "tsx" => SourceKind.Tsx, _ => SourceKind.JavaScript };
            if (element.ContentEnd > element.ContentStart)
            {
                ScriptScanner.Scan(_scan, _region.Slice(element.ContentStart, element.ContentEnd), kind);
            }
        }
        else if (element.Name == "template")
        {
            _scan.WarnOfSyntax(_region.Offset + element.Start, $"A template in {language} cannot be read; only HTML can");
        }

        _scan.HasLocalMessages |= element.Name == "i18n";
    }

    private void ScanInterpolations(int start, int end, MarkupElement? element, string? attribute)
    {
        foreach (var place in Interpolations.Find(_region.Text, start, end))
        {
            ScanExpression(place.Start, place.End, element, attribute);
        }
    }

    private void ScanExpression(int start, int end, MarkupElement? element, string? attribute)
    {
        // Most expressions only name a value.
        if (!_region.Text.AsSpan(start..end).ContainsAny(SignsOfText))
        {
            return;
        }

        var code = _region.Slice(start, end);
        var tokens = ScriptTokenizer.Tokenize(code with { Text = WebUtility.HtmlDecode(code.Text) }, allowsJsx: false);
        TokenCalls.Record(_scan, tokens, reportsFault: false);
        TranslateFilters.FindAll(_scan, tokens, _library);
        new ScriptCalls(_scan, tokens).FindAll();
        if (tokens.Find(0, tokens.Count, "|") < 0)
        {
            _hardCoded?.CheckExpression(tokens, TranslateFilters.WithoutBindOnce(tokens, 0, tokens.Count), element, attribute);
        }

        tokens.Release();
    }
}
