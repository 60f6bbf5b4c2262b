using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Koine.Extraction;

/// <summary>Works out which texts a C# expression can have.</summary>
/// <param name="file">What the file declares.</param>
/// <param name="project">What all files declare; null while they are still being read.</param>
internal sealed class CSharpValues(FileSymbols file, ProjectSymbols? project = null)
{
    /// <summary>The last name in <c>a.b.name</c>, <c>name&lt;T&gt;</c> or <c>name!</c>; empty if there is none.</summary>
    public static string NameOf(ExpressionSyntax? expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        QualifiedNameSyntax qualified => NameOf(qualified.Right),
        MemberAccessExpressionSyntax member => NameOf(member.Name),
        MemberBindingExpressionSyntax member => NameOf(member.Name),
        PostfixUnaryExpressionSyntax postfix => NameOf(postfix.Operand),
        _ => "",
    };

    public List<Value> Evaluate(ExpressionSyntax expression) => expression switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => [new(text)],
        LiteralExpressionSyntax { Token.Value: char character } => [new(character.ToString())],
        LiteralExpressionSyntax { Token.Value: null } => [],
        ParenthesizedExpressionSyntax inner => Evaluate(inner.Expression),
        ConditionalExpressionSyntax choice => [.. Evaluate(choice.WhenTrue), .. Evaluate(choice.WhenFalse)],
        SwitchExpressionSyntax choice => [.. choice.Arms.SelectMany(arm => Evaluate(arm.Expression))],
        ThrowExpressionSyntax => [],
        BinaryExpressionSyntax sum when sum.Kind() == SyntaxKind.AddExpression => Value.Join(Evaluate(sum.Left), Evaluate(sum.Right)),
        BinaryExpressionSyntax either when either.Kind() == SyntaxKind.CoalesceExpression =>
            [.. Evaluate(either.Left), .. Evaluate(either.Right)],
        InterpolatedStringExpressionSyntax interpolated => Interpolate(interpolated),
        InvocationExpressionSyntax { ArgumentList.Arguments: [var named] } call when NameOf(call.Expression) == "nameof" =>
            [new(NameOf(named.Expression))],
        IdentifierNameSyntax name => Constant(file.Constants.GetValueOrDefault(name.Identifier.ValueText)),
        MemberAccessExpressionSyntax member when $"{NameOf(member.Expression)}.{NameOf(member)}" is var name =>
            Constant(file.Constants.GetValueOrDefault(name) ?? project?.Constants.GetValueOrDefault(name)),
        _ => [Value.Unknown],
    };

    private static List<Value> Constant(string? text) => [text is null ? Value.Unknown : new Value(text)];

    private List<Value> Interpolate(InterpolatedStringExpressionSyntax interpolated)
    {
        // A raw string counts its braces, and any other doubles them.
        var isRaw = interpolated.StringStartToken.Text.EndsWith("\"\"\"", StringComparison.Ordinal)
            || interpolated.StringStartToken.Text.Contains('\n');
        List<Value> values = [new("")];
        foreach (var content in interpolated.Contents)
        {
            values = Value.Join(values, content switch
            {
                InterpolatedStringTextSyntax { TextToken.ValueText: var text } =>
                    [new(isRaw ? text : text.Replace("{{", "{").Replace("}}", "}"))],
                InterpolationSyntax { AlignmentClause: null, FormatClause: null } hole => Evaluate(hole.Expression),
                _ => [Value.Unknown],
            });
        }

        return values;
    }
}
