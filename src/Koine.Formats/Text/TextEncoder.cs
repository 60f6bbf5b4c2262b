using System.Text;

namespace Koine.Formats.Text;

/// <summary>The one place where text becomes bytes.</summary>
internal static class TextEncoder
{
    public static bool CanEncode(string text, Encoding encoding)
    {
        try
        {
            encoding.GetByteCount(text);
            return true;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>Saves a text as <paramref name="original"/> was saved, or as UTF-8 if that encoding lacks a character.</summary>
    public static byte[] Encode(string text, SourceText? original, WriteReport report)
    {
        var encoding = original?.Encoding ?? TextDecoder.Utf8;
        if (encoding is not UTF8Encoding && !CanEncode(text, encoding))
        {
            report.ChangedToUtf8(encoding);
            encoding = TextDecoder.Utf8;
        }

        return GetBytes(original is { HasByteOrderMark: true } ? '\uFEFF' + text : text, encoding, report);
    }

    public static byte[] GetBytes(string text, Encoding encoding, WriteReport report)
    {
        try
        {
            return encoding.GetBytes(text);
        }
        catch (EncoderFallbackException error)
        {
            var index = Math.Clamp(error.Index, 0, text.Length);
            throw report.Error(
                DiagnosticKind.Encoding,
                $"A text holds half of a character (U+{(int)error.CharUnknown:X4}) after '{text[Math.Max(0, index - 30)..index]}'. "
                + "It was probably cut in the middle of an emoji; mend that text.");
        }
    }
}
