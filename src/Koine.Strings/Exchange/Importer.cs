using Koine.Formats.Trees;
using Koine.Strings.Keys;
using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Exchange;

/// <summary>
/// Matches the entries of catalogs with keys, creating and deleting keys as needed. <see cref="TextMerger"/> takes the texts.
/// </summary>
internal sealed class Importer(WriteSession session, ImportOptions options)
{
    private readonly ImportLog _log = new();
    private readonly Dictionary<Language, HashSet<StoredKey>> _present = [];
    private int _keysAdded;
    private int _keysRemoved;

    private LanguageSet Languages => session.Project.Languages;

    public async Task<ImportReport> ImportAsync(IReadOnlyList<Catalog> catalogs)
    {
        InputRules.CheckNamespace(options.Namespace);

        // Sources go first, so that translations which come with them count as made from them.
        var files = catalogs.Select(catalog => new ImportedFile(catalog, Languages)).OrderBy(file => !file.IsSource).ToList();
        var languages = files.Select(file => file.Language);
        var hasSources = catalogs.Any(catalog => catalog.Entries.Any(entry => entry.Source is not null));
        await session.Keys.LoadNamespaceAsync(options.Namespace, hasSources ? languages.Append(Languages.Default) : languages);
        var projectId = session.Project.Row.Id;
        var shapes = await session.Db.Files
            .Where(file => file.ProjectId == projectId && file.Namespace == options.Namespace)
            .ToDictionaryAsync(file => file.Language, session.CancellationToken);
        foreach (var file in files)
        {
            _log.NoteFile(file);
            if (options.TranslationsOnly && file.IsSource)
            {
                _log.Skip($"The {file.Language} texts were skipped: they are source texts, which this import may not change.");
                continue;
            }

            ImportEntries(file);
            ImportShape(file, shapes);
        }

        if (options.RemoveAbsent)
        {
            RemoveAbsent();
        }

        var isApplied = !options.DryRun
            && !_log.Differences.Exists(difference => difference.Outcome == ImportOutcome.Conflict)
            && options.Previewed?.SequenceEqual(_log.Differences) != false;
        if (!isApplied)
        {
            session.Discard();
        }

        var batch = session.ChangeCount > 0 ? session.Batch : (long?)null;
        return new ImportReport(isApplied, batch, _keysAdded, _keysRemoved, _log.Unchanged, _log.Differences, _log.Finish());
    }

    private static KeyDetails WithNotes(KeyDetails details, CatalogEntry entry, bool replace) => details with
    {
        Description = entry.HasNotes && (replace || details.Description is null) ? string.Join('\n', entry.Notes) : details.Description,
        References = entry.HasReferences && (replace || details.References is null) ? [.. entry.References] : details.References,
        Flags = entry.HasFlags && (replace || details.Flags is null) ? [.. entry.Flags] : details.Flags,
        IsOrdinal = details.IsOrdinal || entry.IsOrdinal,
    };

    private void ImportEntries(ImportedFile file)
    {
        var merger = new TextMerger(session, options, file, _log);
        var entries = PluralRegrouping.Apply(file.Catalog.Entries, name => session.Keys.Named(options.Namespace, name).FirstOrDefault());
        var present = new HashSet<StoredKey>(entries.Count);
        foreach (var entry in entries)
        {
            session.CancellationToken.ThrowIfCancellationRequested();
            var key = Match(entry, file, present);
            if (key is null && options.TranslationsOnly)
            {
                _log.SkipUnknown(entry);
                continue;
            }

            if (key is null)
            {
                key = session.CreateKey(WithNotes(KeyDetails.For(options.Namespace, entry.Key), entry, replace: true), entry.Key);
                _keysAdded++;
            }
            else if (!options.TranslationsOnly)
            {
                UpdateNotes(key, entry, file);
            }

            present.Add(key);
            merger.Merge(key, entry);
        }

        if (!_present.TryAdd(file.Language, present))
        {
            _present[file.Language].UnionWith(present);
        }
    }

    // A table spells a nested key flat, so another path with the same name will do, unless the file has an entry for that one too.
    private StoredKey? Match(CatalogEntry entry, ImportedFile file, HashSet<StoredKey> taken)
    {
        foreach (var key in session.Keys.Named(options.Namespace, entry.Key))
        {
            if (key.Key == entry.Key || (!taken.Contains(key) && file.Catalog.Find(key.Key) is null))
            {
                return key;
            }
        }

        return null;
    }

    private void UpdateNotes(StoredKey key, CatalogEntry entry, ImportedFile file)
    {
        var isFound = file.IsSource && key.Row.Tags is not null && key[file.Language]?.State is null or <= TranslationState.Draft;
        if (isFound || entry.HasNotes || entry.HasReferences || entry.HasFlags || entry.IsOrdinal)
        {
            // A translator's file holds copies of the notes, which may be stale. Only the source's file replaces them.
            var details = WithNotes(KeyDetails.Of(key.Row), entry, file.IsSource && options.OnConflict == ImportConflict.Overwrite);
            session.ChangeKey(key, isFound ? CodeTexts.WithoutMissingTag(details) : details);
        }
    }

    // A key goes only if no catalog has it, so a table's row that has translations and no source text stays.
    private void RemoveAbsent()
    {
        foreach (var key in session.Keys.Live.ToList())
        {
            if (_present.ContainsKey(Languages.Default) && !_present.Values.Any(keys => keys.Contains(key)))
            {
                _log.Differences.Add(new(ImportOutcome.Removed, key.Key, Languages.Default, key.TextIn(Languages.Default), null));
                session.DeleteKey(key);
                _keysRemoved++;
                continue;
            }

            foreach (var (language, keys) in _present)
            {
                if (language != Languages.Default && !keys.Contains(key) && key.TextIn(language) is { } text)
                {
                    _log.Differences.Add(new(ImportOutcome.Removed, key.Key, language, text, null));
                    session.SetText(key, language, null, TranslationState.Missing, null);
                }
            }
        }
    }

    private void ImportShape(ImportedFile file, Dictionary<string, FileRow> shapes)
    {
        // A PO header can name any value, and it goes into bundles as it stands.
        foreach (var (key, json, _) in file.Catalog.Literals)
        {
            if (key.Path.Count > session.Limits.MaxDepth || !(json is "{}" or "[]" || LiteralSyntax.IsJson(json)))
            {
                var name = InputRules.Shorten(key.Name);
                throw StringStoreException.Invalid($"The value of '{name}' nests too deep, or is no number, Boolean or null. Correct it.");
            }
        }

        var tag = file.Language.Tag;
        shapes.TryAdd(tag, new FileRow { ProjectId = session.Project.Row.Id, Namespace = options.Namespace, Language = tag });
        var row = shapes[tag];
        var known = (options.RemoveAbsent ? null : FileShape.Parse(row.Shape)) ?? new FileShape { Namespace = options.Namespace };
        session.SetFileShape(row, known.With(file.Catalog, file.HasMsgids).ToJson());
    }
}
