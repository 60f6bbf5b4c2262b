using System.Text;
using System.Text.Json;

namespace Koine.Cli.Commands;

/// <summary>The figures of one language of one file, and the warnings from reading it.</summary>
internal sealed record StatsRow(string Path, Language? Language, CatalogStatistics Figures, List<Diagnostic> Diagnostics);

/// <summary>Prints statistics for people or for programs.</summary>
internal static class StatsReport
{
    private const int TextColumns = 2;

    public static string ToTable(List<StatsRow> rows)
    {
        List<string[]> lines =
        [
            ["File", "Language", "Done", "Translated", "Draft", "Incomplete", "Missing", "Obsolete", "Words left"],
            .. rows.Select(row => Cells(Terminal.Printable(row.Path), row.Language?.Tag ?? "-", row.Figures)),
        ];
        if (rows.Count > 1)
        {
            lines.Add(Cells("Total", "", rows.Select(row => row.Figures).Aggregate(Add)));
        }

        var table = new StringBuilder();
        var widths = lines[0].Select((_, column) => lines.Max(line => line[column].Length)).ToArray();
        foreach (var line in lines)
        {
            var cells = line.Select((cell, column) => column < TextColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            table.AppendJoin("  ", cells).AppendLine();
        }

        return table.ToString();
    }

    public static string ToJson(List<StatsRow> rows)
    {
        using var content = new MemoryStream();
        using (var json = new Utf8JsonWriter(content, new JsonWriterOptions { Indented = true }))
        {
            json.WriteStartArray();
            foreach (var (path, language, figures, _) in rows)
            {
                json.WriteStartObject();
                json.WriteString("file", path);
                json.WriteString("language", language?.Tag);
                json.WriteNumber("percent", figures.Percent);
                json.WriteNumber("total", figures.Total);
                json.WriteNumber("translated", figures.Translated);
                json.WriteNumber("draft", figures.Draft);
                json.WriteNumber("incomplete", figures.Incomplete);
                json.WriteNumber("missing", figures.Missing);
                json.WriteNumber("obsolete", figures.Obsolete);
                json.WriteNumber("wordsLeft", figures.WordsLeft);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        return Encoding.UTF8.GetString(content.ToArray()) + Environment.NewLine;
    }

    private static string[] Cells(string name, string language, CatalogStatistics figures) =>
    [
        name, language, $"{figures.Percent}%", $"{figures.Translated}", $"{figures.Draft}", $"{figures.Incomplete}", $"{figures.Missing}",
        $"{figures.Obsolete}", $"{figures.WordsLeft}",
    ];

    private static CatalogStatistics Add(CatalogStatistics left, CatalogStatistics right) => new(
        left.Translated + right.Translated,
        left.Draft + right.Draft,
        left.Incomplete + right.Incomplete,
        left.Missing + right.Missing,
        left.Obsolete + right.Obsolete,
        left.WordsLeft + right.WordsLeft);
}
