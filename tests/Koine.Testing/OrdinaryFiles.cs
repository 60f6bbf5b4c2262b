using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Xunit;

namespace Koine.Testing;

/// <param name="Form">How the file was saved.</param>
/// <param name="Name">Its name, which tells the format and that it is German.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="Cause">Words that its refusal must have; null if it must read like the clean file.</param>
public sealed record OrdinaryFile(string Form, string Name, byte[] Content, string? Cause = null);

/// <summary>One catalog in every format, saved as people save files. Each way into Koine must treat them all alike.</summary>
public static class OrdinaryFiles
{
    private const string Fence = "fence of a Markdown code block";
    private const string Conflict = "marker of a merge conflict";
    private const string Members = "\"open\": \"Öffnen\",\n  \"greet\": \"Grüße,\\nWelt\"";
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private const string GettextHeader = "Content-Type: text/plain; charset=UTF-8";
    private const string Table = "key,de\nopen,Öffnen\ngreet,\"Grüße,\nWelt\"\n";

    private static readonly Dictionary<string, string> Clean = new()
    {
        ["de.po"] = $"msgid \"\"\nmsgstr \"{GettextHeader}\\n\"\n\n"
            + "msgid \"open\"\nmsgstr \"Öffnen\"\n\nmsgid \"greet\"\nmsgstr \"Grüße,\\n\"\n\"Welt\"\n",
        ["de.json"] = $"{{\n  {Members}\n}}\n",
        ["de.js"] = $"export default {{\n  {Members}\n}};\n",
        ["translations.js"] = $"gettextCatalog.setStrings('de', {{\n  {Members}\n}});\n",
        ["de.yml"] = "de:\n  open: Öffnen\n  greet: |-\n    Grüße,\n    Welt\n",
        ["App.de.resx"] = Declaration + """
            <root>
              <data name="open"><value>Öffnen</value></data>
              <data name="greet"><value>Grüße,
            Welt</value></data>
            </root>
            """,
        ["de.xlf"] = Declaration + """
            <xliff version="1.2"><file source-language="en" target-language="de"><body>
              <trans-unit id="open"><source>Open</source><target>Öffnen</target></trans-unit>
              <trans-unit id="greet"><source>Hello</source><target>Grüße,
            Welt</target></trans-unit>
            </body></file></xliff>
            """,
        ["de.xliff"] = Declaration + """
            <xliff version="2.0" srcLang="en" trgLang="de"><file id="f">
              <unit id="open"><segment><source>Open</source><target>Öffnen</target></segment></unit>
              <unit id="greet"><segment><source>Hello</source><target>Grüße,
            Welt</target></segment></unit>
            </file></xliff>
            """,
        ["de.csv"] = Table,
        ["de.tsv"] = Separated('\t'),
    };

    private static IEnumerable<OrdinaryFile> All =>
    [
        .. Clean.SelectMany(file => FormsOfAnyText(file.Key, file.Value)),
        new("clean", "de.mo", Mo(Encoding.UTF8, isBigEndian: false)),
        new("big-endian, in a declared charset", "de.mo", Mo(Encoding.Latin1, isBigEndian: true)),
        new("cut short", "de.mo", Mo(Encoding.UTF8, isBigEndian: false)[..^4], "cut short"),
        Utf8("comments and a trailing comma", "de.json", $"// Menu\n{{ /* verbs */ {Members}, }}"),
        Utf8("curly quotes", "de.json", "{“open”: “Öffnen”}", "straight double quotes"),
        Utf8("a tab as indentation", "de.yml", "de:\n\topen: Öffnen\n", "tab"),
        Utf8("no-break spaces as indentation", "de.yml", "de:\n\u00A0\u00A0open: Öffnen\n", "no-break space"),
        Utf8("a no-break space after a key", "de.yml", "de:\n  open:\u00A0Öffnen\n  greet: Hallo\n", "no-break space"),
        Utf8("semicolons", "de.csv", Separated(';')),
        Utf8("tabs", "de.csv", Separated('\t')),
        Utf8("Excel's line for the separator", "de.csv", "sep=;\n" + Separated(';')),
        Utf8("a title", "de.csv", "Texts of the shop,\n,\n" + Table),
        Utf8("blank rows", "de.csv", Table.Replace("\nopen", "\n\n,\n  \nopen") + ",\n"),
        Utf8("headings in capitals", "de.csv", Table.Replace("key,de", "KEY,DE")),
        Utf8("full-width brackets", "de.csv", Table.Replace("key,de", "Key,Allemand（de）")),
        Utf8("bars with spaces", "de.csv", "| key | de |\n| open | Öffnen |\n| greet | \"Grüße,\nWelt\" |\n"),
        Utf8("a Markdown table", "de.csv", "| key | de |\n| --- | --- |\n| open | Öffnen |\n", "Markdown table"),
        Utf8("a sentence before the fence", "de.csv", $"Here it is:\n```csv\n{Table}```\n", Fence),
        Utf8("a comma without quotes", "de.csv", "key,de\ngreet,Grüße, Welt\n", "more cells than there are headings"),
    ];

    /// <param name="import">Takes a file and a name to keep its texts under. Returns them as JSON, or else the refusal.</param>
    public static async Task AssertAllAsync(Func<OrdinaryFile, string, Task<(bool IsRead, string Answer)>> import)
    {
        var faults = new List<string>();
        foreach (var (index, file) in All.Index())
        {
            var (isRead, answer) = await import(file, $"file{index}");
            var isRight = file.Cause is null
                ? isRead && HoldsTheTexts(answer)
                : !isRead && answer.Contains(file.Cause, StringComparison.Ordinal) && HasPlace(answer);
            if (!isRight)
            {
                faults.Add($"{file.Name}, {file.Form}: {answer}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static bool HasPlace(string refusal) => Regex.IsMatch(refusal, @"\w:\d+:\d+: |Line \d+, column \d+: ");

    private static bool HoldsTheTexts(string json) =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(json) is { Count: 2 } texts
        && texts.GetValueOrDefault("open") == "Öffnen"
        && texts.GetValueOrDefault("greet") == "Grüße,\nWelt";

    private static IEnumerable<OrdinaryFile> FormsOfAnyText(string name, string text)
    {
        yield return Utf8("clean", name, text);
        yield return Utf8("a byte-order mark and CRLF", name, '\uFEFF' + text.ReplaceLineEndings("\r\n"));
        yield return Utf8("blank lines around it", name, $"\n{text}\n\n");
        yield return new("UTF-16", name, Encoding.Unicode.GetBytes('\uFEFF' + text));
        yield return new("UTF-16, big-endian and unmarked", name, Encoding.BigEndianUnicode.GetBytes(text));
        yield return new("a charset that is not declared", name, Encoding.Latin1.GetBytes(text), "is not valid UTF-8");
        if (text.Contains("UTF-8", StringComparison.Ordinal))
        {
            yield return new("a declared charset", name, Encoding.Latin1.GetBytes(text.Replace("UTF-8", "windows-1252")));
        }

        // What surrounds the object of a script is not read.
        var isScript = name.EndsWith(".js", StringComparison.Ordinal);
        yield return Utf8("a Markdown fence", name, $"```text\n{text}\n```\n", isScript ? null : Fence);
        var secondLine = text.IndexOf('\n') + 1;
        yield return Utf8("a merge conflict", name, text.Insert(secondLine, "<<<<<<< HEAD\n=======\n>>>>>>> theirs\n"), Conflict);
    }

    private static OrdinaryFile Utf8(string form, string name, string text, string? cause = null) =>
        new(form, name, Encoding.UTF8.GetBytes(text), cause);

    private static string Separated(char separator) => $"key{separator}de\nopen{separator}Öffnen\ngreet{separator}\"Grüße,\nWelt\"\n";

    private static byte[] Mo(Encoding encoding, bool isBigEndian)
    {
        string[] texts = ["", "greet", "open", GettextHeader.Replace("UTF-8", encoding.WebName), "Grüße,\nWelt", "Öffnen"];
        const int TextsStart = 28 + (6 * 8);
        List<int> numbers = [unchecked((int)0x950412DE), 0, 3, 28, 28 + (3 * 8), 0, TextsStart];
        var bytes = new List<byte>();
        foreach (var text in texts.Select(encoding.GetBytes))
        {
            numbers.AddRange([text.Length, TextsStart + bytes.Count]);
            bytes.AddRange([.. text, 0]);
        }

        var words = numbers.Select(BitConverter.GetBytes);
        return [.. words.SelectMany(word => isBigEndian == BitConverter.IsLittleEndian ? Enumerable.Reverse(word) : word), .. bytes];
    }
}
