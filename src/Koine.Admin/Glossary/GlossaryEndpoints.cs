using System.Globalization;
using Koine.Strings.Notes;

namespace Koine.Admin.Glossary;

/// <summary>The glossary's screen. Whoever translates a language keeps its terms.</summary>
internal static class GlossaryEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/glossary", ShowAsync);
        screens.MapGet("/glossary/edit", EditAsync);
        screens.MapPost("/glossary/save", SaveAsync);
        screens.MapPost("/glossary/delete", DeleteAsync);
    }

    private static async Task<IResult> ShowAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        return await editor.PageAsync<GlossaryPage>(source, await LoadAsync(editor, source));
    }

    private static async Task<Reply> EditAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var glossary = await LoadAsync(editor, source);
        return await editor.FragmentAsync<TermDialog>(source, glossary, Find(editor, glossary) ?? new GlossaryTerm("", "", "", false));
    }

    private static async Task<Reply> SaveAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var glossary = await LoadAsync(editor, source);
        var stored = Find(editor, glossary);
        var text = editor.Field("term");
        var translation = editor.Field("translation") is { Length: > 0 } typed ? typed : text;
        var term = new GlossaryTerm(text, translation, editor.Field("note"), editor.IsChecked("shared"))
        {
            Id = stored?.Id,
            Version = SeenVersion(editor),
        };
        editor.Require(glossary.MayChange(term) && (stored is null || glossary.MayChange(stored)));
        if (text.Length == 0)
        {
            throw Refusal.Invalid(editor.Localizer["The term is empty. Write it as the source texts do."]);
        }

        await editor.GetStore<GlossaryStore>().SaveAsync(source.Units, glossary.Language, term, editor.Aborted);
        return new Reply { Message = editor.Localizer["Saved."] };
    }

    private static async Task<Reply> DeleteAsync(EditorRequest editor)
    {
        var glossary = await LoadAsync(editor, await editor.OpenAsync());
        editor.Require(glossary.MayAdd || glossary.MayShare);
        if (Find(editor, glossary) is { } term)
        {
            editor.Require(glossary.MayChange(term));
            await editor.GetStore<GlossaryStore>().DeleteAsync(term with { Version = SeenVersion(editor) }, editor.Aborted);
        }

        return new Reply();
    }

    private static long SeenVersion(EditorRequest editor) =>
        long.TryParse(editor.Query("version"), CultureInfo.InvariantCulture, out var version) ? version : 0;

    private static GlossaryTerm? Find(EditorRequest editor, GlossaryModel glossary) => editor.Query("id") is not { } id ? null
        : glossary.Terms.Find(term => term.Id == id) ?? throw Refusal.NotFound(editor.Localizer["Someone has deleted this term."]);

    private static async Task<GlossaryModel> LoadAsync(EditorRequest editor, OpenSource source)
    {
        if (source.Chosen is not [var language, ..])
        {
            throw Refusal.NotFound(editor.Localizer["There is no language to translate into yet."]);
        }

        var terms = await editor.GetStore<GlossaryStore>().ListAsync(source.Units, language, editor.Aborted);
        var mayShare = await editor.Access.AllowsAsync(KoineAction.Translate, project: null, language);
        return new GlossaryModel(language, terms, source.MayWrite(language), mayShare);
    }
}

internal sealed record GlossaryModel(Language Language, List<GlossaryTerm> Terms, bool MayAdd, bool MayShare)
{
    public bool MayChange(GlossaryTerm term) => term.IsShared ? MayShare : MayAdd;

    public string Url(OpenSource source, string screen, GlossaryTerm? term) =>
        source.Url(screen, [Language], ("id", term?.Id), ("version", term?.Version.ToString(CultureInfo.InvariantCulture)));
}
