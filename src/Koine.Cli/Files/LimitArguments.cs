using System.CommandLine;
using Koine.Formats;

namespace Koine.Cli;

/// <summary>The options that move the <see cref="Limits"/>, named as its properties are.</summary>
internal sealed class LimitArguments(KoineCommand command)
{
    private const int Megabyte = 1024 * 1024;

    private readonly Option<string> _fileSize = command.AddText("--max-file-size", "MB", "The largest file to accept. [default: 100]");
    private readonly Option<string> _textLength =
        command.AddText("--max-text-length", "N", "The most characters to accept in one text. [default: 1048576]");
    private readonly Option<string> _depth = command.AddText("--max-depth", "N", "The deepest nesting to accept. [default: 64]");

    public Limits Read(CommandContext context) => Limits.Default with
    {
        MaxFileSize = context.GetNumber(_fileSize, 1, 1000) * Megabyte ?? Limits.Default.MaxFileSize,
        MaxTextLength = context.GetNumber(_textLength, 1, 1000 * Megabyte) ?? Limits.Default.MaxTextLength,
        MaxDepth = context.GetNumber(_depth, 1, ReadLimits.DeepestPossible) ?? Limits.Default.MaxDepth,
    };
}
