using System.Buffers;

namespace Koine.Workbooks.Packaging;

/// <summary>Writes each full block on another thread while the next is filled, since compressing takes a quarter of all time.</summary>
/// <remarks>Blocks have a fixed size, so the compressed bytes do not depend on timing. A part smaller than one needs no thread.</remarks>
internal sealed class BackgroundStream(Stream target) : OneWayStream
{
    private const int BlockSize = 512 * 1024;

    private byte[] _block = ArrayPool<byte>.Shared.Rent(BlockSize);
    private int _length;
    private Task _writing = Task.CompletedTask;

    public override bool CanWrite => true;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var count = Math.Min(buffer.Length, BlockSize - _length);
            buffer[..count].CopyTo(_block.AsSpan(_length));
            buffer = buffer[count..];
            _length += count;
            if (_length == BlockSize)
            {
                HandOver(_block);
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _block.Length > 0)
        {
            _writing.GetAwaiter().GetResult();
            WriteBlock(_block, _length);
            _block = [];
            target.Dispose();
        }

        base.Dispose(disposing);
    }

    private void HandOver(byte[] full)
    {
        _writing.GetAwaiter().GetResult();
        _writing = Task.Run(() => WriteBlock(full, BlockSize));
        _block = ArrayPool<byte>.Shared.Rent(BlockSize);
        _length = 0;
    }

    private void WriteBlock(byte[] block, int length)
    {
        target.Write(block, 0, length);
        ArrayPool<byte>.Shared.Return(block);
    }
}
