using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Koine.Formats;
using Koine.Formats.Trees;

namespace Koine.Strings.Bundles;

/// <summary>Writes a bundle as the JSON that front-end libraries load.</summary>
internal static class BundleJson
{
    // Bundles are served as JSON and never sniffed, so letters need no escapes.
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly WriteOptions AngularJson = new() { Format = CatalogFormats.AngularGettext, FileName = "bundle.json" };

    public static byte[] Write(Bundle bundle, BundleFormat format) => format == BundleFormat.AngularGettext
        ? UnderLanguage(bundle.Language.Tag.Replace('-', '_'), WriteAngularStrings(bundle))
        : ToBytes(ToTree(bundle, format).WriteTo);

    /// <summary>The object that angular-gettext's <c>setStrings</c> takes.</summary>
    public static byte[] WriteAngularStrings(Bundle bundle)
    {
        var catalog = new Catalog { Language = bundle.Language };
        foreach (var entry in bundle.Entries)
        {
            // The library knows neither nesting nor an empty context.
            var flat = entry with { Key = new MessageKey(entry.Key.Name, entry.Key.Context is "" ? null : entry.Key.Context) };
            catalog.TryAdd(ToCatalogEntry(flat, bundle.Language, fillsOwnGaps: true));
        }

        using var file = JsonDocument.Parse(CatalogFile.Render(catalog, AngularJson).Content);
        return ToBytes(file.RootElement.EnumerateObject().Single().Value.WriteTo);
    }

    public static byte[] UnderLanguage(string languageName, byte[] strings) => ToBytes(writer =>
    {
        writer.WriteStartObject();
        writer.WritePropertyName(languageName);
        writer.WriteRawValue(strings, skipInputValidation: true);
        writer.WriteEndObject();
    });

    private static byte[] ToBytes(Action<Utf8JsonWriter> write)
    {
        var output = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(output, Compact))
        {
            write(writer);
        }

        return output.WrittenSpan.ToArray();
    }

    private static BundleTree ToTree(Bundle bundle, BundleFormat format)
    {
        var dialect = format switch
        {
            BundleFormat.I18Next => PluralDialect.Suffixes,
            BundleFormat.VueI18n => PluralDialect.Pipes,
            BundleFormat.Icu => PluralDialect.Icu,
            _ => bundle.Shapes.Select(shape => shape.Dialect).FirstOrDefault(name => name is not null) ?? PluralDialect.Suffixes,
        };
        MessageKey Place(MessageKey key) => format == BundleFormat.Flat ? new MessageKey(key.Name) : key;

        var tree = new BundleTree();
        var report = new WriteReport(CatalogFormats.Json, WriteOptions.Default);
        foreach (var entry in bundle.Entries)
        {
            if (entry is { Text.Text: { } text, Key.Context: null })
            {
                tree.Add(Place(entry.Key), text, replaces: false);
                continue;
            }

            // Plurals and contexts are spelled by the code that spells them in files. A plural's forms win over stray keys
            // of the same name, which could be in another language.
            var catalog = new Catalog { Language = bundle.Language };
            catalog.Add(ToCatalogEntry(entry, bundle.Language, fillsOwnGaps: dialect is PluralDialect.Suffixes or PluralDialect.Nested));
            foreach (var leaf in new LeafWriter(catalog, null, dialect, report).Write())
            {
                tree.Add(Place(leaf.Key), leaf.Node.Value, replaces: entry.Text.Plurals is not null);
            }
        }

        foreach (var literal in bundle.Shapes.SelectMany(shape => shape.Literals))
        {
            tree.AddLiteral(Place(MessageKey.FromPathString(literal.Path)), literal.Json);
        }

        return tree;
    }

    private static CatalogEntry ToCatalogEntry(BundleEntry entry, Language language, bool fillsOwnGaps) => new(entry.Key)
    {
        Translation = entry.Text.Text,
        Plurals = entry.Text.Plurals is null ? null : FormsFor(entry, language, fillsOwnGaps),
        IsOrdinal = entry.IsOrdinal,
    };

    // A client picks a form by the rules of the bundle's language, so each that it may pick is filled, from the same message.
    private static PluralTexts FormsFor(BundleEntry entry, Language language, bool fillsOwnGaps)
    {
        var plurals = entry.Text.Plurals!;
        var isOwn = entry.Language == language;
        var rules = entry.IsOrdinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);
        var needed = !isOwn ? rules.Categories : fillsOwnGaps ? rules.CountingCategories : [];
        if (isOwn && needed.All(category => plurals[category] is not null))
        {
            return plurals;
        }

        var categories = plurals.Categories.Union(needed);
        var lastResort = plurals.Texts.LastOrDefault() ?? "";
        return new PluralTexts(categories.Select(category => (category, plurals.Resolve(category) ?? lastResort)));
    }
}
