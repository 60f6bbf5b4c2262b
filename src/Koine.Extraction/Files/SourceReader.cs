using System.Text;
using Koine.Formats;
using Koine.Formats.Text;

namespace Koine.Extraction;

/// <summary>Loads the text of a source file.</summary>
internal static class SourceReader
{
    private const int DeclarationLength = 1024;

    /// <summary>The text, with line feeds alone, so that a key does not depend on how git checked the file out.</summary>
    /// <param name="file">The file.</param>
    /// <param name="options">The encoding and the limits.</param>
    /// <param name="fault">Why some or all of the file is missing from the text.</param>
    public static string Read(SourceFile file, ExtractionOptions options, out Diagnostic? fault)
    {
        fault = null;
        CatalogInput? input = null;
        string text;
        try
        {
            input = CatalogFile.Open(file.Path, options.Limits);
            var reading = new ReadOptions { Encoding = options.Encoding, Limits = options.Limits };
            text = TextDecoder.Decode(input, reading, DeclaredCharset(input.Content.Span, file.Kind)).Text;
        }
        catch (CatalogException error)
        {
            // One stray byte in a comment must not cost the file's messages. Those that it touches are left out.
            fault = error.Diagnostics[0] with { Severity = DiagnosticSeverity.Warning };
            text = input is null ? "" : Encoding.UTF8.GetString(input.Content.Span);
        }

        return text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;
    }

    // Python's "# coding: latin-1" in the first two lines, and HTML's <meta charset>.
    private static string? DeclaredCharset(ReadOnlySpan<byte> bytes, SourceKind kind)
    {
        var start = bytes[..Math.Min(bytes.Length, DeclarationLength)];
        if (start.IndexOf(kind == SourceKind.Python ? "coding"u8 : "<"u8) < 0)
        {
            return null;
        }

        var head = Encoding.Latin1.GetString(start);
        if (kind == SourceKind.Python)
        {
            var lines = head.Split('\n', 3);
            var comment = Array.FindIndex(lines, line => line.StartsWith('#') && line.Contains("coding", StringComparison.Ordinal));
            return comment is 0 or 1 ? NameAfter(lines[comment], "coding") : null;
        }

        var meta = kind is SourceKind.Html or SourceKind.Aspx ? head.IndexOf("<meta", StringComparison.OrdinalIgnoreCase) : -1;
        return meta < 0 ? null : NameAfter(head[meta..], "charset");
    }

    private static string? NameAfter(string text, string label)
    {
        var start = text.IndexOf(label, StringComparison.OrdinalIgnoreCase);
        if (start < 0 || text.AsSpan(start + label.Length) is not [':' or '=', .. var value])
        {
            return null;
        }

        var name = value.TrimStart(" \"'");
        var length = 0;
        while (length < name.Length && (char.IsAsciiLetterOrDigit(name[length]) || name[length] is '-' or '_'))
        {
            length++;
        }

        return name[..length].ToString().Replace('_', '-').Replace("-sig", "", StringComparison.Ordinal);
    }
}
