using System.Text.Encodings.Web;
using System.Text.Json;
using Koine.Checks;

namespace Koine.Cli.Commands;

/// <summary>Findings as an array of <c>{rule, severity, file, line, language, key, message}</c>.</summary>
internal static class JsonReport
{
    public static byte[] Render(List<Finding> findings) => Write(json =>
    {
        json.WriteStartArray();
        foreach (var finding in findings)
        {
            json.WriteStartObject();
            json.WriteString("rule", finding.Rule);
            json.WriteString("severity", TextReport.NameOf(finding.Severity));
            json.WriteString("file", finding.File);
            json.WriteNumber("line", Math.Max(1, finding.Span.Line));
            json.WriteString("language", finding.Language?.Tag);
            json.WriteString("key", finding.Key?.Name);
            json.WriteString("message", finding.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    public static byte[] Write(Action<Utf8JsonWriter> write)
    {
        using var content = new MemoryStream();
        using (var json = new Utf8JsonWriter(
            content,
            new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        content.WriteByte((byte)'\n');
        return content.ToArray();
    }
}
