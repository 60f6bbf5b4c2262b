using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Yaml;

/// <summary>Rewrites a YAML file so that it holds a new tree, copying all text that can stay, comments included.</summary>
internal sealed class YamlPatcher
{
    private readonly StringBuilder _output = new();
    private readonly SourceText _source;
    private readonly YamlEmitter _emitter;
    private readonly string _indentStep;
    private readonly bool _isReordered;
    private readonly bool _expandsAliases;

    private YamlPatcher(SourceText source, TreeNode root, bool isReordered, bool expandsAliases)
    {
        _source = source;
        _isReordered = isReordered;
        _expandsAliases = expandsAliases;
        var parent = root.Children.FirstOrDefault(child => child is { Kind: TreeKind.Object, Style: TreeStyle.Plain, Children.Count: > 0 });
        var step = parent is null ? 0 : source.IndentAt(parent.Children[0].Start).Length - source.IndentAt(parent.Start).Length;
        _indentStep = new string(' ', step > 0 ? step : 2);
        _emitter = new YamlEmitter(_output, source.NewLine, _indentStep);
    }

    /// <param name="source">The file.</param>
    /// <param name="old">Its tree.</param>
    /// <param name="wanted">The tree that it is to hold.</param>
    /// <param name="isReordered">Whether members follow the order of the new tree.</param>
    /// <param name="expandsAliases">Whether aliases are written out, so that they do not change with their anchors.</param>
    public static string Patch(SourceText source, TreeNode old, TreeNode wanted, bool isReordered, bool expandsAliases)
    {
        var patcher = new YamlPatcher(source, old, isReordered, expandsAliases);
        if (old.End > 0)
        {
            patcher.WriteValue(0, old, wanted, source.Text.Length, isInFlow: false);
        }
        else
        {
            patcher.Copy(0, source.Text.Length);
            patcher.EndLine(wanted.Children.Count > 0);
            patcher._emitter.AppendChildren(wanted, "");
        }

        return patcher._output.ToString();
    }

    private static IEnumerable<TreeNode> Spelled(TreeNode container) => container.Children.Where(child => child.Style != TreeStyle.Merged);

    // Writes the stretch of the file from start to end, in which the old value stands.
    private void WriteValue(int start, TreeNode old, TreeNode wanted, int end, bool isInFlow)
    {
        var isAlias = old.Style == TreeStyle.Alias;
        var isOpen = old.Kind == wanted.Kind && !isAlias && old.Children.Count > 0 && wanted.Children.Count > 0;
        if (isOpen && old.Style == TreeStyle.Plain && Spelled(old).Any() && Spelled(old).All(child => LineStartOf(child) >= 0))
        {
            WriteLines(start, old, wanted, end);
        }
        else if (isOpen && old.Children.Select(child => child.Name).SequenceEqual(wanted.Children.Select(child => child.Name))
            && Spelled(old).Count() == old.Children.Count)
        {
            foreach (var child in old.Children)
            {
                WriteValue(start, child, wanted.Find(child.Name)!, child.End, isInFlow || old.Style == TreeStyle.Flow);
                start = child.End;
            }

            Copy(start, end);
        }
        else if (old.HasValueOf(wanted) && !(_expandsAliases && (isAlias || old.IsContainer)))
        {
            Copy(start, end);
        }
        else
        {
            Replace(start, old, wanted, end, isInFlow);
        }
    }

    private void Replace(int start, TreeNode old, TreeNode wanted, int end, bool isInFlow)
    {
        Copy(start, old.ValueStart);
        _output.Append(old.ValueStart == old.End && _output.Length > 0 && _output[^1] != ' ' ? " " : "");
        var indent = new string(' ', old.Start - _source.LineStart(old.Start)) + _indentStep;
        var block =
            old.Style == TreeStyle.Block && wanted.Kind == TreeKind.Text
                ? YamlScalars.Block(wanted.Value, indent, _source.NewLine)
                : null;
        _output.Append(
            block ?? (wanted.Kind == TreeKind.Text ? YamlScalars.Inline(wanted.Value, old.Style, isInFlow) : YamlEmitter.Flow(wanted)));
        Copy(old.End, end);
    }

    private void WriteLines(int start, TreeNode old, TreeNode wanted, int end)
    {
        var places = new Dictionary<TreeNode, Place>();
        var position = start;
        foreach (var child in Spelled(old))
        {
            var line = LineStartOf(child);
            var comments = child.Notes.Count > 0 ? YamlComments.StartAbove(_source, child.Start, position) : line;
            if (places.Count == 0)
            {
                Copy(start, comments);
                position = comments;
            }

            places[child] = new Place(position, comments, line, Math.Min(end, _source.NextLineStart(Math.Max(child.Start, child.End - 1))));
            position = places[child].End;
        }

        var indent = _source.IndentAt(LineStartOf(Spelled(old).First()));
        foreach (var (existing, member) in MemberPairs.Arrange(old, wanted, _isReordered))
        {
            if (existing is not null && places.TryGetValue(existing, out var place))
            {
                WriteMember(existing, member, place, indent);
            }
            else if (member is not null && (existing is null || _expandsAliases || !existing.HasValueOf(member)))
            {
                EndLine();
                _emitter.AppendNotes(member, indent);
                _emitter.AppendMember(member, indent);
            }
        }

        Copy(position, end);
    }

    private void WriteMember(TreeNode old, TreeNode? wanted, Place place, string indent)
    {
        EndLine();
        Copy(place.Start, place.Comments);
        if (wanted is { Kind: TreeKind.Text, HasOwnNotes: true } && !wanted.Notes.SequenceEqual(old.Notes))
        {
            _emitter.AppendNotes(wanted, indent);
        }
        else
        {
            Copy(place.Comments, place.Line);
        }

        if (wanted is null)
        {
            Copy(place.Line, place.End);
        }
        else if (old.Kind != wanted.Kind || (old.IsContainer && (old.Children.Count == 0) != (wanted.Children.Count == 0))
            || (old is { Style: TreeStyle.Alias, IsContainer: true } && (_expandsAliases || !old.HasValueOf(wanted))))
        {
            _emitter.AppendMember(wanted, indent);
        }
        else
        {
            WriteValue(place.Line, old, wanted, place.End, isInFlow: false);
        }
    }

    // The start of a member's line, or -1 if it shares that line with its parent. An item begins at its dash.
    private int LineStartOf(TreeNode member)
    {
        var start = member.Start;
        if (member.Name.Index is not null)
        {
            var before = _source.Text.AsSpan(0, start).TrimEnd(" \t\r\n");
            if (before is not [.., '-'])
            {
                return -1;
            }

            start = before.Length - 1;
        }

        return _source.StartsLine(start) ? _source.LineStart(start) : -1;
    }

    private void EndLine(bool isNeeded = true) =>
        _output.Append(isNeeded && _output.Length > 0 && _output[^1] is not ('\n' or '\r') ? _source.NewLine : "");

    private void Copy(int start, int end) => _output.Append(_source.Text, start, Math.Max(0, end - start));

    /// <summary>A member's lines: blank ones and loose comments, its own comments, and the member itself.</summary>
    private sealed record Place(int Start, int Comments, int Line, int End);
}
