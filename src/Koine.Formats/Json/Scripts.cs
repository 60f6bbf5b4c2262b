using Koine.Formats.Trees;

namespace Koine.Formats.Json;

/// <summary>The little that the formats must know about the JavaScript around their JSON.</summary>
internal static class Scripts
{
    /// <summary>The offset of a phrase outside comments; -1 if it is not there.</summary>
    public static int FindInCode(string script, string phrase, int start)
    {
        for (var position = start; position < script.Length; position++)
        {
            var rest = script.AsSpan(position);
            if (rest.StartsWith(phrase))
            {
                return position;
            }

            if (rest is ['/', '/' or '*', ..])
            {
                var length = rest[2..].IndexOf(rest[1] == '/' ? "\n" : "*/");
                position = length < 0 ? script.Length : position + 2 + length + (rest[1] == '/' ? 0 : 1);
            }
        }

        return -1;
    }

    /// <summary>Refuses the one key that an object literal does not store.</summary>
    public static void CheckKeys(TreeNode node, WriteReport report)
    {
        if (node.Find("__proto__") is { } member)
        {
            throw report.Error(
                DiagnosticKind.Unsupported,
                "A script cannot hold the key '__proto__'. Rename it, or write JSON.",
                member.Owner);
        }

        foreach (var child in node.Children)
        {
            CheckKeys(child, report);
        }
    }
}
