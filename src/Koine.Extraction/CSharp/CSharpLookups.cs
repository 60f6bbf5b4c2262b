using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Koine.Extraction;

/// <summary>Finds where C# looks up a message: a localizer's indexer or method, a marker call, a data annotation.</summary>
/// <param name="scan">The file.</param>
/// <param name="toOffset">Turns a position in the parsed code into an offset in the file.</param>
internal sealed class CSharpLookups(FileScan scan, Func<int, int> toOffset)
{
    private static readonly Keyword FirstArgument = Keyword.Parse("localizer");

    // Koine's and Orchard Core's localizer.Plural(count, singular, plural), and Koine's Plural(count, key).
    private static readonly Keyword PluralArguments = Keyword.Parse("Plural:2,3");
    private static readonly Keyword PluralKey = Keyword.Parse("Plural:2") with { IsPlural = true };

    private FileSymbols Symbols => scan.Symbols!;

    private bool UsesDefaults => scan.Settings.Options.UsesDefaultKeywords;

    public void Read(SyntaxNode node)
    {
        switch (node)
        {
            case ElementAccessExpressionSyntax access:
                ReadIndexer(node, access.Expression, access.ArgumentList);
                break;
            case ElementBindingExpressionSyntax access:
                ReadIndexer(node, ReceiverOfBinding(node), access.ArgumentList);
                break;
            case InvocationExpressionSyntax call:
                ReadCall(call);
                break;
            case ObjectCreationExpressionSyntax { ArgumentList: { } list } creation:
                TryKeyword(node, CSharpValues.NameOf(creation.Type), "", Expressions(list));
                break;
            case AttributeSyntax { ArgumentList: { } list } attribute:
                ReadAttribute(attribute, list);
                break;
        }
    }

    private static List<ExpressionSyntax> Expressions(BaseArgumentListSyntax list) =>
        [.. list.Arguments.Select(argument => argument.Expression)];

    private static ExpressionSyntax? ReceiverOfBinding(SyntaxNode node) =>
        node.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression;

    private static bool HasLocalizerName(string name) =>
        name.EndsWith("localizer", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith("localiser", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith("ResourceManager", StringComparison.OrdinalIgnoreCase);

    private void ReadIndexer(SyntaxNode node, ExpressionSyntax? receiver, BaseArgumentListSyntax list)
    {
        var arguments = Expressions(list);
        if (arguments.Count > 0 && !TryKeyword(node, CSharpValues.NameOf(receiver), "", arguments))
        {
            AddIfLocalizer(node, receiver, FirstArgument, arguments);
        }
    }

    private void ReadCall(InvocationExpressionSyntax call)
    {
        var name = CSharpValues.NameOf(call.Expression);
        var receiver = call.Expression switch
        {
            MemberAccessExpressionSyntax member => member.Expression,
            MemberBindingExpressionSyntax => ReceiverOfBinding(call),
            _ => null,
        };
        var arguments = Expressions(call.ArgumentList);
        if (TryKeyword(call, name, CSharpValues.NameOf(receiver), arguments) || arguments.Count == 0)
        {
            return;
        }

        if (name is "GetString" or "GetHtml" or "Format")
        {
            AddIfLocalizer(call, receiver, FirstArgument, arguments);
        }
        else if (name == "Plural" && arguments.Count >= 2)
        {
            AddIfLocalizer(call, receiver, arguments.Count == 2 ? PluralKey : PluralArguments, arguments);
        }
    }

    private void ReadAttribute(AttributeSyntax attribute, AttributeArgumentListSyntax list)
    {
        var written = CSharpValues.NameOf(attribute.Name);
        var name = written.EndsWith("Attribute", StringComparison.Ordinal) ? written[..^"Attribute".Length] : written;
        List<ExpressionSyntax> positional =
            [.. list.Arguments.Where(argument => argument.NameEquals is null).Select(argument => argument.Expression)];
        if (TryKeyword(attribute, name, "", positional) || !UsesDefaults)
        {
            return;
        }

        foreach (var argument in list.Arguments)
        {
            var isMessage = (name, argument.NameEquals?.Name.Identifier.Text) is (_, "ErrorMessage" or "ErrorMessageResourceName")
                or ("Display", "Name" or "ShortName" or "Description" or "Prompt" or "GroupName")
                or ("DisplayName", null);
            if (isMessage)
            {
                Add(attribute, FirstArgument with { IsAnnotation = true }, [argument.Expression]);
            }
        }
    }

    private bool TryKeyword(SyntaxNode node, string name, string receiver, List<ExpressionSyntax> arguments)
    {
        var keyword = scan.Settings.CSharpKeywords.Find(name, receiver, arguments.Count);
        if (keyword is not null)
        {
            Add(node, keyword, arguments);
        }

        return keyword is not null;
    }

    private void AddIfLocalizer(SyntaxNode node, ExpressionSyntax? receiver, Keyword keyword, List<ExpressionSyntax> arguments)
    {
        // In localizer.InContext("verb")["Open"], the context counts as one more argument.
        if (receiver is InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "InContext" } inContext,
                ArgumentList.Arguments: [var context],
            })
        {
            AddIfLocalizer(node, inContext.Expression, keyword with { Context = arguments.Count }, [.. arguments, context.Expression]);
            return;
        }

        var name = CSharpValues.NameOf(receiver);
        var isDeclared = Symbols.Variables.TryGetValue(name, out var isLocalizer);
        if (!UsesDefaults || name == "")
        {
            return;
        }

        // NGettext calls its localizer a catalog. The short names are the custom of views, whose base class may declare them.
        if (isLocalizer
            || HasLocalizerName(name)
            || (node is InvocationExpressionSyntax && name.EndsWith("catalog", StringComparison.OrdinalIgnoreCase)))
        {
            Add(node, keyword, arguments);
        }
        else if (!isDeclared && name is "L" or "S" or "H" or "Loc")
        {
            Add(node, keyword with { IsAmbiguous = true }, arguments);
        }
        else if ((!isDeclared || receiver is MemberAccessExpressionSyntax) && MayBeKey(arguments[keyword.Singular]))
        {
            Symbols.Pending.Add(project =>
            {
                if (project.Localizers.Contains(name))
                {
                    AddNow(node, keyword, arguments, project);
                }
            });
        }
    }

    // Waiting for the other files keeps this one's syntax tree alive, which items[index] is not worth.
    private bool MayBeKey(ExpressionSyntax argument) =>
        scan.File.Kind != SourceKind.CSharp
        || argument is MemberAccessExpressionSyntax
        || new CSharpValues(Symbols).Evaluate(argument).Exists(value => value.Text != "");

    private void Add(SyntaxNode node, Keyword keyword, List<ExpressionSyntax> arguments)
    {
        var values = new CSharpValues(Symbols);
        int[] texts = [keyword.Singular, keyword.Plural ?? keyword.Singular, keyword.Context ?? keyword.Singular];
        if (texts.All(index => index >= arguments.Count || values.Evaluate(arguments[index]).TrueForAll(value => value.IsWhole)))
        {
            AddNow(node, keyword, arguments, project: null);
        }
        else
        {
            Symbols.Pending.Add(project => AddNow(node, keyword, arguments, project));
        }
    }

    private void AddNow(SyntaxNode node, Keyword keyword, List<ExpressionSyntax> arguments, ProjectSymbols? project)
    {
        var values = new CSharpValues(Symbols, project);
        Argument? ArgumentAt(int index) =>
            index < arguments.Count ? new(toOffset(arguments[index].SpanStart), values.Evaluate(arguments[index])) : null;

        KeywordCalls.Add(scan, keyword, toOffset(node.SpanStart), ArgumentAt, KeywordCalls.CSharpFlag);
    }
}
