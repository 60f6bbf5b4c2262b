using System.Text;

namespace Koine.Formats.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Decodes by the byte-order mark, or else the option, the look of UTF-16, the declared charset, and last as UTF-8.</summary>
    public static SourceText Decode(
        CatalogInput input,
        ReadOptions options,
        string? declaredCharset = null,
        IList<Diagnostic>? warnings = null)
    {
        ReadLimits.CheckFileSize(input.Content.Length, input.Name, options.Limits);
        var bytes = input.Content.Span;
        var encoding = FromByteOrderMark(bytes, out var markLength)
            ?? (options.Encoding is null ? null : Get(options.Encoding, input.Name))
            ?? FromZeroBytes(bytes)
            ?? FromDeclaration(declaredCharset, bytes, input.Name, warnings);
        return new SourceText(GetString(bytes[markLength..], encoding, input.Name), input.Name, encoding, markLength > 0);
    }

    /// <summary>The start of a file, decoded well enough to recognize its format.</summary>
    public static string Peek(ReadOnlySpan<byte> bytes, int length)
    {
        var encoding = FromByteOrderMark(bytes, out var markLength) ?? FromZeroBytes(bytes);
        var start = bytes[markLength..Math.Min(bytes.Length, length)];
        return (encoding is null ? Encoding.Latin1 : Encoding.GetEncoding(encoding.CodePage)).GetString(start);
    }

    /// <summary>The encoding that a file declares, which can only be one that spells the declaration like ASCII.</summary>
    public static Encoding FromDeclaration(string? charset, ReadOnlySpan<byte> bytes, string? name, IList<Diagnostic>? warnings)
    {
        // "CHARSET" is the placeholder in a gettext template. UTF-8 covers ASCII, and files that say ASCII often hold more.
        if (charset?.ToUpperInvariant() is null or "" or "UTF-8" or "UTF8" or "CHARSET" or "ASCII" or "US-ASCII")
        {
            return Utf8;
        }

        var isAscii = Ascii.IsValid(bytes);
        var encoding = isAscii ? Find(charset) : Get(charset, name);
        if (encoding is null or UnicodeEncoding or UTF32Encoding or UTF8Encoding)
        {
            return Utf8;
        }

        if (!isAscii && System.Text.Unicode.Utf8.IsValid(bytes))
        {
            warnings?.Add(new Diagnostic(
                DiagnosticSeverity.Warning,
                DiagnosticKind.Ambiguous,
                $"The file declares the encoding {charset} and was read so, but it looks like UTF-8. "
                + "If letters come out garbled, declare UTF-8 instead.",
                name,
                new FileSpan(1, 1)));
        }

        return encoding;
    }

    public static Encoding Get(string charset, string? name) =>
        Find(charset) ?? throw new CatalogException(
            DiagnosticKind.Encoding,
            $"The encoding '{charset}' is unknown. Save the file as UTF-8 and declare that, or name an encoding such as windows-1252.",
            name,
            new FileSpan(1, 1));

    public static Encoding? Find(string charset)
    {
        var name = charset.Trim().ToUpperInvariant() switch
        {
            "UTF8" => "UTF-8",
            "LATIN-1" => "ISO-8859-1",
            "CP932" or "SJIS" => "SHIFT_JIS",
            "CP936" => "GBK",
            "CP949" => "KS_C_5601-1987",
            "CP950" => "BIG5",
            "CP874" or "TIS-620" => "WINDOWS-874",
            ['C', 'P', '1', '2', '5', var digit] => $"WINDOWS-125{digit}",
            ['I', 'S', 'O', '8', '8', '5', '9', .. var part] => $"ISO-8859-{part.TrimStart('-', '_')}",
            var other => other,
        };
        try
        {
            // Asking the provider, and not registering it, leaves the host's process as it was.
            return CodePagesEncodingProvider.Instance.GetEncoding(
                    name,
                    EncoderFallback.ExceptionFallback,
                    DecoderFallback.ExceptionFallback
                ) ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? FromByteOrderMark(ReadOnlySpan<byte> bytes, out int length)
    {
        (var encoding, length) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Utf8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true), 4),
            [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
            [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),
            _ => ((Encoding?)null, 0),
        };
        return encoding;
    }

    // Every format starts with ASCII, which UTF-16 pads with a zero byte that no other text has.
    private static UnicodeEncoding? FromZeroBytes(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Utf16(bigEndian: false),
        [0, not 0, 0, not 0, ..] => Utf16(bigEndian: true),
        _ => null,
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static string GetString(ReadOnlySpan<byte> bytes, Encoding encoding, string? name)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            throw Undecodable(bytes, encoding, name, error);
        }
    }

    private static CatalogException Undecodable(ReadOnlySpan<byte> bytes, Encoding encoding, string? name, DecoderFallbackException error)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
        var before = lenient.GetString(bytes[..Math.Clamp(error.Index, 0, bytes.Length)]);
        return SourceText.New(before, name).Error(
            DiagnosticKind.Encoding,
            $"The byte sequence 0x{Convert.ToHexString(error.BytesUnknown ?? [])} is not valid {encoding.WebName.ToUpperInvariant()}. "
            + "Save the file as UTF-8, or name the encoding it is in, such as windows-1252.",
            before.Length);
    }
}
