using System.Text;
using Koine.Formats.Json;
using Koine.Formats.Trees;

namespace Koine.Formats.Yaml;

/// <summary>Writes new YAML, a line for each member.</summary>
internal sealed class YamlEmitter(StringBuilder output, string newLine, string indentStep)
{
    // YAML allows no longer key unless "?" introduces it.
    private const int LongestSimpleKey = 1000;

    /// <summary>Spells a node on one line.</summary>
    public static string Flow(TreeNode node)
    {
        var json = new StringBuilder();
        new JsonStyle(NewLine: "").AppendValue(json, node, "");
        return json.ToString();
    }

    public void AppendChildren(TreeNode container, string indent)
    {
        foreach (var child in container.Children)
        {
            AppendNotes(child, indent);
            AppendMember(child, indent);
        }
    }

    public void AppendNotes(TreeNode node, string indent)
    {
        foreach (var line in node.Notes.SelectMany(note => note.ReplaceLineEndings("\n").Split('\n')))
        {
            var printable = string.Concat(line.Select(character => char.IsControl(character) ? ' ' : character));
            output.Append(indent).Append($"# {printable}".TrimEnd()).Append(newLine);
        }
    }

    /// <summary>Appends a member of a mapping or an item of a sequence, with its line ending.</summary>
    public void AppendMember(TreeNode node, string indent)
    {
        var key = node.Name.Index is null ? YamlScalars.Inline(node.Name.Name) : null;
        output.Append(indent).Append(key is null ? "-" : key.Length <= LongestSimpleKey ? key + ":" : $"? {key}{newLine}{indent}:");
        if (node.Children.Count > 0)
        {
            output.Append(newLine);
            AppendChildren(node, indent + indentStep);
            return;
        }

        var value =
            node.Kind != TreeKind.Text
                ? Flow(node)
                : YamlScalars.Block(node.Value, indent + indentStep, newLine) ?? YamlScalars.Inline(node.Value);
        output.Append(' ').Append(value).Append(newLine);
    }
}
