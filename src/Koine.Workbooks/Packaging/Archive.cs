using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using Koine.Formats;

namespace Koine.Workbooks.Packaging;

/// <summary>Opens a workbook's ZIP archive, or says what the file is instead.</summary>
internal static class Archive
{
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1];

    public static ZipArchive Open(CatalogInput input, Limits limits)
    {
        ReadLimits.CheckFileSize(input.Content.Length, input.Name, limits);
        RefuseOtherFiles(input);
        var bytes = MemoryMarshal.TryGetArray(input.Content, out var segment) ? segment : new ArraySegment<byte>(input.Content.ToArray());
        try
        {
            var archive = new ZipArchive(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false));

            // Reading an entry stops at the size it declares.
            if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > limits.MaxUnpackedSize)
            {
                var message = $"The workbook unpacks to more than the limit of {limits.MaxUnpackedSize} bytes. "
                    + "Split it, or raise the limit on unpacked size.";
                throw new CatalogException(DiagnosticKind.Limit, message, input.Name);
            }

            return archive.Entries.Any(entry => entry.IsEncrypted) ? throw Encrypted(input) : archive;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged("its ZIP archive is cut short or corrupt.", input.Name);
        }
    }

    public static CatalogException Damaged(string cause, string? name) =>
        new(DiagnosticKind.Syntax, $"The workbook is damaged: {cause} Get a fresh copy, or let Excel repair it and save it again.", name);

    public static CatalogException NotXlsx(string what, string? name) =>
        new(DiagnosticKind.Unsupported, $"{what} Open it in Excel or LibreOffice and save it as an Excel workbook (.xlsx).", name);

    private static void RefuseOtherFiles(CatalogInput input)
    {
        var content = input.Content.Span;
        if (content.StartsWith(CompoundFileSignature))
        {
            // Excel wraps an encrypted workbook in the container of its old format.
            throw content.IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0
                ? Encrypted(input)
                : NotXlsx("The file is in the old binary format of Excel 97-2003 (.xls).", input.Name);
        }

        if (content.IsEmpty)
        {
            throw Damaged("the file is empty.", input.Name);
        }

        if (!content.StartsWith("PK"u8))
        {
            throw NotXlsx("The file is not an XLSX workbook, whatever its name says.", input.Name);
        }
    }

    private static CatalogException Encrypted(CatalogInput input) => new(
        DiagnosticKind.Unsupported,
        "The workbook is encrypted. Open it with its password and save a copy without one; protected sheets may stay protected.",
        input.Name);
}
