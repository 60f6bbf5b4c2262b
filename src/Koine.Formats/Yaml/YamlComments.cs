using Koine.Formats.Text;

namespace Koine.Formats.Yaml;

/// <summary>Finds the comment lines that belong to a key.</summary>
internal static class YamlComments
{
    /// <summary>The start of the comment lines right above a key, or else of the key's own line.</summary>
    /// <param name="source">The file.</param>
    /// <param name="keyStart">The key's offset.</param>
    /// <param name="previousEnd">The end of the preceding value, whose lines may start with "#" and be no comments.</param>
    public static int StartAbove(SourceText source, int keyStart, int previousEnd)
    {
        var start = source.LineStart(keyStart);
        while (source.StartsLine(keyStart) && start > 0 && source.LineStart(start - 1) is var above
            && above >= previousEnd && source.Text.AsSpan(above).TrimStart(" \t") is ['#', ..])
        {
            start = above;
        }

        return start;
    }
}
