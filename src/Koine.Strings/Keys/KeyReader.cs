using Koine.Strings.Projects;
using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Keys;

/// <summary>Reads a project's keys with their translations.</summary>
internal sealed class KeyReader(StringsContext db, int projectId, LanguageSet languages, CancellationToken cancellationToken)
{
    // Beyond this many keys it is quicker to read a language's whole range than to look each one up.
    private const int ManyKeys = 5000;

    public IQueryable<KeyRow> All => db.Keys.Where(key => key.ProjectId == projectId);

    public IQueryable<KeyRow> Live => All.Where(key => !key.IsDeleted);

    /// <summary>Runs a query for keys, and adds their texts in the given languages, or else in all.</summary>
    public async Task<List<StoredKey>> LoadAsync(IQueryable<KeyRow> query, IEnumerable<Language>? wanted = null)
    {
        var keys = (await query.ToListAsync(cancellationToken)).ConvertAll(row => new StoredKey(row));
        if (keys.Count == 0)
        {
            return keys;
        }

        var keysById = keys.ToDictionary(key => key.Row.Id);
        var ids = keysById.Keys.ToArray();
        var translations = TranslationsIn(wanted ?? languages);
        if (ids.Length < ManyKeys)
        {
            translations = translations.Where(translation => EF.Parameter(ids).Contains(translation.KeyId));
        }
        else
        {
            var (first, last) = (ids.Min(), ids.Max());
            translations = translations.Where(translation => translation.KeyId >= first && translation.KeyId <= last);
        }

        await foreach (var translation in translations.AsAsyncEnumerable().WithCancellation(cancellationToken))
        {
            keysById.GetValueOrDefault(translation.KeyId)?.Translations.Add(translation);
        }

        return keys;
    }

    public async Task<Paged<Unit>> QueryAsync(UnitQuery query, Limits limits)
    {
        var after = Numbers.ParseCursor(query.After, query.Limit) ?? 0;
        foreach (var text in (string?[])[query.Group, query.Name, query.Prefix, query.Search, query.Tag])
        {
            InputRules.CheckText(text, "The filter", limits);
        }

        var wanted = query.Languages.Select(language => languages.Require(language.Tag)).Distinct().ToList();
        var keys = FilterByText(FilterByKey(Live.Where(key => key.Id > after), query), query, wanted.Count > 0 ? wanted : languages);

        // All languages are loaded, whichever were asked for, since a unit's version covers them all.
        var found = await LoadAsync(keys.OrderBy(key => key.Id).Take(query.Limit + 1));
        return Numbers.ToPage(found.ConvertAll(key => key.ToUnit(languages, wanted)), query.Limit, unit => unit.Id);
    }

    public IQueryable<TranslationRow> TranslationsIn(IEnumerable<Language> wanted)
    {
        var tags = wanted.Select(language => language.Tag).Distinct().ToArray();
        var translations = db.Translations.Where(translation => translation.ProjectId == projectId);
        return tags is [var only]
            ? translations.Where(translation => translation.Language == only)
            : translations.Where(translation => tags.Contains(translation.Language));
    }

    private static IQueryable<KeyRow> FilterByKey(IQueryable<KeyRow> keys, UnitQuery query)
    {
        if (query.Ids is not null)
        {
            var ids = Numbers.ParseAll(query.Ids);
            keys = keys.Where(key => EF.Parameter(ids).Contains(key.Id));
        }

        if (query.Group is { } group)
        {
            keys = keys.Where(key => key.Namespace == group);
        }

        if (query.Name is { } name)
        {
            var hash = KeyDetails.HashOf(name);
            keys = keys.Where(key => key.NameHash == hash && key.Name == name);
        }

        if (query.Prefix is { Length: > 0 } prefix)
        {
            // StartsWith would become LIKE, which ignores letter case on SQLite alone. Both databases count code points.
            var length = prefix.EnumerateRunes().Count();
            keys = keys.Where(key => key.Name.Substring(0, length) == prefix);
        }

        if (query.Tag is not null)
        {
            var tag = Lines.Enclose(query.Tag);
            keys = keys.Where(key => key.Tags!.Contains(tag));
        }

        return keys;
    }

    private IQueryable<KeyRow> FilterByText(IQueryable<KeyRow> keys, UnitQuery query, IReadOnlyList<Language> wanted)
    {
        if (query.States.Count > 0)
        {
            keys = FilterByState(keys, query.States, wanted);
        }

        if (query.OutdatedOnly)
        {
            var translations = TranslationsIn(wanted.Where(language => language != languages.Default));
            keys = keys.Where(key => key.SourceFingerprint != null && translations.Any(text =>
                text.KeyId == key.Id
                && text.State != TranslationState.Missing
                && (text.SourceFingerprint ?? key.FirstFingerprint) != key.SourceFingerprint));
        }

        if (query.Search is { Length: > 0 })
        {
            var search = SearchText.Fold(query.Search);
            var translations = TranslationsIn(wanted.Append(languages.Default));
#pragma warning disable CA1304, CA1311, CA1862 // These calls become SQL, and have no overloads for that.
            keys = keys.Where(key => (key.Search ?? key.Name.ToLower()).Contains(search)
                || translations.Any(text => text.KeyId == key.Id && (text.Search ?? text.Text!.ToLower()).Contains(search)));
#pragma warning restore CA1304, CA1311, CA1862
        }

        return keys;
    }

    private IQueryable<KeyRow> FilterByState(
        IQueryable<KeyRow> keys,
        IReadOnlyList<TranslationState> states,
        IReadOnlyList<Language> wanted)
    {
        var translations = TranslationsIn(wanted);
        if (!states.Contains(TranslationState.Missing))
        {
            return keys.Where(key => translations.Any(text => text.KeyId == key.Id && states.Contains(text.State)));
        }

        // A missing text may have no row, so a key matches unless it has a row in another state for every language.
        var others = translations.Where(text => !states.Contains(text.State));
        var count = wanted.Count;

        // A count is always one look-up for each key. For NOT EXISTS in a language that its statistics lack, PostgreSQL may compare
        // every key with every text.
        return keys.Where(key => others.Count(text => text.KeyId == key.Id) < count);
    }
}
