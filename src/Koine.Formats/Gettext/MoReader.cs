using System.Buffers.Binary;
using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Reads an MO file of either byte order, with its system-dependent strings.</summary>
internal sealed class MoReader(CatalogInput input, ReadOptions options)
{
    private readonly Catalog _catalog = new();
    private readonly PluralNumbering _numbering = new();
    private readonly bool _isBigEndian = IsBigEndian(input.Content.Span);
    private Encoding _encoding = TextDecoder.Utf8;
    private long _unpackedSize;

    public static bool IsBigEndian(ReadOnlySpan<byte> file) => file is [0x95, 0x04, 0x12, 0xDE, ..];

    public static bool HasMagic(ReadOnlySpan<byte> file) => IsBigEndian(file) || file is [0xDE, 0x12, 0x04, 0x95, ..];

    public Catalog Read()
    {
        ReadLimits.CheckFileSize(input.Content.Length, input.Name, options.Limits);
        if (!HasMagic(input.Content.Span))
        {
            throw Error("This is not an MO file: it lacks the magic number", 0);
        }

        var revision = Number(4);
        if (revision >> 16 > 1)
        {
            throw Error($"The MO revision {revision >> 16}.{revision & 0xFFFF} is unknown", 4);
        }

        var (count, ids, translations) = (Number(8), Number(12), Number(16));
        Bytes(ids, count * 8, citedAt: 8);
        ReadHeader(count, ids, translations);
        for (long index = 0; index < count; index++)
        {
            Add(PlainString(ids + (index * 8)), PlainString(translations + (index * 8)), ids + (index * 8), isCFormat: false);
        }

        for (long index = 0; (revision & 0xFFFF) > 0 && index < Number(36); index++)
        {
            var at = Number(40) + (index * 4);
            Add(SystemString(Number(at)), SystemString(Number(Number(44) + (index * 4))), at, isCFormat: true);
        }

        GettextHeader.Apply(_catalog, _numbering, options, GettextHeader.LanguageOf(_catalog.Header, input.Name));
        if (GettextHeader.CheckPluralRule(_catalog, _numbering) is { } problem)
        {
            _catalog.Diagnostics.Add(problem with { File = input.Name });
        }

        return _catalog;
    }

    private void ReadHeader(long count, long ids, long translations)
    {
        var index = 0L;
        while (index < count && Number(ids + (index * 8)) != 0)
        {
            index++;
        }

        var header = index < count ? PlainString(translations + (index * 8)) : [];
        var charset = GettextHeader.CharsetOf(CatalogHeader.FromText(Encoding.Latin1.GetString(header))[HeaderFields.ContentType]);
        _encoding = options.Encoding is null
            ? TextDecoder.FromDeclaration(charset, input.Content.Span, input.Name, warnings: null)
            : TextDecoder.Get(options.Encoding, input.Name);
        _catalog.Header = CatalogHeader.FromText(Decode(header, translations));
    }

    private void Add(ReadOnlySpan<byte> idBytes, ReadOnlySpan<byte> translationBytes, long at, bool isCFormat)
    {
        if (idBytes.IsEmpty)
        {
            return;
        }

        var ids = Decode(idBytes, at).Split('\0', 2);
        var translation = Decode(translationBytes, at);
        var contextEnd = ids[0].IndexOf(MoMessage.ContextEnd);
        var key = new MessageKey(ids[0][(contextEnd + 1)..], contextEnd < 0 ? null : ids[0][..contextEnd]);
        var entry = new CatalogEntry(key) { Source = key.Name };
        if (ids.Length > 1)
        {
            entry.SourcePlural = ids[1];
            entry.Plurals = new PluralTexts(translation.Split('\0'), _numbering);
        }
        else if (translation.Length > 0)
        {
            entry.Translation = translation;
        }

        if (isCFormat)
        {
            entry.Flags.Add("c-format");
        }

        if (!_catalog.TryAdd(entry))
        {
            throw Error($"The message '{key}' occurs twice", at, DiagnosticKind.DuplicateKey);
        }
    }

    private ReadOnlySpan<byte> PlainString(long descriptor)
    {
        var terminated = Bytes(Number(descriptor + 4), Number(descriptor) + 1, descriptor);
        return terminated[^1] == 0 ? terminated[..^1] : throw Error("A text does not end where the file says", descriptor);
    }

    // Such a string is stored as pieces of text with the numbers of macros between them.
    private byte[] SystemString(long descriptor)
    {
        var text = new List<byte>();
        var piece = Number(descriptor);
        for (var pair = descriptor + 4; ; pair += 8)
        {
            text.AddRange(Bytes(piece, Number(pair), pair));
            piece += Number(pair);
            var macro = Number(pair + 4);
            if (macro == MoMessage.LastPiece)
            {
                return text is [.., 0] ? [.. text[..^1]] : [.. text];
            }

            if (macro >= Number(28))
            {
                throw Error("A text uses a macro that the file does not define", pair);
            }

            var entry = Number(32) + (macro * 8);
            var name = Bytes(Number(entry + 4), Number(entry), entry).TrimEnd((byte)0);
            text.AddRange(name.Length > 1 ? [(byte)'<', .. name, (byte)'>'] : name.ToArray());
        }
    }

    private string Decode(ReadOnlySpan<byte> bytes, long at)
    {
        try
        {
            var text = _encoding.GetString(bytes);
            return text.Length <= options.Limits.MaxTextLength
                ? text
                : throw new CatalogException(DiagnosticKind.Limit, ReadLimits.TextTooLong(options.Limits), input.Name, Place(at));
        }
        catch (DecoderFallbackException)
        {
            throw Error($"A text is not valid {_encoding.WebName.ToUpperInvariant()}", at, DiagnosticKind.Encoding);
        }
    }

    private long Number(long offset)
    {
        var bytes = Bytes(offset, 4, offset);
        return _isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }

    private ReadOnlySpan<byte> Bytes(long offset, long length, long citedAt)
    {
        if (offset + length > input.Content.Length)
        {
            throw Error("The file is cut short or damaged: it points past its own end", citedAt);
        }

        // Entries may share their bytes, so a small file can describe a huge catalog.
        _unpackedSize += length;
        return _unpackedSize <= Math.Min(options.Limits.MaxUnpackedSize, 1024 * 1024 + (64L * input.Content.Length))
            ? input.Content.Span.Slice((int)offset, (int)length)
            : throw Error("The texts add up to far more than the file's size", citedAt, DiagnosticKind.Limit);
    }

    // A binary file has no lines, so it counts as one line of bytes.
    private FileSpan Place(long offset) => new(1, (int)Math.Min(offset, input.Content.Length) + 1);

    private CatalogException Error(string cause, long offset, DiagnosticKind kind = DiagnosticKind.Syntax) =>
        new(kind, $"{cause} (at byte {offset}). Compile it again from its PO file.", input.Name, Place(offset));
}
