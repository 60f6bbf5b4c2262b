using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text;

namespace ParserFuzzing;

/// <summary>Damages inputs with bytes, signs, pieces of other inputs, and the words that Koine's own code compares with.</summary>
internal sealed class Mutator(List<byte[]> inputs)
{
    private const int MaxLength = 4096;
    private const string Signs = "\"'\\\n\r\t #~|[]{}()<>&/*,;:-=.0%$@!?_`\0\u00A0\u2028ä";

    private readonly Random _random = new(1);
    private readonly byte[][] _words = [.. Coverage.Assemblies.SelectMany(LiteralsOf).Select(Encoding.UTF8.GetBytes)];

    public byte[] Next()
    {
        var bytes = Pick(inputs);
        for (var steps = 1 << _random.Next(3); steps > 0; steps--)
        {
            bytes = Mutate(bytes);
        }

        return bytes.Length > MaxLength ? bytes[..MaxLength] : bytes;
    }

    private static List<string> LiteralsOf(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, assembly)));
        var metadata = file.GetMetadataReader();
        var literals = new List<string>();
        for (var handle = MetadataTokens.UserStringHandle(1); !handle.IsNil; handle = metadata.GetNextHandle(handle))
        {
            literals.Add(metadata.GetUserString(handle));
        }

        return literals.FindAll(literal => literal.Length is > 1 and <= 16);
    }

    private byte[] Mutate(byte[] bytes)
    {
        var start = _random.Next(bytes.Length + 1);
        var end = Math.Min(bytes.Length, start + (_random.Next(2) == 0 ? 0 : _random.Next(1 << _random.Next(7))));
        var replacement = _random.Next(8) switch
        {
            0 => [(byte)_random.Next(256)],
            1 or 2 => Encoding.UTF8.GetBytes([Signs[_random.Next(Signs.Length)]]),
            3 => Pick(_words),
            4 => PieceOf(Pick(inputs)),
            5 => [.. Enumerable.Repeat(bytes[start..end], 2 << _random.Next(7)).SelectMany(piece => piece)],
            6 => PieceOf(bytes),
            _ => [],
        };
        return [.. bytes[..start], .. replacement, .. bytes[end..]];
    }

    private byte[] PieceOf(byte[] bytes)
    {
        var start = _random.Next(bytes.Length + 1);
        return bytes[start..Math.Min(bytes.Length, start + _random.Next(1 << _random.Next(9)))];
    }

    private byte[] Pick(IReadOnlyList<byte[]> choices) => choices[_random.Next(choices.Count)];
}
