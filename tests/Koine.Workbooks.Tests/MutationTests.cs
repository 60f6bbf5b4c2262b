using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CsCheck;
using Koine.Workbooks.Formulas;
using Koine.Workbooks.Packaging;

namespace Koine.Workbooks.Tests;

/// <summary>Damaged input is refused with a message, or gives a whole workbook that can be read again.</summary>
/// <remarks>Set KOINE_MUTATIONS for a longer run.</remarks>
public class MutationTests(ITestOutputHelper output)
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("KOINE_MUTATIONS"), out var count) ? count : 300;
    private static readonly WorkbookTranslator Translator = new(Translate.French(ExtendedSample.Catalog));
    private static readonly CatalogInput Sample = ExtendedSample.Make().Save();

    [Fact]
    public void Mutated_parts() => AssertSurvives(Mutate(Saved.Unzip(Sample.Content)), TranslateWhole);

    [Fact]
    public void Mutated_archives()
    {
        var archive = Book.Zip(Saved.Unzip(Sample.Content).Select(part => (part.Key, part.Value)), CompressionLevel.Fastest);
        var changes = Gen.Select(Gen.Int[0, archive.Length - 1], Gen.Byte).Array[1, 2];

        AssertSurvives(changes.Select(Apply), TranslateWhole);

        byte[] Apply((int Position, byte Value)[] bytes)
        {
            var changed = archive.ToArray();
            Array.ForEach(bytes, change => changed[change.Position] = change.Value);
            return changed;
        }
    }

    [Fact]
    public void Mutated_tables_for_translators()
    {
        var table = new Book().Sheet("S", "B1 Title | A2 key | B2 source | C2 fr | D2 state | A3 a | B3 One | C3 1.5 | D3 draft | A4 404 | "
            + """C4 @ t="str"><f t="shared" ref="C4:C5" si="0">B3</f><v>One</v> | A5 c | C5 @ t="e"><f t="shared" si="0"/><v>#N/A</v> | """
            + """A6 d | C6 @ s="1"><v>45293</v>""");
        table.Part(Book.WorkbookPart, "styles", "xl/styles.xml", "text/xml", """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="d/m/yy h:mm;0.0%"/></numFmts>
            <cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>
            """);

        AssertSurvives(Mutate(Saved.Unzip(table.Save().Content)), input =>
        {
            var catalogs = XlsxFormat.Instance.Read(input, ReadOptions.Default);
            catalogs[0].Find("404")?.Translation = "changed";
            catalogs[0].TryAdd(new CatalogEntry(new MessageKey("added")) { Source = "New", Translation = "Nouveau" });
            var written = new CatalogInput(XlsxFormat.Instance.Write(catalogs, WriteOptions.Default).Content);
            Catalog again = null;
            Assert.Null(Record.Exception(() => again = XlsxFormat.Instance.Read(written, ReadOptions.Default)[0]));
            var translated = catalogs[0].Entries.Where(entry => entry.HasTranslation);
            Assert.All(translated, entry => Assert.Equal(entry.Translation, again.Find(entry.Key)?.Translation));
        });
    }

    [Fact]
    public void Mutated_formulas()
    {
        var mutated = Gen.Select(
            Gen.OneOf(RandomFormulas.Any.Select(formula => formula.Text), Pick.From(RandomFormulas.OfScenarios)),
            Mutation.Any.Array[1, 3],
            (formula, mutations) => mutations.Aggregate(formula, (text, mutation) => mutation.ApplyToText(text)));
        var (parsed, all) = (0, 0);
        foreach (var formulas in Seeded.Samples(mutated.Where(IsStorable), 5 * Rounds).Chunk(20))
        {
            var cells = formulas.Select((text, index) => $"E{index + 1} @><f>{Book.Escape(text)}</f>");
            var book = new Book().Sheet("Data", "A1 Yes | " + string.Join(" | ", cells)).Into("Data => Mode d'emploi | Yes => Oui").Book;
            foreach (var (index, text) in formulas.Index())
            {
                Assert.Equal(text, string.Concat(FormulaTokenizer.Tokenize(text).Select(token => token.In(text).ToString())));
                if (FormulaParser.Parse(text) is not null)
                {
                    Assert.Equal((text, Skeleton(text)), (text, Skeleton(book[$"E{index + 1}"][1..])));
                    parsed++;
                }
            }

            all += formulas.Length;
        }

        output.WriteLine($"{all} formulas, of which {parsed} parse");
        Assert.InRange(parsed, all / 10, all * 9 / 10);
    }

    private static bool IsStorable(string formula) =>
        formula.Length > 0 && EscapedText.Decode(formula) == formula && !formula.Any(char.IsSurrogate);

    // All but what translation may change: sheets and strings.
    private static string Skeleton(string formula) => string.Concat(FormulaTokenizer.Tokenize(formula)
        .Select(token => token.Kind is TokenKind.Sheet or TokenKind.Text ? $"<{token.Kind}>" : token.In(formula).ToString()));

    private static Gen<byte[]> Mutate(OrderedDictionary<string, byte[]> parts) =>
        Gen.Select(Pick.From([.. parts.Keys]), Mutation.Any.Array[1, 3], (name, mutations) =>
        {
            var xml = mutations.Aggregate(Encoding.UTF8.GetString(parts[name]), (text, mutation) => mutation.ApplyToXml(text));
            return Book.Zip(parts.Select(part => (part.Key, part.Key == name ? Encoding.UTF8.GetBytes(xml) : part.Value)));
        });

    private static void TranslateWhole(CatalogInput input)
    {
        var content = Translator.Translate(input).Content;
        var (before, after) = (Saved.Unzip(input.Content), Saved.Unzip(content));
        Assert.Empty(before.Keys.Except(after.Keys));
        foreach (var (_, changed) in after.Where(part => !part.Value.SequenceEqual(before.GetValueOrDefault(part.Key) ?? [])))
        {
            Assert.NotNull(XDocument.Load(new MemoryStream(changed)).Root);
        }

        Assert.Null(Record.Exception(() => WorkbookTexts.Extract([new CatalogInput(content)])));
    }

    private void AssertSurvives(Gen<byte[]> inputs, Action<CatalogInput> use)
    {
        var (refused, all) = (0, 0);
        foreach (var input in Seeded.Samples(inputs, Rounds))
        {
            var error = Record.Exception(() => use(new CatalogInput(input)));
            Assert.True(error is null or CatalogException, $"Input {all}: {error}");
            refused += error is null ? 0 : 1;
            all++;
        }

        output.WriteLine($"{all} inputs, of which {refused} were refused");
        Assert.InRange(refused, all / 20, all * 19 / 20);
    }
}
