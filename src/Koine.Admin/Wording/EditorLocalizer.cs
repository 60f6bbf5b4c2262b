using System.Runtime.CompilerServices;
using Koine.Strings;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.Admin.Wording;

/// <summary>The editor's own text in its user's language, which is independent of the host's languages and localizers.</summary>
internal sealed class EditorLocalizer
{
    public const string LanguageCookie = "koine.editor.language";

    private static readonly ConditionalWeakTable<Bundle, Dictionary<string, UnitText>> TextsOfBundles = [];

    private Dictionary<string, UnitText>? _edited;
    private Catalog? _shipped;

    public LanguageSet Languages { get; } =
        new([EditorCatalogs.English.Tag, .. EditorCatalogs.Translations.Keys.Select(language => language.Tag)]);

    public Language Language { get; private set; } = EditorCatalogs.English;

    public bool IsEnglish => Language.Code == EditorCatalogs.English.Code;

    public string this[string text] => Find(text)?.Text ?? text;

    public string this[string text, params object[] arguments] => Format(Find(text)?.Text, text, arguments);

    /// <summary>The form for a number, which is <c>{0}</c> in the text. Further arguments follow it.</summary>
    public string Plural(long count, string singular, string plural, params object[] arguments)
    {
        var translation = Find(singular)?.Plurals?.Resolve(PluralRules.Cardinal(Language).Select(count));
        return Format(translation, count == 1 ? singular : plural, [Number(count), .. arguments]);
    }

    public string Number(long number) => number.ToString("N0", Language.Culture);

    /// <summary>Takes the language that the user picked, or else the first of the browser's that the editor speaks.</summary>
    public void Choose(HttpContext http)
    {
        var accepted = http.Request.GetTypedHeaders().AcceptLanguage
            .Where(range => range.Quality is not 0)
            .OrderByDescending(range => range.Quality ?? 1)
            .Select(range => range.Value.Value);
        var wanted = accepted.Prepend(http.Request.Cookies[LanguageCookie]);
        Language = wanted.Select(Languages.Match).FirstOrDefault(language => language is not null) ?? EditorCatalogs.English;
        _shipped = Language.Parents.Prepend(Language)
            .Select(language => EditorCatalogs.Translations.GetValueOrDefault(language))
            .FirstOrDefault(catalog => catalog is not null);
    }

    /// <summary>Adds the languages and texts of the project in which people translate the editor, if there is one.</summary>
    public async Task FollowProjectAsync(HttpContext http)
    {
        var project = http.RequestServices.GetService<IBundleCache>() is { } bundles
            ? await bundles.GetAsync(EditorCatalogs.ProjectName, http.RequestAborted)
            : null;
        if (project is null)
        {
            return;
        }

        foreach (var language in project.Languages)
        {
            Languages.Add(language.Tag);
        }

        Choose(http);
        if (project.GetBundle(Language.Tag) is { } bundle)
        {
            _edited = TextsOfBundles.GetValue(bundle, TranslationsIn);
        }
    }

    // A bundle fills its gaps with English, which must not hide a translation that ships with the editor.
    private static Dictionary<string, UnitText> TranslationsIn(Bundle bundle) => bundle.Entries
        .Where(entry => entry.Language != EditorCatalogs.English || bundle.Language == EditorCatalogs.English)
        .DistinctBy(entry => entry.Key.Name)
        .ToDictionary(entry => entry.Key.Name, entry => entry.Text);

    private UnitText? Find(string text) => _edited?.GetValueOrDefault(text) ?? _shipped?.Find(text) switch
    {
        { IsFuzzy: false, Plurals: { } plurals } => new UnitText(plurals),
        { IsFuzzy: false, Translation: { } translation } => new UnitText(translation),
        _ => null,
    };

    private string Format(string? translation, string original, object[] arguments)
    {
        try
        {
            return string.Format(Language.Culture, translation ?? original, arguments);
        }
        catch (FormatException) when (translation is not null)
        {
            // A broken translation must not break the screen on which it can be mended.
            return string.Format(Language.Culture, original, arguments);
        }
    }
}
