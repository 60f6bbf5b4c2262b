using System.Text;

namespace Koine.Cldr;

/// <summary>One of CLDR's flat <c>"key": "value"</c> tables, embedded as Unicode publishes it.</summary>
/// <remarks>
/// A process asks for a handful of keys out of thousands, so searching the bytes is far cheaper than parsing them.
/// </remarks>
internal sealed class CldrTable(string fileName, string tableName)
{
    private readonly Lazy<ReadOnlyMemory<byte>> _content = new(() => Load(fileName, tableName));

    public static CldrTable LikelySubtags { get; } = new("likelySubtags.json", "likelySubtags");

    public static CldrTable ParentLocales { get; } = new("parentLocales.json", "parentLocale");

    public static byte[] ReadFile(string fileName)
    {
        using var stream = typeof(CldrTable).Assembly.GetManifestResourceStream($"Cldr/{fileName}")!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    public string? Find(string key)
    {
        var content = _content.Value.Span;
        var prefix = Encoding.ASCII.GetBytes($"\"{key}\": \"");
        var position = content.IndexOf(prefix);
        if (position < 0)
        {
            return null;
        }

        var value = content[(position + prefix.Length)..];
        return Encoding.ASCII.GetString(value[..value.IndexOf((byte)'"')]);
    }

    private static ReadOnlyMemory<byte> Load(string fileName, string tableName)
    {
        var content = ReadFile(fileName);

        // A file may hold more tables with the same keys, such as the parents that apply to collation alone.
        var table = content.AsMemory(content.AsSpan().IndexOf(Encoding.ASCII.GetBytes($"\"{tableName}\": {{")));
        return table[..table.Span.IndexOf((byte)'}')];
    }
}
