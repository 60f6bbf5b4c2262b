using System.Text;
using System.Text.Json;
using Koine.Formats;

namespace Koine.Cli;

/// <summary>Finds, reads and writes koine.json.</summary>
internal static class ConfigurationFile
{
    public const string Name = "koine.json";

    /// <summary>Reads the given file, or else the nearest one. Without any, the configuration is empty.</summary>
    public static KoineConfiguration Load(string? path) => (path ?? FindNearest()) is { } found ? Read(found) : new KoineConfiguration();

    public static byte[] Render(KoineConfiguration configuration) =>
        [.. JsonSerializer.SerializeToUtf8Bytes(configuration, ConfigurationJson.Default.KoineConfiguration), (byte)'\n'];

    private static string? FindNearest()
    {
        for (var folder = Environment.CurrentDirectory; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Combine(folder, Name)))
            {
                return Paths.Display(Path.Combine(folder, Name));
            }
        }

        return null;
    }

    private static KoineConfiguration Read(string path)
    {
        // The reader goes by a byte-order mark, which Windows editors and shells add.
        using var text = new StreamReader(new MemoryStream(CatalogFile.Open(path).Content.ToArray()), Encoding.UTF8);
        KoineConfiguration configuration;
        try
        {
            configuration = JsonSerializer.Deserialize(text.ReadToEnd(), ConfigurationJson.Default.KoineConfiguration) ?? new();
        }
        catch (JsonException error)
        {
            var place = new FileSpan((int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            throw new CatalogException(DiagnosticKind.Syntax, Explain(error), path, place);
        }

        configuration.FilePath = path;
        return FindFault(configuration) is { } fault ? throw new CatalogException(DiagnosticKind.Syntax, fault, path) : configuration;
    }

    // The serializer's own messages speak of .NET types.
    private static string Explain(JsonException error)
    {
        var setting = error.Path is ['$', '.', .. var rest] ? $"'{rest}'" : "The file";
        if (error.InnerException is JsonException syntax)
        {
            return $"This is not valid JSON. {syntax.Message.Split(" LineNumber:")[0]}";
        }

        return error.Message switch
        {
            var message when message.Contains("could not be mapped", StringComparison.Ordinal) =>
                $"{setting} is not a setting. Check its spelling, or remove it.",
            var message when message.Contains("required properties", StringComparison.Ordinal) =>
                $"{setting} lacks {message[(message.LastIndexOf(':') + 1)..].Trim(' ', '.')}. Add it.",
            var message when message.StartsWith("Duplicate", StringComparison.Ordinal) => $"{setting} is set twice. Remove one.",
            _ => $"{setting} has the wrong kind of value. Compare it with a koine.json that 'koine init' writes.",
        };
    }

    private static string? FindFault(KoineConfiguration configuration)
    {
        if (configuration.SourceLanguage is { } tag && !Language.TryParse(tag, out _))
        {
            return $"'sourceLanguage' must be a language tag such as en or pt-BR, not '{tag}'.";
        }

        var names = new HashSet<string>();
        foreach (var set in configuration.Catalogs)
        {
            if (set?.Path is null or "" || set.Template is "" || set.Output is "")
            {
                return "Every item of 'catalogs' needs a 'path', such as \"locales/{language}.json\", and no path may be empty.";
            }

            if (set.Name is not null && !names.Add(set.Name))
            {
                return $"Two items of 'catalogs' are named '{set.Name}'. Rename one.";
            }

            if (Array.Find([set.Format, set.OutputFormat], name => name is not null && CatalogFormats.Find(name) is null) is { } unknown)
            {
                return $"There is no format '{unknown}'. Use one of: {Wording.FormatNames}.";
            }
        }

        var stray = configuration.Sync?.FindIndex(name => name is null || !names.Contains(name)) ?? -1;
        return stray < 0 ? null : $"'sync' lists '{configuration.Sync![stray]}', but no item of 'catalogs' has that name.";
    }
}
