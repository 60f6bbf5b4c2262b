using Koine.Checks;
using Koine.Extraction;
using Koine.Formats;
using static ParserFuzzing.BrokenPromiseException;

namespace ParserFuzzing;

/// <summary>Whatever a source file holds, extraction and the checks end, and the template has every message that was found.</summary>
internal static class CodeTarget
{
    private static readonly string Folder = Directory.CreateTempSubdirectory("koine-code-").FullName;
    private static readonly Checker Checker = new();

    public static void Exercise(byte[] input, string[] extensions)
    {
        // The input chooses, so that a saved one always does the same.
        var choice = input.Sum(value => value);
        var path = Path.Combine(Folder, "source" + extensions[choice % extensions.Length]);
        var options = new ExtractionOptions { BaseFolder = Folder, HtmlLibrary = (HtmlLibrary)(input.Length % 3) };
        File.WriteAllBytes(path, input);
        var template = Extractor.Extract([path], options).ToTemplate();
        var written = CatalogFile.Render(template, new WriteOptions { Format = CatalogFormats.Pot });
        var reread = CatalogFile.Read(new CatalogInput(written.Content, "messages.pot"));
        ThrowUnless(template.Entries.All(entry => reread.Find(entry.Key) is not null), "A template has every message");
        Checker.CheckCode([path], [template], new CodeCheckOptions { Extraction = options });

        // An input may also be the patterns that leave files out.
        if (choice % 16 == 0)
        {
            File.WriteAllBytes(Path.Combine(Folder, ".gitignore"), input);
            Extractor.Extract([Folder], options);
        }

        File.Delete(path);
    }
}
