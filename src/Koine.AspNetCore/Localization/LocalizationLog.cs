using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>All that the localizer logs.</summary>
internal static partial class LocalizationLog
{
    public const string Category = "Koine.Localization";

    [LoggerMessage(EventId = 1, Message = "No source has the key '{Key}' for {Owner}, so the text in the code is shown.")]
    public static partial void KeyMissing(this ILogger logger, LogLevel level, string key, string owner);

    [LoggerMessage(2, LogLevel.Information, "'{Key}' for {Owner} has no translation into {Language}, so the default language is shown.")]
    public static partial void TranslationMissing(this ILogger logger, string key, string owner, string language);

    [LoggerMessage(3, LogLevel.Warning, "{Count} texts are missing, and no more will be reported. Is user input being used as a key?")]
    public static partial void TooManyMissing(this ILogger logger, int count);

    [LoggerMessage(4, LogLevel.Error, "The {Language} text of '{Key}' cannot be formatted, so its fallback is shown. {Reason}")]
    public static partial void TextBroken(this ILogger logger, string key, string language, string reason);

    [LoggerMessage(5, LogLevel.Error, "{Reason} Until it is mended, the text last read from it stays in use.")]
    public static partial void FileUnreadable(this ILogger logger, string reason);

    [LoggerMessage(6, LogLevel.Debug, "Loaded the text of {Source}.")]
    public static partial void TextLoaded(this ILogger logger, string source);

    [LoggerMessage(7, LogLevel.Warning, "{Source} cannot be read. The text in memory stays in use, and Koine keeps trying. {Reason}")]
    public static partial void SourceUnavailable(this ILogger logger, string source, string reason);

    [LoggerMessage(8, LogLevel.Information, "{Source} can be read again.")]
    public static partial void SourceRecovered(this ILogger logger, string source);

    [LoggerMessage(9, LogLevel.Warning, "The copy of the text in '{Path}' is of no use. {Reason}")]
    public static partial void CopyUnusable(this ILogger logger, string path, string reason);

    [LoggerMessage(10, LogLevel.Warning, "{Count} missing keys could not be added to {Source}. {Reason}")]
    public static partial void CollectingFailed(this ILogger logger, int count, string source, string reason);

    [LoggerMessage(11, LogLevel.Warning, "The files in '{Folder}' cannot be watched, so changes need a restart. {Reason}")]
    public static partial void WatchingFailed(this ILogger logger, string folder, string reason);

    [LoggerMessage(12, LogLevel.Error, "The defaults from code were not written to the project '{Project}'. {Reason}")]
    public static partial void DefaultsRefused(this ILogger logger, string project, string reason);

    [LoggerMessage(13, LogLevel.Error, "A source of text no longer follows changes. Its text stays as it is until a restart.")]
    public static partial void SourceStopped(this ILogger logger, Exception error);
}
