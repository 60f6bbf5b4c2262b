using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Koine.Extraction;

/// <summary>Notes the constants and the localizers that a file declares.</summary>
internal static class CSharpDeclarations
{
    public static void Collect(List<SyntaxNode> nodes, FileSymbols symbols, bool sharesPrivateMembers)
    {
        var constants = new List<VariableDeclaratorSyntax>();
        bool IsShared(SyntaxTokenList modifiers) =>
            sharesPrivateMembers
                || modifiers.Any(SyntaxKind.PublicKeyword)
                || modifiers.Any(SyntaxKind.ProtectedKeyword)
                || modifiers.Any(SyntaxKind.InternalKeyword);

        foreach (var node in nodes)
        {
            switch (node)
            {
                case ParameterSyntax { Type: { } type } parameter:
                    symbols.Declare(parameter.Identifier.ValueText, type.ToString());
                    break;
                case PropertyDeclarationSyntax property:
                    symbols.Declare(property.Identifier.ValueText, property.Type.ToString(), IsShared(property.Modifiers));
                    break;
                case VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } variable:
                    var modifiers = (declaration.Parent as FieldDeclarationSyntax)?.Modifiers
                        ?? (declaration.Parent as LocalDeclarationStatementSyntax)?.Modifiers
                        ?? default;
                    if (TypeOf(declaration, variable) is { } declared)
                    {
                        symbols.Declare(
                            variable.Identifier.ValueText,
                            declared,
                            declaration.Parent is FieldDeclarationSyntax && IsShared(modifiers));
                    }

                    if (variable.Initializer is not null && IsConstant(modifiers))
                    {
                        constants.Add(variable);
                    }

                    break;
            }
        }

        // A constant may be made of one that follows it, so go on while any becomes known.
        var values = new CSharpValues(symbols);
        while (constants.RemoveAll(constant => TryAdd(constant, values, symbols)) > 0)
        {
        }
    }

    private static bool IsConstant(SyntaxTokenList modifiers) =>
        modifiers.Any(SyntaxKind.ConstKeyword) || (modifiers.Any(SyntaxKind.StaticKeyword) && modifiers.Any(SyntaxKind.ReadOnlyKeyword));

    // Behind "var", the way the value is got may tell: GetRequiredService<IStringLocalizer<T>>(), or localizerFactory.Create(…).
    private static string? TypeOf(VariableDeclarationSyntax declaration, VariableDeclaratorSyntax variable) =>
        !declaration.Type.IsVar ? declaration.Type.ToString() : variable.Initializer?.Value switch
        {
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: GenericNameSyntax generic } } =>
                generic.TypeArgumentList.Arguments.ToString(),
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Create" } creation }
                when CSharpValues.NameOf(creation.Expression).Contains("localizer", StringComparison.OrdinalIgnoreCase) =>
                    "IStringLocalizer",
            ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
            _ => null,
        };

    private static bool TryAdd(VariableDeclaratorSyntax constant, CSharpValues values, FileSymbols symbols)
    {
        if (Value.Only(values.Evaluate(constant.Initializer!.Value)) is not { } text)
        {
            return false;
        }

        var name = constant.Identifier.ValueText;
        FileSymbols.AddConstant(symbols.Constants, name, text);
        if (constant.Parent?.Parent is FieldDeclarationSyntax { Parent: TypeDeclarationSyntax type })
        {
            FileSymbols.AddConstant(symbols.Constants, $"{type.Identifier.ValueText}.{name}", text);
        }

        return true;
    }
}
