namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The compilation of one query for one language: what was asked for, and what the SQL turned out to need.</summary>
internal sealed class QueryCompilation(TranslationModel model, LanguageView view)
{
    public TranslationModel Model => model;

    public LanguageView View { get; set; } = view;

    public bool IncludesHidden { get; init; }

    /// <summary>Whether untranslated entities remember the language too, so that what is later loaded for them follows it.</summary>
    public bool MarksAllEntities { get; init; }

    /// <summary>False if the plan is the same in every language.</summary>
    public bool DependsOnLanguage { get; set; }

    public bool TracksEntities { get; set; }

    /// <summary>The languages whose alphabets the SQL sorts by.</summary>
    public List<Language> Alphabets { get; } = [];

    public BulkUpdate? BulkUpdate { get; set; }
}
