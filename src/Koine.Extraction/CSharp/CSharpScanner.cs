using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Koine.Extraction;

/// <summary>Parses C# with Roslyn, and hands its comments, declarations and lookups on.</summary>
internal static class CSharpScanner
{
    public static void ScanFile(FileScan scan)
    {
        var root = Parse(scan.Text, SourceCodeKind.Regular, []);
        if (root.ContainsDiagnostics && root.GetDiagnostics().FirstOrDefault(IsSyntaxError) is { } error)
        {
            scan.WarnOfSyntax(error.Location.SourceSpan.Start, $"This is not valid C#: {error.GetMessage(CultureInfo.InvariantCulture)}");
        }

        // Code under #if DEBUG has messages too. Each symbol is taken once as absent and once as defined.
        List<SyntaxNode> roots = [root];
        if (root.ContainsDirectives && ConditionSymbols(root) is { Count: > 0 } symbols)
        {
            roots.Add(Parse(scan.Text, SourceCodeKind.Regular, symbols));
        }

        Scan(scan, roots, offset => offset);
    }

    /// <summary>Reads the code of a page as a script, which may mix statements and members.</summary>
    public static void ScanProjection(FileScan scan, CodeProjection code) =>
        Scan(scan, [Parse(code.ToString(), SourceCodeKind.Script, [])], code.ToPageOffset);

    private static SyntaxNode Parse(string text, SourceCodeKind kind, List<string> symbols)
    {
        // The feature lets a file begin with "#:package", as one run by "dotnet run" does.
        var options = new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None, kind, symbols)
            .WithFeatures([new("FileBasedProgram", "true")]);
        return CSharpSyntaxTree.ParseText(text, options).GetRoot();
    }

    // CS1029 is #error, which is a message and no fault.
    private static bool IsSyntaxError(Microsoft.CodeAnalysis.Diagnostic diagnostic) =>
        diagnostic is { Severity: Microsoft.CodeAnalysis.DiagnosticSeverity.Error, Id: not "CS1029" };

    private static List<string> ConditionSymbols(SyntaxNode root) =>
    [
        .. root.DescendantNodes(descendIntoTrivia: true)
            .OfType<ConditionalDirectiveTriviaSyntax>()
            .SelectMany(directive => directive.Condition.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
            .Select(name => name.Identifier.ValueText)
            .Distinct(),
    ];

    private static void Scan(FileScan scan, List<SyntaxNode> roots, Func<int, int> toOffset)
    {
        var nodes = roots.SelectMany(root => root.DescendantNodes()).ToList();
        var comments = roots.SelectMany(root => root.DescendantTrivia()).Where(IsComment).DistinctBy(comment => comment.SpanStart);
        foreach (var comment in comments)
        {
            var text = comment.ToString();
            var inside = text.AsSpan(2..(comment.IsKind(SyntaxKind.MultiLineCommentTrivia) && text.Length >= 4 ? ^2 : ^0));
            scan.AddComment(toOffset(comment.SpanStart), toOffset(comment.SpanStart) + text.Length, inside.TrimStart('/'));
        }

        // The two halves of a component see each other's private members.
        scan.Symbols ??= new FileSymbols();
        CSharpDeclarations.Collect(nodes, scan.Symbols, scan.File.Path.EndsWith(".razor.cs", StringComparison.OrdinalIgnoreCase));

        var lookups = new CSharpLookups(scan, toOffset);
        foreach (var node in roots.Count == 1 ? nodes : nodes.DistinctBy(node => (node.RawKind, node.Span)))
        {
            lookups.Read(node);
            AddEvidence(scan.Evidence, node);
        }
    }

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    private static void AddEvidence(CodeEvidence? evidence, SyntaxNode node)
    {
        switch (node)
        {
            case LiteralExpressionSyntax { Token.Value: string text }:
                evidence?.AddLiteral(text);
                break;
            case InterpolatedStringExpressionSyntax { Contents: [InterpolatedStringTextSyntax start, ..] }:
                evidence?.AddLiteral(start.TextToken.ValueText);
                break;
            case MemberAccessExpressionSyntax member:
                evidence?.Members.Add($"{CSharpValues.NameOf(member.Expression)}.{CSharpValues.NameOf(member)}");
                break;
        }
    }
}
