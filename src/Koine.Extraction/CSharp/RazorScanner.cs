using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.AspNetCore.Razor.Language.Extensions;
using Microsoft.AspNetCore.Razor.Language.Intermediate;
using Microsoft.CodeAnalysis.CSharp;

namespace Koine.Extraction;

/// <summary>Lets the Razor parser split a view or a component into C# and HTML, and scans each as such.</summary>
internal sealed partial class RazorScanner
{
    private static readonly RazorProjectEngine Engine =
        RazorProjectEngine.Create(RazorConfiguration.Default, RazorProjectFileSystem.Create(AppContext.BaseDirectory), configure: null);

    private static readonly RazorParserOptions ParserOptions = RazorParserOptions.Create(builder =>
    {
        builder.Directives.Add(DirectiveDescriptor.CreateCodeBlockDirective("functions"));
        builder.Directives.Add(DirectiveDescriptor.CreateCodeBlockDirective("code"));
        builder.Directives.Add(DirectiveDescriptor.CreateRazorBlockDirective("section", section => section.AddMemberToken()));
    });

    private readonly FileScan _scan;
    private readonly CodeProjection _code = new();
    private readonly char[] _html;
    private string _text;

    private RazorScanner(FileScan scan)
    {
        _scan = scan;
        _text = scan.Text;
        _html = new char[_text.Length];
        Array.Fill(_html, Region.Blank);
        scan.Symbols = new FileSymbols();
    }

    public static void Scan(FileScan scan)
    {
        var scanner = new RazorScanner(scan);
        scanner.TakeDirectives();
        scanner.Visit(scanner.Parse());
        CSharpScanner.ScanProjection(scan, scanner._code);
        HtmlScanner.Scan(scan, new Region(new string(scanner._html), 0));
    }

    [GeneratedRegex(
        @"^[ \t]*@(page|model|inject|inherits|implements|layout|namespace|typeparam|rendermode|preservewhitespace|attribute)([ \t].*)?$",
        RegexOptions.Multiline)]
    private static partial Regex LineDirective();

    // Blazor's @onclick="…", @bind-Value="…" and @onclick:preventDefault, with the quote before a lambda.
    [GeneratedRegex(
        """(?<=\s)@(?:on[a-z]+|bind|ref|key|attributes|rendermode|formname)(?:[-:][-:\w]+|(?==))"""
        + """(?<lambda>="(?=(?:async )?[\w(), ]{1,80}=>))?""")]
    private static partial Regex DirectiveAttribute();

    [GeneratedRegex(@"(?<!@)@\*(.*?)\*@", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex("""(?<=[\s(\[,$])("{3,})[^"].*?\1""", RegexOptions.Singleline)]
    private static partial Regex RawString();

    /// <summary>Reads and removes what the parser knows only with the extensions of MVC and Blazor, which need a compilation.</summary>
    private void TakeDirectives()
    {
        var rest = _text.ToCharArray();
        foreach (Match comment in Comment().Matches(_text))
        {
            _scan.AddComment(comment.Index, comment.Index + comment.Length, comment.Groups[1].ValueSpan);
        }

        foreach (Match directive in LineDirective().Matches(_text).Where(
            directive => !directive.Value.Contains("*@", StringComparison.Ordinal)))
        {
            if (directive.Groups[1].Value == "inject"
                && directive.Groups[2].Value.Trim(' ', '\t', ';').Split(' ', '\t') is [var type, .., var name])
            {
                var isForFolder = Path.GetFileName(_scan.File.Path)
                    .EndsWith("Imports" + Path.GetExtension(_scan.File.Path), StringComparison.Ordinal);
                _scan.Symbols!.Declare(name, type, isShared: isForFolder || File.Exists(_scan.File.FullPath + ".cs"));
            }

            rest.AsSpan(directive.Index, directive.Length).Fill(' ');
        }

        foreach (Match attribute in DirectiveAttribute().Matches(_text))
        {
            rest[attribute.Index] = '_';
            if (attribute.Groups["lambda"].Success)
            {
                var start = attribute.Index + attribute.Length;
                var length = SyntaxFactory.ParseExpression(_text, start, consumeFullText: false).FullSpan.Length;
                _code.Insert("_ = ");
                _code.Copy(_text, start, start + length);
                _code.Insert(";\n");
                rest.AsSpan(start, length).Fill(' ');
            }
        }

        // The parser is older than raw strings, so it is shown a plain one of the same length.
        foreach (Match raw in RawString().Matches(_text))
        {
            rest.AsSpan(raw.Index + 1, raw.Length - 2).Fill('x');
        }

        _text = new string(rest);
    }

    // The phases after lowering generate code, which is not needed.
    private DocumentIntermediateNode Parse()
    {
        var document = RazorCodeDocument.Create(
            RazorSourceDocument.Create(_text, "view.cshtml"),
            [],
            ParserOptions,
            RazorCodeGenerationOptions.CreateDefault());
        foreach (var phase in Engine.Phases.TakeWhile(_ => document.GetDocumentIntermediateNode() is null))
        {
            phase.Execute(document);
        }

        if (document.GetSyntaxTree().Diagnostics is [var fault, ..])
        {
            var cause = fault.GetMessage(CultureInfo.InvariantCulture).Split(".  ")[0];
            _scan.WarnOfSyntax(Math.Max(0, fault.Span.AbsoluteIndex), $"This is not valid Razor: {cause}");
        }

        return document.GetDocumentIntermediateNode();
    }

    private void Visit(IntermediateNode node)
    {
        var start = Math.Min(node.Source?.AbsoluteIndex ?? 0, _text.Length);
        var end = Math.Min(start + (node.Source?.Length ?? 0), _text.Length);
        var (before, after) = node switch
        {
            CSharpExpressionIntermediateNode or CSharpExpressionAttributeValueIntermediateNode => ("_ = ", "\n;"),
            TemplateIntermediateNode => ("_ => {", "}"),
            _ => ("", ""),
        };
        if (node is IntermediateToken { IsCSharp: true })
        {
            _code.Copy(_scan.Text, start, end);
        }
        else if (node is IntermediateToken or HtmlAttributeIntermediateNode)
        {
            _text.CopyTo(start, _html, start, end - start);
        }
        else if (node is CSharpExpressionAttributeValueIntermediateNode or CSharpCodeAttributeValueIntermediateNode)
        {
            _html.AsSpan(start..end).Fill(Region.Blank);
        }

        _code.Insert(before);
        foreach (var child in node.Children)
        {
            Visit(child);
        }

        _code.Insert(after);
    }
}
