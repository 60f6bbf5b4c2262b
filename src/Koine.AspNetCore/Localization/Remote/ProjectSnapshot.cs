using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Koine.Strings;

namespace Koine.AspNetCore.Localization;

/// <summary>
/// All that a project publishes, as one document: what a server sends to a localizer, and what that keeps on disk. Unlike a bundle
/// it has contexts and the language of each text.
/// </summary>
/// <param name="Languages">The languages; the first is the default.</param>
/// <param name="Fallbacks">For a language, those to try before its parents and the default.</param>
/// <param name="Sheets">The texts, without fallback.</param>
internal sealed record ProjectSnapshot(
    IReadOnlyList<string> Languages,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Fallbacks,
    IReadOnlyList<ProjectSnapshot.Sheet> Sheets)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static byte[] Write(IPublishedProject project)
    {
        var sheets = PublishedTexts.Bundles(project).Select(bundle => new Sheet(
            bundle.Namespace,
            bundle.Language.Tag,
            [.. PublishedTexts.OwnEntries(bundle, project.Languages).Select(entry => Entry.Of(entry, bundle.Language))]));
        var snapshot =
            new ProjectSnapshot([.. project.Languages.Select(language => language.Tag)], project.Settings.Fallbacks, [.. sheets]);
        return JsonSerializer.SerializeToUtf8Bytes(snapshot, Json);
    }

    /// <exception cref="InvalidDataException">The content is not such a document.</exception>
    public static TextTable Read(ReadOnlySpan<byte> content)
    {
        try
        {
            return JsonSerializer.Deserialize<ProjectSnapshot>(content, Json)?.ToTable() ?? throw new JsonException("It is empty.");
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException)
        {
            throw new InvalidDataException($"It is not the text of a Koine project. {error.Message}", error);
        }
    }

    private TextTable ToTable()
    {
        var languages = new ProjectSettings { Languages = Languages, Fallbacks = Fallbacks }.ToLanguageSet();
        var table = new TextTable { Configured = languages };
        foreach (var sheet in Sheets)
        {
            var language = languages.Get(sheet?.Language ?? throw new JsonException("A sheet is null."));
            var texts = table.Open(sheet.Namespace, language);
            foreach (var entry in sheet.Texts)
            {
                PublishedTexts.Add(texts, entry?.ToBundleEntry(language) ?? throw new JsonException("A text is null."), languages.Default);
            }
        }

        return table;
    }

    internal sealed record Sheet(string Namespace, string Language, IReadOnlyList<Entry> Texts);

    internal sealed record Entry(
        string Key,
        string? Context = null,
        string? Text = null,
        IReadOnlyDictionary<string, string>? Forms = null,
        bool Ordinal = false,
        string? Language = null)
    {
        public static Entry Of(BundleEntry entry, Language sheetLanguage)
        {
            // One gettext form may serve several categories, and each must find it.
            var plurals = entry.Text.Plurals;
            var forms = plurals?.Categories.Union(plurals.Forms is null ? [] : PluralRules.Cardinal(entry.Language).Categories)
                .Where(category => plurals.Resolve(category) is not null)
                .ToDictionary(category => category.ToKeyword(), category => plurals.Resolve(category)!);
            var language = entry.Language == sheetLanguage ? null : entry.Language.Tag;
            return new Entry(entry.Key.Name, entry.Key.Context, entry.Text.Text, forms, entry.IsOrdinal, language);
        }

        public BundleEntry ToBundleEntry(Language sheetLanguage) => new(
            new MessageKey(Key, Context),
            Forms is null ? new UnitText(Text!) : new UnitText(new PluralTexts(Forms.Select(form => (CategoryOf(form.Key), form.Value)))),
            Language is null ? sheetLanguage : Koine.Language.Parse(Language),
            Ordinal);

        private static PluralCategory CategoryOf(string keyword) =>
            PluralKeywords.TryParse(keyword, out var category) ? category : throw new JsonException($"'{keyword}' is no plural category.");
    }
}
