using System.Globalization;
using System.Text.Json;
using Koine.Formats;
using Koine.Formats.Json;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Cli;

/// <summary>Finds, reads and writes koine.json.</summary>
internal static class ConfigurationFile
{
    public const string Name = "koine.json";

    /// <summary>The newest version of the format. It goes up with each release that adds a setting or changes what one means.</summary>
    public const int Version = 1;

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
        // Read as any JSON catalog is, it gets the same encodings, limits and explanations.
        var source = TextDecoder.Decode(CatalogFile.Open(path), ReadOptions.Default);
        CheckVersion(JsonTreeParser.Parse(source, Limits.Default), source);
        KoineConfiguration configuration;
        try
        {
            configuration = JsonSerializer.Deserialize(source.Text, ConfigurationJson.Default.KoineConfiguration) ?? new();
        }
        catch (JsonException error)
        {
            var place = new FileSpan((int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            throw new CatalogException(DiagnosticKind.Syntax, Explain(error), path, place);
        }

        configuration.FilePath = path;
        return FindFault(configuration) is { } fault ? throw new CatalogException(DiagnosticKind.Syntax, fault, path) : configuration;
    }

    // This comes first, because a newer file may have settings that would pass for misspellings.
    private static void CheckVersion(TreeNode root, SourceText source)
    {
        if (root.End == 0)
        {
            throw source.Error(DiagnosticKind.Syntax, "The file is empty. Restore it, or delete it and run 'koine init'.", 0);
        }

        if (root.Find("version") is not { } setting)
        {
            return;
        }

        if (setting.Kind != TreeKind.Literal || !int.TryParse(setting.Value, CultureInfo.InvariantCulture, out var version) || version < 1)
        {
            throw source.Error(DiagnosticKind.Syntax, $"'version' takes a whole number. Write \"version\": {Version}.", setting.ValueStart);
        }

        if (version > Version)
        {
            var message = $"The file has version {version}, from a newer release; this one reads up to version {Version}. Update koine.";
            throw source.Error(DiagnosticKind.Unsupported, message, setting.ValueStart);
        }
    }

    // The serializer's own messages speak of .NET types.
    private static string Explain(JsonException error)
    {
        var setting = error.Path is ['$', '.', .. var rest] ? $"'{rest}'" : "The file";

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
