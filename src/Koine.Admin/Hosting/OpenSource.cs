using Koine.Admin.Wording;
using Koine.Strings;

namespace Koine.Admin.Hosting;

/// <summary>A source of units, and what the user of this request may do to it.</summary>
internal sealed class OpenSource
{
    private readonly EditorRequest _editor;
    private readonly HashSet<Language> _writable = [];
    private readonly HashSet<Language> _reviewable = [];

    private OpenSource(EditorRequest editor, IUnitSource units)
    {
        _editor = editor;
        Units = units;
    }

    public IUnitSource Units { get; }

    public string Id => Units.Id;

    public string Title => TitleOf(Units);

    public LanguageSet Languages => Units.Languages;

    public Language Default => Languages.Default;

    public IEnumerable<Language> Targets => Languages.Skip(1);

    public IStringProject? Project => Units as IStringProject;

    public bool MayDevelop => MayWrite(Default);

    public bool MayAdminister { get; private set; }

    public bool MayWriteAny => _writable.Count > 0;

    /// <summary>The languages that the address asks for, or else the first that the user translates into.</summary>
    public IReadOnlyList<Language> Chosen => field ??= Choose();

    public static string TitleOf(IUnitSource source) => source.Id[(source.Id.IndexOf('/') + 1)..];

    public static async Task<OpenSource> CreateAsync(EditorRequest editor, IUnitSource units)
    {
        var access = editor.Access;
        var source = new OpenSource(editor, units) { MayAdminister = await access.AllowsAsync(KoineAction.Administer, units.Id) };
        if (await access.AllowsAsync(KoineAction.Develop, units.Id))
        {
            source._writable.Add(source.Default);
        }

        foreach (var language in source.Targets)
        {
            if (await access.AllowsAsync(KoineAction.Translate, units.Id, language))
            {
                source._writable.Add(language);
            }

            if (await access.AllowsAsync(KoineAction.Review, units.Id, language))
            {
                source._reviewable.Add(language);
            }
        }

        return source;
    }

    public bool MayWrite(Language language) => _writable.Contains(language);

    public bool MayReview(Language language) => _reviewable.Contains(language);

    public Language GetLanguage(string? tag) => Languages.Find(tag)
        ?? throw Refusal.Invalid(_editor.Localizer["{0} has no language “{1}”. Choose one of these: {2}.", Title, tag ?? "", Languages]);

    public IStringProject GetProject() =>
        Project ?? throw Refusal.NotFound(_editor.Localizer["Only a project of strings has this, and {0} is none.", Title]);

    public async Task<Unit> GetUnitAsync(string? id) =>
        await FindUnitsAsync([id ?? ""]) is [var unit]
            ? unit
            : throw Refusal.NotFound(_editor.Localizer["This text no longer exists. Someone may have deleted it."]);

    /// <summary>Loads units in all languages, and leaves out those that do not exist.</summary>
    public Task<List<Unit>> FindUnitsAsync(IEnumerable<string> ids) => Units.FindAsync(ids, new UnitQuery(), _editor.Aborted);

    /// <summary>Saves all the edits, or refuses.</summary>
    public async Task<IReadOnlyList<Unit>> WriteAsync(IReadOnlyList<UnitEdit> edits)
    {
        var result = await Units.WriteAsync(edits, _editor.Actor, _editor.Aborted);
        return result.Problems is [var problem, ..] ? throw Refusal.Of(problem.Kind, _editor.Localizer.Explain(problem)) : result.Units;
    }

    /// <summary>The address of one of this source's screens, in the chosen languages.</summary>
    public string Url(string screen, params IEnumerable<(string Name, string? Value)> query) => Url(screen, Chosen, query);

    public string Url(string screen, IEnumerable<Language> targets, params IEnumerable<(string Name, string? Value)> query) =>
        _editor.Url(screen, [("source", Id), .. targets.Select(language => ("target", (string?)language.Tag)), .. query]);

    // A bookmark may name a language that has since been removed.
    private List<Language> Choose()
    {
        var asked = _editor.Http.Request.Query["target"].Select(Languages.Find).OfType<Language>().Except([Default]).ToList();
        return asked.Count > 0 ? asked : [.. Targets.OrderByDescending(MayWrite).Take(1)];
    }
}
