using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Notes;

/// <summary>Keeps the terms of each source, and those that all sources share.</summary>
internal sealed class GlossaryStore(StoreDatabase database)
{
    private static readonly Limits TermLimits = new() { MaxTextLength = 1000 };

    /// <summary>The terms that hold for a source in one language, its own before the shared ones.</summary>
    public Task<List<GlossaryTerm>> ListAsync(IUnitSource source, Language language, CancellationToken cancellationToken) =>
        database.ReadAsync(
            async db => (await LoadAsync(db, source, language, cancellationToken))
                .Select(row => new GlossaryTerm(row.Term, row.Translation, row.Note, row.Scope == NoteScope.Everywhere)
                {
                    Id = row.Id,
                    Version = row.Version,
                })
                .OrderBy(term => term.IsShared)
                .ToList(),
            cancellationToken);

    /// <summary>Adds a term, or changes one that is still at the version that its writer saw.</summary>
    public Task SaveAsync(IUnitSource source, Language language, GlossaryTerm term, CancellationToken cancellationToken)
    {
        InputRules.CheckText(term.Term, "The term", TermLimits);
        InputRules.CheckText(term.Translation, "The translation", TermLimits);
        InputRules.CheckText(term.Note, "The note", TermLimits);
        return database.WriteAsync(
            async db =>
            {
                await db.LockStoreAsync(cancellationToken);
                var row = new TermRow
                {
                    Id = term.Id ?? Guid.NewGuid().ToString("N"),
                    Scope = term.IsShared ? NoteScope.Everywhere : await NoteScope.OfAsync(db, source.Id, cancellationToken),
                    TermLanguage = source.Languages.Default.Code,
                    Language = language.Tag,
                    Term = term.Term,
                    Translation = term.Translation,
                    Note = term.Note,
                    Version = term.Version + 1,
                };
                CheckAgainst(await LoadAsync(db, source, language, cancellationToken), term, row);
                await db.UpsertAsync([row], cancellationToken);
                return row;
            },
            cancellationToken);
    }

    public async Task DeleteAsync(GlossaryTerm term, CancellationToken cancellationToken)
    {
        var deleted = await database.WriteAsync(
            db => db.Terms.Where(row => row.Id == term.Id && row.Version == term.Version).ExecuteDeleteAsync(cancellationToken),
            cancellationToken);
        if (deleted == 0)
        {
            throw Changed(term);
        }
    }

    private static void CheckAgainst(List<TermRow> stored, GlossaryTerm term, TermRow row)
    {
        if (term.Id is not null && !stored.Exists(other => other.Id == term.Id && other.Version == term.Version))
        {
            throw Changed(term);
        }

        var folded = SearchText.Fold(row.Term);
        if (stored.Find(other => other.Id != row.Id && other.Scope == row.Scope && SearchText.Fold(other.Term) == folded) is { } twin)
        {
            throw StringStoreException.Conflict($"The glossary has '{twin.Term}' already, as '{twin.Translation}'. Edit that entry.");
        }
    }

    private static StringStoreException Changed(GlossaryTerm term) =>
        StringStoreException.Conflict($"Someone else has changed or deleted '{term.Term}'. Load the glossary again to see how.");

    private static async Task<List<TermRow>> LoadAsync(
        StringsContext db,
        IUnitSource source,
        Language language,
        CancellationToken cancellationToken)
    {
        var scope = await NoteScope.OfAsync(db, source.Id, cancellationToken);
        var termLanguage = source.Languages.Default.Code;
        return await db.Terms
            .Where(row => row.Scope == scope || row.Scope == NoteScope.Everywhere)
            .Where(row => row.Language == language.Tag && row.TermLanguage == termLanguage)
            .ToListAsync(cancellationToken);
    }
}
