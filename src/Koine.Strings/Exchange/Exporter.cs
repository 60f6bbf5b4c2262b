using Koine.Formats;
using Koine.Strings.Keys;
using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Exchange;

/// <summary>Turns one namespace of a project into a file, with all that the format has a place for.</summary>
internal sealed class Exporter(StringsContext db, ProjectState project, ExportOptions options)
{
    private readonly Language _sourceLanguage = project.Languages.Default;

    public async Task<CatalogOutput> ExportAsync(CancellationToken cancellationToken)
    {
        InputRules.CheckNamespace(options.Namespace);
        List<Language> languages = options.Languages.Count > 0
            ? [.. options.Languages.Select(language => project.Languages.Require(language.Tag)).Distinct()]
            : Holds(FormatFeatures.ManyLanguages) ? [.. project.Languages] : [_sourceLanguage];

        var projectId = project.Row.Id;
        var reader = new KeyReader(db, projectId, project.Languages, cancellationToken);
        var inNamespace = reader.Live.Where(key => key.Namespace == options.Namespace).OrderBy(key => key.Id);
        var keys = await reader.LoadAsync(inNamespace, languages.Append(_sourceLanguage));
        var shapes = await db.Files
            .Where(file => file.ProjectId == projectId && file.Namespace == options.Namespace && file.Shape != null)
            .ToDictionaryAsync(file => file.Language, file => FileShape.Parse(file.Shape)!, cancellationToken);
        if (keys.Count == 0 && shapes.Count == 0 && options.Namespace.Length > 0)
        {
            // An empty file in place of a misspelled namespace's could be saved over a full one.
            throw StringStoreException.NotFound($"The project has no keys in the namespace '{options.Namespace}'. Check its spelling.");
        }

        var catalogs = languages.ConvertAll(language => ToCatalog(keys, language, shapes));
        return CatalogFile.Render(catalogs, new WriteOptions { Format = options.Format, IncludeDrafts = options.IncludeDrafts });
    }

    private static void AddAll(IList<string> lines, IEnumerable<string> added)
    {
        foreach (var line in added)
        {
            lines.Add(line);
        }
    }

    private bool Holds(FormatFeatures feature) => options.Format.Features.HasFlag(feature);

    private Catalog ToCatalog(List<StoredKey> keys, Language language, Dictionary<string, FileShape> shapes)
    {
        var isTemplate = options.Format == CatalogFormats.Pot;
        var shape = isTemplate ? null : shapes.GetValueOrDefault(language.Tag);
        var catalog = new Catalog
        {
            Language = isTemplate ? null : language,
            SourceLanguage = Holds(FormatFeatures.Source) ? _sourceLanguage : null,
            Header = shape?.ToHeader() ?? new CatalogHeader(),
        };
        catalog.Header[HeaderFields.Dialect] ??= shapes.GetValueOrDefault(_sourceLanguage.Tag)?.Dialect;

        var usesMsgids = options.Format.IsGettext() && shapes.Values.Any(file => file.HasMsgids);
        foreach (var key in keys)
        {
            var entry = ToEntry(key, usesMsgids);
            if (!isTemplate && key[language] is { } translation)
            {
                AddTranslation(entry, translation, isOutdated: language != _sourceLanguage && key.IsOutdated(translation));
            }

            catalog.TryAdd(entry);
        }

        foreach (var literal in (shape?.Literals ?? []).Select(literal => literal.ToCatalogLiteral()))
        {
            if (catalog.Find(literal.Key) is not { HasTranslation: true })
            {
                catalog.Literals.Add(literal);
            }
        }

        return catalog;
    }

    private CatalogEntry ToEntry(StoredKey key, bool usesMsgids)
    {
        var entry = new CatalogEntry(usesMsgids && key.Key.IsNested ? new MessageKey(key.Key.Name, key.Key.Context) : key.Key)
        {
            IsOrdinal = key.Row.IsOrdinal,
        };
        if ((Holds(FormatFeatures.Source) || options.Format == CatalogFormats.Mo) && key.TextIn(_sourceLanguage) is { } source)
        {
            (entry.Source, entry.SourcePlural) = SourceTexts.Pair(source);
        }

        // A program finds its messages by msgid, so that stays even where the source text has been edited.
        entry.Source = usesMsgids ? key.Key.Name : entry.Source;
        if (Holds(FormatFeatures.Notes) && key.Row.Description is { } description)
        {
            AddAll(entry.Notes, description.Split('\n'));
        }

        if (Holds(FormatFeatures.References))
        {
            AddAll(entry.References, Lines.Split(key.Row.Places));
        }

        if (Holds(FormatFeatures.Marks))
        {
            AddAll(entry.Flags, Lines.Split(key.Row.Flags));
        }

        return entry;
    }

    private void AddTranslation(CatalogEntry entry, TranslationRow translation, bool isOutdated)
    {
        var text = translation.ToText();
        entry.Translation = text?.Text;
        entry.Plurals = text?.Plurals;

        // A translator's tool should show what needs another look. A format with no such mark would drop a draft instead.
        entry.State = isOutdated && entry.HasTranslation && Holds(FormatFeatures.Drafts) ? TranslationState.Draft
            : translation.State == TranslationState.Draft || Holds(FormatFeatures.ReviewStates) ? translation.State
            : TranslationState.Translated;
        if (Holds(FormatFeatures.Comments))
        {
            AddAll(entry.Comments, Lines.Split(translation.Comments));
        }
    }
}
