using System.Buffers.Binary;
using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Lays out an MO file as msgfmt does: sorted for binary search, and with the hash table that GNU gettext prefers.</summary>
internal sealed class MoWriter(Encoding encoding, bool isBigEndian, WriteReport report)
{
    private const int PlainHeaderSize = 28;
    private const int SystemHeaderSize = 48;

    private readonly List<Plain> _plain = [];
    private readonly List<List<string>> _systemIds = [];
    private readonly List<List<string>> _systemTranslations = [];
    private readonly List<string> _macros = [];
    private byte[] _file = [];
    private int _length;

    public ReadOnlyMemory<byte> Write(List<MoMessage> messages)
    {
        var size = messages.Count * 24;
        foreach (var message in messages)
        {
            size += Add(message);
        }

        _plain.Sort(static (left, right) => left.Id.AsSpan().SequenceCompareTo(right.Id));
        _file = new byte[size + 1024];
        var hashSize = HashSize(messages.Count);
        Reserve(_macros.Count == 0 ? PlainHeaderSize : SystemHeaderSize);
        var ids = Reserve(_plain.Count * 8);
        var translations = Reserve(_plain.Count * 8);
        var hashTable = Reserve(hashSize * 4);
        Put(0, MoMessage.Magic);
        Put(4, _macros.Count == 0 ? 0u : _macros.Contains("I") ? 0x10001u : 1u);
        Put(8, _plain.Count);
        Put(12, ids);
        Put(16, translations);
        Put(20, hashSize);
        Put(24, hashTable);
        WriteHashTable(hashTable, (uint)hashSize);
        if (_macros.Count > 0)
        {
            WriteSystemStrings();
        }

        for (var index = 0; index < _plain.Count; index++)
        {
            WriteString(ids + (index * 8), _plain[index].Id);
        }

        for (var index = 0; index < _plain.Count; index++)
        {
            WriteString(translations + (index * 8), _plain[index].Translation);
        }

        return _file.AsMemory(0, _length);
    }

    // A prime that leaves a quarter of the slots free. Probing needs at least three.
    private static int HashSize(int count)
    {
        var size = Math.Max(3, (count * 4 / 3) | 1);
        for (var divisor = 3; divisor * divisor <= size || size <= count; divisor += 2)
        {
            if (size % divisor == 0 || size <= count)
            {
                size += 2;
                divisor = 1;
            }
        }

        return size;
    }

    // P. J. Weinberger's hash of the id up to its plural, as the MO format prescribes.
    private static uint Hash(byte[] id)
    {
        var hash = 0u;
        for (var index = 0; index < id.Length && id[index] != 0; index++)
        {
            hash = (hash << 4) + id[index];
            var top = hash & 0xF0000000;
            hash ^= top | (top >> 24);
        }

        return hash;
    }

    private int Add(MoMessage message)
    {
        if (message.IsCFormat && AddSystemDependent(message))
        {
            return 0;
        }

        var plain = new Plain(
            TextEncoder.GetBytes(message.Id, encoding, report),
            TextEncoder.GetBytes(message.Translation, encoding, report));
        _plain.Add(plain);
        return plain.Id.Length + plain.Translation.Length + 2;
    }

    private bool AddSystemDependent(MoMessage message)
    {
        // gettext finds a message by its singular, so macros in the msgid_plural stay text.
        var pluralStart = message.Id.IndexOf('\0') is >= 0 and var nul ? nul : message.Id.Length;
        var id = MoMacros.Split(message.Id[..pluralStart], isTranslation: false);
        id[^1] += message.Id[pluralStart..];
        var translation = MoMacros.Split(message.Translation, isTranslation: true);
        if (id.Count == 1 && translation.Count == 1)
        {
            return false;
        }

        _systemIds.Add(id);
        _systemTranslations.Add(translation);
        _macros.AddRange(id.Where(IsMacro).Concat(translation.Where(IsMacro)).Except(_macros).ToList());
        return true;

        static bool IsMacro(string part, int index) => index % 2 == 1;
    }

    private void WriteHashTable(int table, uint size)
    {
        var isTaken = new bool[size];
        for (var index = 0; index < _plain.Count; index++)
        {
            var hash = Hash(_plain[index].Id);
            var slot = hash % size;
            while (isTaken[slot])
            {
                slot = (slot + 1 + (hash % (size - 2))) % size;
            }

            isTaken[slot] = true;
            Put(table + ((int)slot * 4), index + 1);
        }
    }

    private void WriteSystemStrings()
    {
        var macros = Reserve(_macros.Count * 8);
        var ids = Reserve(_systemIds.Count * 4);
        var translations = Reserve(_systemIds.Count * 4);
        Put(28, _macros.Count);
        Put(32, macros);
        Put(36, _systemIds.Count);
        Put(40, ids);
        Put(44, translations);

        // All numbers come before any text, which keeps them aligned.
        List<List<string>> strings = [.. _systemIds, .. _systemTranslations];
        var descriptors = strings.ConvertAll(parts => Reserve(4 + ((parts.Count + 1) * 4)));
        for (var index = 0; index < strings.Count; index++)
        {
            Put(ids + (index * 4), descriptors[index]);
            WritePieces(descriptors[index], strings[index]);
        }

        for (var index = 0; index < _macros.Count; index++)
        {
            WriteString(macros + (index * 8), Encoding.ASCII.GetBytes(_macros[index]));
            Put(macros + (index * 8), _macros[index].Length + 1);
        }
    }

    private void WritePieces(int descriptor, List<string> parts)
    {
        Put(descriptor, _length);
        for (var index = 0; index < parts.Count; index += 2)
        {
            var isLast = index == parts.Count - 1;
            var piece = TextEncoder.GetBytes(isLast ? parts[index] + '\0' : parts[index], encoding, report);
            var start = Reserve(piece.Length);
            piece.CopyTo(_file, start);
            Put(descriptor + 4 + (index * 4), piece.Length);
            Put(descriptor + 8 + (index * 4), isLast ? MoMessage.LastPiece : _macros.IndexOf(parts[index + 1]));
        }
    }

    private void WriteString(int descriptor, byte[] text)
    {
        var start = Reserve(text.Length + 1);
        text.CopyTo(_file, start);
        Put(descriptor, text.Length);
        Put(descriptor + 4, start);
    }

    private int Reserve(int size)
    {
        if (_length + size > _file.Length)
        {
            Array.Resize(ref _file, (int)Math.Min(2L * (_length + size), Array.MaxLength));
        }

        _length += size;
        return _length - size;
    }

    private void Put(int offset, long number) =>
        BinaryPrimitives.WriteUInt32LittleEndian(
            _file.AsSpan(offset),
            isBigEndian ? BinaryPrimitives.ReverseEndianness((uint)number) : (uint)number);

    private sealed record Plain(byte[] Id, byte[] Translation);
}
