using System.Globalization;
using System.Text;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.Json;

/// <summary>Writes new JSON in the manner of a file.</summary>
/// <param name="NewLine">The line ending; empty for everything on one line.</param>
/// <param name="Indent">One level of indentation.</param>
/// <param name="Colon">What stands between a key and its value.</param>
/// <param name="IsAscii">Whether every other character is escaped.</param>
/// <param name="IsScript">Whether the JSON is part of a script, which a page may hold inline.</param>
internal sealed record JsonStyle(
    string NewLine = "\n",
    string Indent = "  ",
    string Colon = ": ",
    bool IsAscii = false,
    bool IsScript = false)
{
    public static JsonStyle Of(SourceText source, TreeNode root, bool isScript)
    {
        var isAscii = Ascii.IsValid(source.Text) && source.Text.Contains("\\u", StringComparison.Ordinal);
        var style = new JsonStyle(source.NewLine, IsAscii: isAscii, IsScript: isScript);
        if (root.Children is not [var first, ..])
        {
            return style;
        }

        var colon = source.Text[first.KeyEnd..first.ValueStart];
        style = colon is ":" or " : " ? style with { Colon = colon } : style;
        var outerIndent = source.IndentAt(root.Start).Length;
        return source.StartsLine(first.Start) && source.IndentAt(first.Start) is var indent && indent.Length >= outerIndent
            ? style with { Indent = indent[outerIndent..] }
            : style with { NewLine = "", Indent = "" };
    }

    public void AppendMember(StringBuilder output, TreeNode node, string indent)
    {
        if (node.Name.Index is null)
        {
            AppendString(output, node.Name.Name);
            output.Append(Colon);
        }

        AppendValue(output, node, indent);
    }

    public void AppendValue(StringBuilder output, TreeNode node, string indent)
    {
        if (node.Kind == TreeKind.Text)
        {
            AppendString(output, node.Value);
            return;
        }

        if (node.Kind == TreeKind.Literal)
        {
            output.Append(node.Value);
            return;
        }

        var inner = NewLine.Length == 0 ? "" : indent + Indent;
        output.Append(node.Kind == TreeKind.Object ? '{' : '[');
        for (var index = 0; index < node.Children.Count; index++)
        {
            output.Append(index > 0 ? "," : "").Append(NewLine).Append(inner);
            AppendMember(output, node.Children[index], inner);
        }

        output
            .Append(node.Children.Count > 0 && NewLine.Length > 0 ? NewLine + indent : "")
            .Append(node.Kind == TreeKind.Object ? '}' : ']');
    }

    // System.Text.Json's encoders escape emoji and no-break spaces too, which translators could then no longer read.
    public void AppendString(StringBuilder output, string text)
    {
        output.Append('"');
        for (var index = 0; index < text.Length; index++)
        {
            var character = text[index];
            if ((character is < ' ' or '"' or '\\') && "\"\\\n\r\t\b\f".IndexOf(character) is >= 0 and var known)
            {
                output.Append('\\').Append("\"\\nrtbf"[known]);
            }
            else if (character is < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE'
                || (IsAscii && character > '~')
                || (IsScript && character == '<' && EndsScript(text.AsSpan(index))))
            {
                output.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                output.Append(character);
            }
        }

        output.Append('"');
    }

    private static bool EndsScript(ReadOnlySpan<char> text) =>
        text.StartsWith("</script", StringComparison.OrdinalIgnoreCase) || text.StartsWith("<!--");
}
