namespace Koine.Formats;

/// <summary>Replaces files so that a crash or a full disk leaves either the old content or the new, never a part.</summary>
public static class AtomicFile
{
    /// <summary>
    /// Writes a file and its folders. A symbolic link is followed, permissions are kept, and a file that has this content already
    /// is left alone.
    /// </summary>
    /// <exception cref="CatalogException">The file cannot be written. It is as it was.</exception>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            Replace(path, content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "It is a folder; name a file in it." : error.Message;
            throw new CatalogException(DiagnosticKind.FileAccess, $"The file cannot be written. {cause}", path);
        }
    }

    private static void Replace(string path, ReadOnlySpan<byte> content)
    {
        var target = new FileInfo(path);

        // Renaming over a device such as /dev/null would replace the device itself.
        if (!OperatingSystem.IsWindows() && target.Exists && IsDevice(target))
        {
            using var device = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
            device.Write(content);
            return;
        }

        if (target.LinkTarget is not null)
        {
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        if (target.Exists && target.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(target.FullName)))
        {
            return;
        }

        if (target.Exists && target.IsReadOnly)
        {
            throw new IOException("It is read-only; make it writable, or write to another file.");
        }

        var folder = Directory.CreateDirectory(target.DirectoryName ?? target.FullName).FullName;
        var temporary = Path.Combine(folder, $".koine-{Random.Shared.NextInt64():x}.tmp");
        try
        {
            WriteNew(temporary, content, target);
            File.Move(temporary, target.FullName, overwrite: true);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }

    private static bool IsDevice(FileInfo file) =>
        file.DirectoryName is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd";

    private static void WriteNew(string path, ReadOnlySpan<byte> content, FileInfo replaced)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (replaced.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(stream.SafeFileHandle, replaced.UnixFileMode);
        }

        stream.Write(content);

        // Without this, a power cut could leave the old text gone and the new not yet on disk. A new file replaces nothing.
        stream.Flush(flushToDisk: replaced.Exists);
    }
}
