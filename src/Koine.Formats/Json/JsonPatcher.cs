using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Json;

/// <summary>Rewrites a JSON value so that it holds a new tree, copying all text that can stay, comments included.</summary>
internal sealed class JsonPatcher(SourceText source, JsonStyle style, bool isReordered, StringBuilder output)
{
    private readonly string _text = source.Text;

    /// <summary>Returns the file with each old tree, given in the order of the file, replaced by its new one.</summary>
    public static string Patch(SourceText source, IEnumerable<(TreeNode Old, TreeNode New)> trees, bool isReordered, bool isScript)
    {
        var output = new StringBuilder(source.Text.Length + 256);
        var copied = 0;
        foreach (var (old, wanted) in trees)
        {
            output.Append(source.Text, copied, old.ValueStart - copied);
            new JsonPatcher(source, JsonStyle.Of(source, old, isScript), isReordered, output).WriteValue(old, wanted);
            copied = old.End;
        }

        return output.Append(source.Text.AsSpan(copied)).ToString();
    }

    private void WriteValue(TreeNode old, TreeNode wanted)
    {
        if (old.Kind == wanted.Kind && old.Children.Count > 0 && wanted.Children.Count > 0)
        {
            WriteContainer(old, wanted);
        }
        else if (old.HasValueOf(wanted))
        {
            Copy(old.ValueStart, old.End);
        }
        else if (old.Kind == wanted.Kind && old.IsContainer && old.Children.Count == 0)
        {
            FillEmptyContainer(old, wanted);
        }
        else
        {
            style.AppendValue(output, wanted, source.IndentAt(old.Start));
        }
    }

    // Comments that stood alone in the container come first.
    private void FillEmptyContainer(TreeNode old, TreeNode wanted)
    {
        var start = output.Length;
        style.AppendValue(output, wanted, source.IndentAt(old.Start));
        var comments = _text[(old.ValueStart + 1)..(old.End - 1)];
        output.Insert(start + 1, style.NewLine.Length > 0 ? comments.TrimEnd() : comments);
    }

    private void WriteContainer(TreeNode old, TreeNode wanted)
    {
        var places = new Dictionary<TreeNode, Place>();
        var position = EndOfLineTrivia(old.ValueStart + 1);
        Copy(old.ValueStart, position);
        var endsInComment = position > old.ValueStart + 1;
        foreach (var child in old.Children)
        {
            var next = JsonTrivia.Skip(source, child.End, acrossLines: true);
            var comma = _text[next] == ',' ? next : -1;
            places[child] = new Place(position, comma, EndOfLineTrivia(comma < 0 ? child.End : comma + 1));
            position = places[child].End;
        }

        var last = old.Children[^1];
        var pairs = MemberPairs.Arrange(old, wanted, isReordered);
        var lead = source.StartsLine(last.Start) ? source.NewLine + source.IndentAt(last.Start) : style.Colon == ":" ? "" : " ";
        for (var index = 0; index < pairs.Count; index++)
        {
            var (existing, member) = pairs[index];
            var needsComma = index < pairs.Count - 1 || places[last].Comma >= 0;
            if (existing is null)
            {
                BreakAfterComment(endsInComment, lead);
                output.Append(index == 0 && lead == " " ? "" : lead);
                style.AppendMember(output, member!, lead.TrimStart('\r', '\n'));
                output.Append(needsComma ? "," : "");
                endsInComment = false;
            }
            else
            {
                BreakAfterComment(endsInComment, _text.AsSpan(places[existing].Start));
                endsInComment = WriteMember(existing, member, places[existing], needsComma);
            }
        }

        BreakAfterComment(endsInComment, _text.AsSpan(position));
        Copy(position, old.End);
    }

    // Returns whether the member's line ends in trivia, which may be a comment that runs to the end of the line.
    private bool WriteMember(TreeNode old, TreeNode? wanted, Place place, bool needsComma)
    {
        Copy(place.Start, wanted is null ? old.End : old.ValueStart);
        if (wanted is not null)
        {
            WriteValue(old, wanted);
        }

        var triviaStart = place.Comma < 0 ? old.End : place.Comma + 1;
        Copy(old.End, Math.Max(old.End, place.Comma));
        output.Append(needsComma ? "," : "");
        Copy(triviaStart, place.End);
        return place.End > triviaStart;
    }

    private void BreakAfterComment(bool endsInComment, ReadOnlySpan<char> next) =>
        output.Append(endsInComment && next is not ['\r' or '\n', ..] ? source.NewLine : "");

    // Spaces and comments belong to what precedes them if nothing else follows on their line.
    private int EndOfLineTrivia(int start) =>
        JsonTrivia.Skip(source, start, acrossLines: false) is var end && _text[end] is '\r' or '\n' ? end : start;

    private void Copy(int start, int end) => output.Append(_text, start, end - start);

    /// <summary>A member with the space and comments around it. The comma is at -1 if it has none.</summary>
    private sealed record Place(int Start, int Comma, int End);
}
