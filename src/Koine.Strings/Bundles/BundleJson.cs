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

    /// <param name="bundle">The bundle.</param>
    /// <param name="format">The shape.</param>
    /// <param name="languageName">The name under which angular-gettext is to file the texts.</param>
    public static byte[] Write(Bundle bundle, BundleFormat format, string languageName)
    {
        var output = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(output, Compact))
        {
            if (format == BundleFormat.AngularGettext)
            {
                WriteForAngularGettext(bundle, languageName, writer);
            }
            else
            {
                ToTree(bundle, format).WriteTo(writer);
            }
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

    private static void WriteForAngularGettext(Bundle bundle, string languageName, Utf8JsonWriter writer)
    {
        var catalog = new Catalog { Language = bundle.Language };
        foreach (var entry in bundle.Entries)
        {
            var flat = entry with { Key = new MessageKey(entry.Key.Name, entry.Key.Context) };
            catalog.TryAdd(ToCatalogEntry(flat, bundle.Language, fillsOwnGaps: true));
        }

        using var file = JsonDocument.Parse(CatalogFile.Render(catalog, AngularJson).Content);
        writer.WriteStartObject();
        writer.WritePropertyName(languageName);
        file.RootElement.EnumerateObject().Single().Value.WriteTo(writer);
        writer.WriteEndObject();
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
