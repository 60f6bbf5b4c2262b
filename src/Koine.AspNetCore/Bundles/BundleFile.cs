using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;

namespace Koine.AspNetCore.Bundles;

/// <summary>A bundle's bytes in one format. Each encoding is made once, when it is first asked for.</summary>
internal sealed class BundleFile
{
    // Above this size, the best compression would hold up the first request after an edit.
    private const int Large = 256 * 1024;

    private readonly bool _compresses;
    private readonly Encoded _plain;
    private readonly Lazy<Encoded> _gzip;
    private readonly Lazy<Encoded> _brotli;

    public BundleFile(byte[] json, bool compresses = true)
    {
        _compresses = compresses;

        // From the content alone, so that every node gives the same tag, before and after a restart.
        Hash = Base64Url.EncodeToString(SHA256.HashData(json).AsSpan(0, 15));
        _plain = new Encoded(json, null, $"\"{Hash}\"");
        _gzip = new(() => new Encoded(Gzip(json), "gzip", $"\"{Hash}.gz\""));
        _brotli = new(() => new Encoded(Brotli(json), "br", $"\"{Hash}.br\""));
    }

    /// <summary>What the ETags of all encodings share.</summary>
    public string Hash { get; }

    public Encoded For(string? acceptEncoding) =>
        !_compresses ? _plain
        : Accepts(acceptEncoding, "br") ? _brotli.Value
        : Accepts(acceptEncoding, "gzip") ? _gzip.Value
        : _plain;

    private static bool Accepts(ReadOnlySpan<char> header, string encoding)
    {
        foreach (var range in header.Split(','))
        {
            var item = header[range];
            var name = item.IndexOf(';') is >= 0 and var semicolon ? item[..semicolon] : item;
            if (name.Trim().Equals(encoding, StringComparison.OrdinalIgnoreCase))
            {
                // Any weight but "q=0" has a digit from 1 to 9.
                return name.Length == item.Length || item[name.Length..].ContainsAnyInRange('1', '9');
            }
        }

        return false;
    }

    private static byte[] Gzip(byte[] json)
    {
        using var output = new MemoryStream();
        using (var compressor = new GZipStream(output, json.Length < Large ? CompressionLevel.SmallestSize : CompressionLevel.Optimal))
        {
            compressor.Write(json);
        }

        return output.ToArray();
    }

    private static byte[] Brotli(byte[] json)
    {
        using var output = new MemoryStream();
        using (var compressor = new BrotliStream(output, new BrotliCompressionOptions { Quality = json.Length < Large ? 9 : 5 }))
        {
            compressor.Write(json);
        }

        return output.ToArray();
    }

    public sealed record Encoded(byte[] Content, string? Encoding, string ETag);
}
