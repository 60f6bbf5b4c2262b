namespace Koine.Formats;

/// <summary>Reads and writes catalogs in any format. Format and language come from the name and content unless options say.</summary>
public static class CatalogFile
{
    /// <summary>Reads a file of one language, or the <see cref="ReadOptions.Language"/> of a file that has several.</summary>
    /// <exception cref="CatalogException">The file cannot be opened, has errors, or has several languages and none was chosen.</exception>
    public static Catalog Read(string path, ReadOptions? options = null) => Read(Open(path, options?.Limits), options);

    /// <inheritdoc cref="Read(string, ReadOptions?)" />
    public static Catalog Read(CatalogInput input, ReadOptions? options = null)
    {
        var catalogs = ReadAll(input, options);
        var wanted = options?.Language;
        if (catalogs.Count == 1 && (wanted is null || catalogs[0].Language == wanted))
        {
            return catalogs[0];
        }

        return Choose(catalogs, wanted, input.Name);
    }

    /// <summary>Reads a catalog for each language in a file.</summary>
    /// <exception cref="CatalogException">The file cannot be opened or has errors.</exception>
    public static IReadOnlyList<Catalog> ReadAll(string path, ReadOptions? options = null) => ReadAll(Open(path, options?.Limits), options);

    /// <inheritdoc cref="ReadAll(string, ReadOptions?)" />
    public static IReadOnlyList<Catalog> ReadAll(CatalogInput input, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        options ??= ReadOptions.Default;
        var catalogs = (options.Format ?? CatalogFormats.Detect(input, options)).Read(input, options);
        if (input.Content.IsEmpty && catalogs.Count > 0)
        {
            // A failed export leaves such a file, and it should not pass for a catalog whose messages were all removed.
            const string Message = "The file is empty. Restore it if it should hold messages.";
            catalogs[0].Diagnostics.Add(new(DiagnosticSeverity.Warning, DiagnosticKind.Ambiguous, Message, input.Name, new FileSpan(1, 1)));
        }

        return catalogs;
    }

    /// <summary>Loads a file's bytes, refusing at once if it is too large.</summary>
    /// <exception cref="CatalogException">The file cannot be opened or is too large.</exception>
    public static CatalogInput Open(string path, Limits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            return Open(stream, path, limits);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var message = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "There is no such file. Check the path.",
                _ when Directory.Exists(path) => "This is a folder. Name a file in it.",
                _ => $"The file cannot be read. {error.Message}",
            };
            throw new CatalogException(DiagnosticKind.FileAccess, message, path);
        }
    }

    /// <summary>Loads the rest of a stream, refusing as soon as it is too large.</summary>
    /// <exception cref="CatalogException">The content is too large.</exception>
    public static CatalogInput Open(Stream stream, string? name = null, Limits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        limits ??= Limits.Default;
        var expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        ReadLimits.CheckFileSize(expected, name, limits);
        using var content = new MemoryStream((int)expected);

        // On the stack, since a run may open thousands of files that are smaller than the buffer.
        Span<byte> buffer = stackalloc byte[16 * 1024];
        while (stream.Read(buffer) is > 0 and var count)
        {
            ReadLimits.CheckFileSize(content.Length + count, name, limits);
            content.Write(buffer[..count]);
        }

        return new CatalogInput(content.GetBuffer().AsMemory(0, (int)content.Length), name);
    }

    /// <summary>Writes a catalog, replacing the file atomically, and returns warnings about what the format could not hold.</summary>
    /// <exception cref="CatalogException">The catalog cannot be written. The file is as it was.</exception>
    public static IReadOnlyList<Diagnostic> Write(Catalog catalog, string path, WriteOptions? options = null) =>
        Write([catalog], path, options);

    /// <summary>Writes several languages into one file, such as a table, replacing it atomically.</summary>
    /// <inheritdoc cref="Write(Catalog, string, WriteOptions?)" />
    public static IReadOnlyList<Diagnostic> Write(IReadOnlyList<Catalog> catalogs, string path, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var output = Render(catalogs, (options ?? WriteOptions.Default) with { FileName = path });
        AtomicFile.Write(path, output.Content.Span);
        return output.Diagnostics;
    }

    /// <summary>Writes a catalog to memory.</summary>
    /// <exception cref="CatalogException">The format is unknown or cannot hold the catalog.</exception>
    public static CatalogOutput Render(Catalog catalog, WriteOptions? options = null) => Render([catalog], options);

    /// <summary>Writes several languages to memory as one file.</summary>
    /// <inheritdoc cref="Render(Catalog, WriteOptions?)" />
    public static CatalogOutput Render(IReadOnlyList<Catalog> catalogs, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(catalogs);
        ArgumentOutOfRangeException.ThrowIfZero(catalogs.Count);
        options ??= WriteOptions.Default;
        return (options.Format ?? FormatToWrite(catalogs[0].Origin, options.FileName)).Write(catalogs, options);
    }

    /// <summary>The language that a path names, as in <c>de.json</c>, <c>App.pt-BR.resx</c> or <c>ru/LC_MESSAGES/app.po</c>.</summary>
    public static Language? LanguageOf(string path) => FileLanguage.FromPath(path);

    // Several formats share an extension, so a file stays in its own (XLIFF 2.0, vue-i18n) where the name allows.
    private static ICatalogFormat FormatToWrite(CatalogOrigin? origin, string? name)
    {
        var extension = Path.GetExtension(name ?? "").ToLowerInvariant();
        if (origin is not null && (name is null || name == origin.Input.Name || origin.Format.Extensions.Contains(extension)))
        {
            return origin.Format;
        }

        return (name is null ? null : CatalogFormats.FromFileName(name)) ?? throw new CatalogException(
            DiagnosticKind.Unsupported,
            $"The name does not tell which format to write. Use a known extension, or name one of these formats: {CatalogFormats.Names}.",
            name);
    }

    private static Catalog Choose(IReadOnlyList<Catalog> catalogs, Language? wanted, string? name)
    {
        var present = string.Join(", ", catalogs.Select(catalog => catalog.Language));
        if (wanted is null)
        {
            // A table of source and translation is a file of one language.
            var translations = catalogs.Where(catalog => catalog.Language != catalog.SourceLanguage).ToList();
            return translations.Count == 1
                ? translations[0]
                : throw new CatalogException(DiagnosticKind.Ambiguous, $"The file holds several languages ({present}). Choose one.", name);
        }

        return catalogs.FirstOrDefault(catalog => catalog.Language == wanted)
            ?? catalogs.FirstOrDefault(catalog => catalog.Language?.Maximized == wanted.Maximized)
            ?? throw new CatalogException(DiagnosticKind.Unsupported, $"The file has no text in {wanted}. Choose one of: {present}.", name);
    }
}
