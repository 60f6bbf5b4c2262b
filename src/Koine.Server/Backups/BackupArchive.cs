using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Koine.Server.Storage;
using Koine.Strings.Storage;

namespace Koine.Server.Backups;

/// <summary>A backup is a ZIP file whose manifest has the hash of every part, so that damage shows before anything is restored.</summary>
internal static class BackupArchive
{
    public const string StringsPart = "strings.jsonl";
    public const string AccessPart = "access.json";

    private const string ManifestPart = "koine-backup.json";
    private const int Format = 1;
    private const int UnixDiskFull = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static Schemas KnownSchemas => new(Schema.Strings.Version, AccountsSchema.Tables.Version);

    /// <summary>Writes the parts to a file that only its owner can read. The file appears whole, or not at all.</summary>
    public static async Task WriteAsync(string path, DateTimeOffset now, params (string Name, Func<Stream, Task> Write)[] parts)
    {
        var target = new FileInfo(path);
        if (Directory.Exists(path) || (target.Exists && target.Length > 0 && !IsBackup(path)))
        {
            throw new ServerException($"{path} exists and is not a Koine backup. Name another file.");
        }

        try
        {
            await ReplaceAsync(target, file => WritePartsAsync(file, now, parts));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system's message names the temporary file, which means nothing to the user.
            var reason = error switch
            {
                UnauthorizedAccessException => "You may not write to its folder. Name another place.",
                { HResult: UnixDiskFull or WindowsDiskFull } => "The disk is full. Free some space, or name another place.",
                _ => $"{error.Message.TrimEnd('.')}. Name another place.",
            };
            throw new ServerException($"{path} was not written, and any earlier backup there is whole. {reason}", error);
        }
    }

    /// <summary>Opens a backup, having read all of it once to check it.</summary>
    public static ZipArchive Open(string path)
    {
        ZipArchive? archive = null;
        try
        {
            archive = File.Exists(path) ? ZipFile.OpenRead(path) : throw new ServerException($"There is no file {path}. Check the path.");
            Verify(archive, path);
            (var verified, archive) = (archive, null);
            return verified;
        }
        catch (Exception error) when (error is InvalidDataException or JsonException)
        {
            throw new ServerException($"{path} is damaged, or is not a Koine backup. Nothing was restored; use another copy.", error);
        }
        finally
        {
            archive?.Dispose();
        }
    }

    public static Stream OpenPart(this ZipArchive archive, string name) =>
        archive.GetEntry(name)?.Open() ?? throw new InvalidDataException($"{name} is missing.");

    private static async Task ReplaceAsync(FileInfo target, Func<Stream, Task> write)
    {
        var temporary = Path.Combine(Directory.CreateDirectory(target.DirectoryName!).FullName, $".koine-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            await using (var file = new FileStream(temporary, options))
            {
                await write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static async Task WritePartsAsync(Stream file, DateTimeOffset now, (string Name, Func<Stream, Task> Write)[] parts)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        var hashes = new Dictionary<string, string>();
        foreach (var (name, write) in parts)
        {
            using var hash = SHA256.Create();
            await using (var part = new CryptoStream(archive.CreateEntry(name).Open(), hash, CryptoStreamMode.Write))
            {
                await write(part);
            }

            hashes[name] = Convert.ToHexStringLower(hash.Hash!);
        }

        await using var manifest = archive.CreateEntry(ManifestPart).Open();
        await JsonSerializer.SerializeAsync(manifest, new Manifest(Format, now, KnownSchemas, hashes), Json);
    }

    private static void Verify(ZipArchive archive, string path)
    {
        // The format is read alone first, since a later one may spell the rest in another way.
        var manifest = ReadManifest<Heading>(archive).Format > Format ? null : ReadManifest<Manifest>(archive);
        if (manifest is null || manifest.Schemas.Strings > KnownSchemas.Strings || manifest.Schemas.Accounts > KnownSchemas.Accounts)
        {
            throw new ServerException($"A newer release of Koine made {path}. Upgrade the koine tool to restore it.");
        }

        foreach (var name in (string[])[StringsPart, AccessPart])
        {
            using var part = archive.OpenPart(name);
            if (Convert.ToHexStringLower(SHA256.HashData(part)) != manifest.Sha256.GetValueOrDefault(name))
            {
                throw new InvalidDataException($"{name} is not what was written.");
            }
        }
    }

    private static T ReadManifest<T>(ZipArchive archive)
    {
        using var content = archive.OpenPart(ManifestPart);
        return JsonSerializer.Deserialize<T>(content, Json) ?? throw new InvalidDataException("The manifest is empty.");
    }

    private static bool IsBackup(string path)
    {
        try
        {
            using var archive = ZipFile.OpenRead(path);
            return archive.GetEntry(ManifestPart) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private sealed record Heading(int Format);

    private sealed record Manifest(int Format, DateTimeOffset CreatedAt, Schemas Schemas, Dictionary<string, string> Sha256);

    private sealed record Schemas(int Strings, int Accounts);
}
