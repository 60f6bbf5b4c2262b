using System.Text.RegularExpressions;
using Koine.Formats.Text;
using Koine.Formats.Trees;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Koine.Formats.Yaml;

/// <summary>
/// Parses YAML into a tree that knows where each node stands. Aliases and merge keys are expanded; tags build no objects.
/// </summary>
internal sealed partial class YamlTreeParser(SourceText source, Limits limits)
{
    private const string NoBreakSpace = "This is a no-break space, which YAML takes for a letter. Replace it with an ordinary space.";

    private readonly Parser _parser = new(new StringReader(source.Text));
    private readonly Dictionary<string, TreeNode> _anchors = [];

    // Aliases of aliases grow exponentially, so what they may add is tied to the file's size.
    private long _aliasBudget = 1_000_000 + (10L * source.Text.Length);
    private int _lastEnd;

    /// <summary>Parses the file. One without content is an empty object without a place.</summary>
    public TreeNode Parse()
    {
        try
        {
            _parser.Consume<StreamStart>();
            var root = new TreeNode(TreeKind.Object);
            while (_parser.TryConsume<DocumentStart>(out _))
            {
                var document = ParseNode(depth: 1);
                _parser.Consume<DocumentEnd>();
                if (document is not { Kind: TreeKind.Literal, Value: "null" })
                {
                    root = CheckRoot(document, isFirst: root.End == 0);
                }
            }

            return root;
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            throw StrayLines.FindAmong(source.LineStarts, source) ?? Explain(error);
        }
    }

    private CatalogException Explain(Exception error)
    {
        var place = error is YamlException located ? PlaceOf(located) : _lastEnd;

        // Such a line reads as a text that runs on, so the library stumbles only on the next.
        var nearby = source.LineStart(Math.Min(place, _lastEnd));
        if (source.Text.AsSpan(nearby..source.LineEnd(place)).IndexOf(":\u00A0") is >= 0 and var colon)
        {
            return source.Error(DiagnosticKind.Syntax, NoBreakSpace, nearby + colon + 1);
        }

        var cause = error is YamlException ? error.Message.Split("): ")[^1].TrimEnd('.') : "This is not valid YAML";
        return source.Error(
            DiagnosticKind.Syntax,
            $"{cause}. Indent with spaces, and put a text in quotes if it holds ': ' or starts with a sign such as {{, % or @.",
            place);
    }

    // For a tab, the library reports the start of the mapping that it is in.
    private int PlaceOf(YamlException error) =>
        error.Message.Contains(" tab ", StringComparison.Ordinal)
        && source.Text.IndexOf('\t', Math.Max(_lastEnd, Offset(error.Start))) is >= 0 and var tab
            ? tab
            : Offset(error.Start);

    private TreeNode CheckRoot(TreeNode document, bool isFirst) =>
        !isFirst
            ? throw source.Error(
                DiagnosticKind.Unsupported,
                "A second YAML document begins here. Put each in its own file.",
                document.Start)
        : !document.IsContainer
            ? throw source.Error(DiagnosticKind.Syntax, "A catalog is a mapping. Write it like 'key: text'.", document.Start)
        : document;

    private int Offset(Mark mark) => (int)Math.Clamp(mark.Index, 0, source.Text.Length);

    private TreeNode ParseNode(int depth)
    {
        var start = _parser.Consume<ParsingEvent>();
        var offset = Offset(start.Start);
        var node = start switch
        {
            Scalar scalar => ParseScalar(scalar),
            AnchorAlias alias => ParseAlias(alias, depth),
            MappingStart mapping => ParseContainer(TreeKind.Object, mapping.Style == MappingStyle.Flow, offset, depth),
            SequenceStart sequence => ParseContainer(TreeKind.Array, sequence.Style == SequenceStyle.Flow, offset, depth),
            _ => throw source.Error(DiagnosticKind.Syntax, "A value is missing here. Add one.", offset),
        };
        node.Start = offset;
        node.KeyEnd = offset;
        node.ValueStart = offset;
        node.End = Math.Max(offset, _lastEnd);
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor.Value] = node;
        }

        return node;
    }

    private TreeNode ParseScalar(Scalar scalar)
    {
        var start = Offset(scalar.Start);
        ReadLimits.CheckText(scalar.Value.Length, source, start, limits);

        // A block scalar's span includes the blank lines and indentation after it.
        _lastEnd = start + source.Text.AsSpan(start..Math.Max(start, Offset(scalar.End))).TrimEnd(" \t\r\n").Length;
        if (scalar is { Style: ScalarStyle.Plain, Value: "" })
        {
            // Where there is only an anchor or a tag, the span runs on into the next token.
            _lastEnd = start + Properties().Match(source.Text, start, _lastEnd - start).Length;
        }

        var json = scalar.Style == ScalarStyle.Plain && scalar.Tag.IsEmpty ? YamlScalars.AsLiteral(scalar.Value) : null;
        return new TreeNode(json is null ? TreeKind.Text : TreeKind.Literal, json ?? scalar.Value)
        {
            Style = scalar.Style switch
            {
                ScalarStyle.SingleQuoted => TreeStyle.SingleQuoted,
                ScalarStyle.DoubleQuoted => TreeStyle.DoubleQuoted,
                ScalarStyle.Literal or ScalarStyle.Folded => TreeStyle.Block,
                _ => TreeStyle.Plain,
            },
        };
    }

    [GeneratedRegex(@"^(\s*[&!][^\s,\]}]*)*")]
    private static partial Regex Properties();

    private TreeNode ParseAlias(AnchorAlias alias, int depth)
    {
        var start = Offset(alias.Start);
        _lastEnd = Offset(alias.End);
        return _anchors.TryGetValue(alias.Value.Value, out var target)
            ? Copy(target, start, depth)
            : throw source.Error(
                DiagnosticKind.Syntax,
                $"No '&{alias.Value}' ends before this alias. Define it, or quote the text.",
                start);
    }

    private TreeNode Copy(TreeNode node, int at, int depth)
    {
        _aliasBudget -= 10 + node.Value.Length + node.Name.Name.Length;
        if (_aliasBudget < 0)
        {
            throw source.Error(DiagnosticKind.Limit, "The aliases expand to far more than the file's size. Use fewer of them.", at);
        }

        ReadLimits.CheckDepth(node.IsContainer ? depth : 0, source, at, limits);
        var copy = new TreeNode(node.Kind, node.Value) { Style = TreeStyle.Alias, Start = at, KeyEnd = at, ValueStart = at, End = at };
        foreach (var child in node.Children.Where(child => node.Find(child.Name) == child))
        {
            copy.Add(child.Name, Copy(child, at, depth + 1));
        }

        return copy;
    }

    private TreeNode ParseContainer(TreeKind kind, bool isFlow, int start, int depth)
    {
        ReadLimits.CheckDepth(depth, source, start, limits);
        var container = new TreeNode(kind) { Style = isFlow ? TreeStyle.Flow : TreeStyle.Plain };
        var merged = new List<TreeNode>();
        while (!_parser.Accept<MappingEnd>(out _) && !_parser.Accept<SequenceEnd>(out _))
        {
            if (kind == TreeKind.Array)
            {
                container.Add(container.Children.Count, ParseNode(depth + 1));
            }
            else
            {
                ParseMember(container, merged, depth);
            }
        }

        var end = _parser.Consume<ParsingEvent>();
        if (isFlow && source.Text.AsSpan(Offset(end.Start)) is ['}' or ']', ..])
        {
            _lastEnd = Offset(end.Start) + 1;
        }

        foreach (var member in merged.Where(member => container.Find(member.Name) is null))
        {
            container.Add(member.Name, member).Style = TreeStyle.Merged;
        }

        return container;
    }

    private void ParseMember(TreeNode mapping, List<TreeNode> merged, int depth)
    {
        var previousEnd = _lastEnd;

        // A key that is left out has no place of its own.
        var nextToken = source.Text.Length - source.Text.AsSpan(previousEnd).TrimStart().Length;
        var keyStart = _parser.Current is Scalar { Value: "", Style: ScalarStyle.Plain } ? nextToken : Offset(_parser.Current!.Start);
        if (!_parser.TryConsume<Scalar>(out var key) || key is { Value: "", Style: ScalarStyle.Plain })
        {
            throw source.Error(
                DiagnosticKind.Syntax,
                "A key must be plain text. If a text starts with a brace, as in {{name}}, put it in quotes.",
                keyStart);
        }

        if (key is { Value: ['\u00A0', ..], Style: ScalarStyle.Plain })
        {
            throw source.Error(DiagnosticKind.Syntax, NoBreakSpace, keyStart);
        }

        ReadLimits.CheckText(key.Value.Length, source, keyStart, limits);
        var value = ParseNode(depth + 1);
        if (key is { Value: "<<", Style: ScalarStyle.Plain } && value.IsContainer)
        {
            var sources = value.Kind == TreeKind.Array ? value.Children : [value];
            var members = sources.Where(node => node.Kind == TreeKind.Object).SelectMany(node => node.Children);
            merged.AddRange(members);
            return;
        }

        value.Start = keyStart;
        value.KeyEnd = Offset(key.End);
        value.Notes = CommentsAbove(keyStart, previousEnd) ?? value.Notes;
        mapping.Add(key.Value, value);
    }

    private List<string>? CommentsAbove(int keyStart, int previousEnd)
    {
        var start = YamlComments.StartAbove(source, keyStart, previousEnd);
        return start < source.LineStart(keyStart)
            ?
            [
                .. source
                    .Text[start..keyStart]
                    .TrimEnd()
                    .ReplaceLineEndings("\n")
                    .Split('\n')
                    .Select(line => line.Trim().TrimStart('#').TrimStart()),
            ]
            : null;
    }
}
