using Koine.Formats.Text;

namespace Koine.Formats;

/// <summary>The refusals that every reader words alike.</summary>
internal static class ReadLimits
{
    /// <summary>Trees are walked by recursion, so no limit may allow more than a thread's stack can hold.</summary>
    public const int DeepestPossible = 500;

    public static void CheckFileSize(long size, string? name, Limits limits)
    {
        if (size > Math.Min(limits.MaxFileSize, Array.MaxLength))
        {
            throw new CatalogException(
                DiagnosticKind.Limit,
                $"The file is larger than the limit of {limits.MaxFileSize} bytes. Split it, or raise the limit on file size.",
                name);
        }
    }

    public static void CheckText(int length, SourceText source, int offset, Limits limits)
    {
        if (length > limits.MaxTextLength)
        {
            throw source.Error(DiagnosticKind.Limit, TextTooLong(limits), offset);
        }
    }

    public static void CheckDepth(int depth, SourceText source, int offset, Limits limits)
    {
        var limit = Math.Min(limits.MaxDepth, DeepestPossible);
        if (depth > limit)
        {
            throw source.Error(
                DiagnosticKind.Limit,
                $"The nesting is deeper than the limit of {limit} levels. Flatten it, or raise the limit on depth.",
                offset);
        }
    }

    public static string TextTooLong(Limits limits) =>
        $"This text is longer than the limit of {limits.MaxTextLength} characters. Shorten it, or raise the limit on text length.";
}
