using Koine.Formats.Json;
using Koine.Formats.Text;
using Koine.Formats.Trees;

namespace Koine.Formats.AngularGettext;

/// <summary>A parsed angular-gettext catalog: JSON with an object for each language, or a script with a call for each.</summary>
internal sealed class AngularDocument
{
    public const string NoContext = "$$noContext";
    public const string Call = ".setStrings(";

    private AngularDocument(SourceText source) => Source = source;

    public SourceText Source { get; }

    /// <summary>The root of a JSON file; null for a script.</summary>
    public TreeNode? Root { get; private set; }

    /// <summary>Each language's object, named as the file spells the language, and its catalog.</summary>
    public List<(TreeNode Strings, Catalog Catalog)> Sections { get; } = [];

    public static AngularDocument Parse(CatalogInput input, ReadOptions options)
    {
        var document = new AngularDocument(TextDecoder.Decode(input, options));
        var isScript =
            document.Source.Text.AsSpan().TrimStart() is not ['{', ..] && document.Source.Text.Contains(Call, StringComparison.Ordinal);
        document.Root = isScript ? null : JsonTreeParser.Parse(document.Source, options.Limits);
        foreach (var strings in document.Root?.Children ?? document.ParseCalls(options.Limits))
        {
            document.Sections.Add((strings, document.Read(strings)));
        }

        return document.Sections.Count > 0 ? document : throw document.NotAngular(0);
    }

    /// <summary>Tells this format from JSON that merely has a key such as "id" at the top.</summary>
    public static bool Recognizes(TreeNode root, Language? languageOfName)
    {
        var languages = root.Children.Select(child => child.Kind == TreeKind.Object ? FileLanguage.Parse(child.Name.Name) : null).ToList();
        var messages = root.Children.SelectMany(strings => strings.Children).ToList();
        return languages.Count > 0
            && !languages.Contains(null)
            && languages.Distinct().Count() == languages.Count
            && (
                languageOfName is null
                    ? languages is not [{ } only] || !FileLanguage.IsAlsoAWord(only)
                    : languages.Contains(languageOfName))
            && messages.TrueForAll(message =>
                IsTranslation(message) || (message.Children.Count > 0 && message.Children.All(IsTranslation)))
            && (messages.TrueForAll(IsTranslation) || messages.Exists(message => message.Find(NoContext) is not null));
    }

    private static bool IsTranslation(TreeNode node) =>
        node.Kind == TreeKind.Text
        || (node is { Kind: TreeKind.Array, Children.Count: > 0 } && node.Children.All(form => form.Kind == TreeKind.Text));

    private List<TreeNode> ParseCalls(Limits limits)
    {
        var sections = new List<TreeNode>();
        var text = Source.Text;
        for (var position = Scripts.FindInCode(text, Call, 0); position >= 0; position = Scripts.FindInCode(text, Call, sections[^1].End))
        {
            var comma = text.IndexOf(',', position);
            var strings = comma < 0 ? throw NotAngular(position) : JsonTreeParser.ParseAt(Source, comma + 1, limits);
            strings.Name = text[(position + Call.Length)..comma].Trim().Trim('\'', '"');
            sections.Add(strings);
        }

        return sections;
    }

    private Catalog Read(TreeNode strings)
    {
        if (strings.Kind != TreeKind.Object || !Language.TryParse(strings.Name.Name, out var language))
        {
            throw NotAngular(strings.Start);
        }

        if (Sections.Exists(section => section.Catalog.Language == language))
        {
            throw Source.Error(DiagnosticKind.DuplicateKey, $"The language {language} occurs twice. Join its two parts.", strings.Start);
        }

        var catalog = new Catalog { Language = language };
        var numbering = AngularPlurals.For(language);
        var reader = new TreeReader(Source, catalog);
        foreach (var message in reader.Visible(strings, hidden => new MessageKey(hidden.Name.Name)))
        {
            var id = message.Name.Name;
            foreach (var value in message is { Kind: TreeKind.Object, Children.Count: > 0 }
                    ? reader.Visible(message, hidden => new(id, hidden.Name.Name))
                    : [message])
            {
                var key = new MessageKey(id, value == message || value.Name.Name == NoContext ? null : value.Name.Name);
                catalog.Add(new CatalogEntry(key)
                {
                    Source = id,
                    Translation = !IsTranslation(value) ? throw NotAngular(value.ValueStart) : value.IsContainer ? null : value.Value,
                    Plurals = value.IsContainer ? new PluralTexts([.. value.Children.Select(form => form.Value)], numbering) : null,
                    Location = Source.Span(value.Start, value.KeyEnd),
                    TranslationLocation = Source.Span(value.ValueStart, value.End),
                });
            }
        }

        return catalog;
    }

    private CatalogException NotAngular(int offset) =>
        Source.Error(
            DiagnosticKind.Syntax,
            "angular-gettext needs a layout like {\"de\": {\"File\": [\"Datei\", \"Dateien\"]}}. Mend it, or read it as json.",
            offset);
}
