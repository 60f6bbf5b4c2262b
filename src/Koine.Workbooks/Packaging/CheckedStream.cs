using System.IO.Compression;
using System.IO.Hashing;

namespace Koine.Workbooks.Packaging;

/// <summary>Reads a ZIP entry and verifies its checksum, lest damaged content be written out under a fresh, valid one.</summary>
internal sealed class CheckedStream(ZipArchiveEntry entry) : OneWayStream
{
    private readonly Stream _content = entry.Open();
    private readonly Crc32 _checksum = new();
    private long _length;

    /// <summary>What is told of each read.</summary>
    public ReadGuard? Guard { get; set; }

    public override bool CanWrite => false;

    public override int Read(Span<byte> buffer)
    {
        var count = _content.Read(buffer);
        _checksum.Append(buffer[..count]);
        _length += count;
        Guard?.CountInput(count);
        if (_length > entry.Length)
        {
            throw new InvalidDataException("It is larger than the archive says.");
        }

        if (count == 0 && !buffer.IsEmpty && _checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException("Its checksum is wrong.");
        }

        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _content.Dispose();
        }

        base.Dispose(disposing);
    }
}
