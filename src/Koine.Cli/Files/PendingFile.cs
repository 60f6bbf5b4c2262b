using Koine.Formats;

namespace Koine.Cli;

/// <summary>A file that is ready to be written. A command makes all of them first, so that bad input changes none.</summary>
internal sealed record PendingFile(string Path, CatalogOutput Output)
{
    /// <summary>The content that the file had when it was read, if the command is updating it.</summary>
    public CatalogInput? Replaces { get; init; }

    /// <summary>The language of the new content, if it has just one.</summary>
    public Language? Language { get; init; }

    public bool IsUnchanged => Holds(Output.Content);

    public static PendingFile Render(string path, IReadOnlyList<Catalog> catalogs, WriteOptions options)
    {
        var isStandard = path == Paths.Standard;
        var format = options.Format ?? (isStandard ? catalogs[0].Origin?.Format : null);
        var output = CatalogFile.Render(catalogs, options with { Format = format, FileName = isStandard ? "<stdout>" : path });
        return new PendingFile(path, output)
        {
            Language = catalogs.Count == 1 ? LanguageOf(catalogs[0]) : null,
            Replaces = catalogs[0].Origin?.Input is { Name: { } name } input && !isStandard && Paths.AreSame(name, path) ? input : null,
        };
    }

    /// <summary>Writes the files, each atomically, and reports what their formats could not hold.</summary>
    /// <param name="terminal">Where warnings and the file "-" go.</param>
    /// <param name="files">The files to write.</param>
    /// <param name="inputs">Files that must not be overwritten.</param>
    public static void WriteAll(Terminal terminal, IReadOnlyList<PendingFile> files, IEnumerable<string>? inputs = null)
    {
        var kept = (inputs ?? []).Select(Paths.Identity).ToHashSet(Paths.Comparer);
        var seen = new HashSet<string>(Paths.Comparer);
        foreach (var file in files)
        {
            if (file.FindObstacle(kept, seen) is { } obstacle)
            {
                throw new CatalogException(DiagnosticKind.FileAccess, $"{obstacle} Nothing was written.", file.Path);
            }
        }

        foreach (var file in files)
        {
            terminal.Report(file.Output.Diagnostics);
            if (file.Path == Paths.Standard)
            {
                terminal.WriteOutput(file.Output.Content.Span);
            }
            else
            {
                AtomicFile.Write(file.Path, file.Output.Content.Span);
            }
        }
    }

    // A catalog that began as a copy often has the old language in its header. Its outputs are named after its path all the same.
    private static Language? LanguageOf(Catalog catalog)
    {
        if (catalog.Origin is not { Input.Name: { } path } origin || origin.Format.Features.HasFlag(FormatFeatures.ManyLanguages))
        {
            return catalog.Language;
        }

        var named = LanguageOf(path);
        var isNamedByFolder = CatalogFile.LanguageOf(System.IO.Path.GetFileName(path)) is null;
        return named is not null && (isNamedByFolder || named.Code == catalog.Language?.Code) ? named : catalog.Language;
    }

    // A folder called "it" or "ts" names a language only if other languages have this file too.
    private static Language? LanguageOf(string path) =>
        CatalogFile.LanguageOf(System.IO.Path.GetFileName(path))
        ?? (LanguagePattern.Of(path)?.FindFiles().Count > 1 ? CatalogFile.LanguageOf(path) : null);

    private string? FindObstacle(HashSet<string> inputs, HashSet<string> seen)
    {
        var identity = Paths.Identity(Path);
        if (!seen.Add(identity))
        {
            return "Several catalogs would be written to this one file. Name a folder, or put {language} or {name} in the path.";
        }

        if (Path == Paths.Standard)
        {
            return null;
        }

        if (inputs.Contains(identity))
        {
            return "This is an input, and the output would replace it. Name another file.";
        }

        if (Directory.Exists(Path))
        {
            return "This is a folder. Name a file in it.";
        }

        if (new FileInfo(identity) is { Exists: true, IsReadOnly: true } && !IsUnchanged)
        {
            return "The file is read-only. Make it writable, or write to another file.";
        }

        // Arguments in the wrong order, or a shell's wildcard, must not put German over the French file.
        if (Replaces is null && Language is not null && Paths.HasContent(Path) && LanguageOf(Path) is { } named
            && named.Contradicts(Language))
        {
            return $"By its name this file is in {named}, but the new text is in {Language}. Delete it first if that is meant.";
        }

        return Replaces is null || Holds(Replaces.Content) ? null : "The file was changed while koine worked on it. Run the command again.";
    }

    private bool Holds(ReadOnlyMemory<byte> content) =>
        content.Span.SequenceEqual(Paths.HasContent(Path) ? File.ReadAllBytes(Path) : []);
}
