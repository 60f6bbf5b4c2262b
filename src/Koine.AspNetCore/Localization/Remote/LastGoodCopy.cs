using System.Security.Cryptography;
using System.Text;
using Koine.Formats;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>The last good answer from an address, on disk.</summary>
internal sealed class LastGoodCopy(string? folder, Uri address, ILogger logger)
{
    private readonly string _path = Path.Combine(
        folder ?? DefaultFolder(),
        $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(address.AbsoluteUri)))[..16]}.json");

    public TextTable? Load()
    {
        try
        {
            return File.Exists(_path) ? ProjectSnapshot.Read(File.ReadAllBytes(_path)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            logger.CopyUnusable(_path, error.Message);
            return null;
        }
    }

    public void Save(byte[] content)
    {
        try
        {
            AtomicFile.Write(_path, content);
        }
        catch (CatalogException error)
        {
            logger.CopyUnusable(_path, $"{error.Diagnostics[0].Message} Set CopyFolder to a folder that the application may write to.");
        }
    }

    // Not the folder for temporary files, where any user of the machine could plant a copy.
    private static string DefaultFolder()
    {
        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.Combine(data.Length > 0 ? data : AppContext.BaseDirectory, "koine", "copies");
    }
}
