namespace Koine.Checks;

/// <summary>Prepares the catalogs of one set for the rules.</summary>
internal sealed class CatalogSetReader
{
    private readonly Catalog? _source;
    private readonly Catalog? _originals;
    private readonly CheckOptions _options;
    private readonly MessageReader _reader;
    private readonly HashSet<Language?> _languages;

    public CatalogSetReader(Catalog? source, IReadOnlyList<Catalog> translations, CheckOptions options)
    {
        _source = source;
        _originals = source is null ? null : PluralKeyAlignment.WithPlurals(source);
        _options = options;

        var sourceLanguage = source?.Language
            ?? source?.SourceLanguage
            ?? translations.Select(catalog => catalog.SourceLanguage).FirstOrDefault();
        _languages = [sourceLanguage, .. translations.Select(catalog => catalog.Language)];
        _reader = new MessageReader(options, options.Syntax ?? ProjectSyntax(source is null ? translations : [source]), sourceLanguage);
    }

    public CheckedCatalog ReadSource()
    {
        List<CheckedMessage> messages = [.. _source!.Entries.Select(_reader.ReadSource).OfType<CheckedMessage>()];
        return new CheckedCatalog(_source, null, new EntryPairs(_source, null), messages, _options) { IsSource = true };
    }

    public CheckedCatalog ReadTranslations(Catalog catalog)
    {
        var pairs = new EntryPairs(catalog, _originals);
        List<CheckedMessage> messages =
            [.. pairs.Pairs.Select(pair => _reader.ReadTranslation(pair.Entry, pair.Original, catalog.Language)).OfType<CheckedMessage>()];
        return new CheckedCatalog(catalog, _source, pairs, messages, _options)
        {
            HasParent = catalog.Language is { } language && (language.Parents.Any(_languages.Contains) || language == _source?.Language),
        };
    }

    // Where some entries declare a format by a flag, the others are plain, and nothing follows from their neighbours.
    private static MessageSyntax ProjectSyntax(IReadOnlyList<Catalog> catalogs)
    {
        var entries = catalogs.SelectMany(catalog => catalog.Entries);
        return entries.Any(entry => entry.HasFlags && Message.SyntaxFromFlags(entry.Flags) is not null)
            ? MessageSyntax.Plain
            : Message.DetectSyntax(entries.SelectMany(MessageReader.SampleTexts).Select(InlineCodes.Blank));
    }
}
