using System.Text;

namespace Koine.Formats.Tests;

/// <summary>Reads and writes catalogs as strings.</summary>
public static class Files
{
    public static Catalog Read(string name, string text, ReadOptions options = null) => CatalogFile.Read(Input(name, text), options);

    public static Catalog Read(string name, byte[] bytes, ReadOptions options = null) =>
        CatalogFile.Read(new CatalogInput(bytes, name), options);

    public static CatalogInput Input(string name, string text) => new(Encoding.UTF8.GetBytes(text), name);

    public static CatalogOutput Render(Catalog catalog, string name, WriteOptions options = null) =>
        CatalogFile.Render(catalog, (options ?? WriteOptions.Default) with { FileName = name });

    public static string Write(Catalog catalog, string name = null, WriteOptions options = null) => TextOf(Render(catalog, name, options));

    public static string TextOf(CatalogOutput output) => Encoding.UTF8.GetString(output.Content.Span);

    /// <summary>Writes a catalog and reads it again.</summary>
    public static Catalog Through(Catalog catalog, string name, ICatalogFormat format = null) =>
        Read(name, Render(catalog, name, new() { Format = format }).Content.ToArray(), new() { Format = format });

    /// <summary>Reads a file, changes it, and returns its new text.</summary>
    public static string Edit(string name, string text, Action<Catalog> change)
    {
        var catalog = Read(name, text);
        change(catalog);
        return Write(catalog, name);
    }

    public static Diagnostic ErrorOf(Action action) =>
        Assert.Throws<CatalogException>(action).Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    public static Diagnostic ErrorOf(string name, string text, ReadOptions options = null) => ErrorOf(() => Read(name, text, options));

    public static CatalogEntry Entry(string path, string translation) => new(MessageKey.FromPathString(path)) { Translation = translation };

    public static Catalog CatalogOf(string language, params CatalogEntry[] entries)
    {
        var catalog = new Catalog { Language = language is null ? null : Language.Parse(language) };
        Array.ForEach(entries, catalog.Add);
        return catalog;
    }

    /// <summary>Each entry as <c>path=text</c>.</summary>
    public static string[] Texts(Catalog catalog) =>
        [.. catalog.Entries.Select(entry => $"{entry.Key.ToPathString()}={entry.Translation}{entry.Plurals}")];

    public static string Warnings(CatalogOutput output) => string.Join('\n', output.Diagnostics.Select(diagnostic => diagnostic.Message));

    /// <summary>Runs a program that must succeed, and returns what it printed.</summary>
    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        var result = await ExternalProgram.RunAsync(program, arguments);
        Assert.True(result.ExitCode == 0, $"{program}: {result.Error}");
        return result.Output;
    }
}
