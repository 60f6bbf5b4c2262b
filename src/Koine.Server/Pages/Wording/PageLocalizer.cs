using Koine.Admin.Wording;
using Koine.Formats;
using Microsoft.AspNetCore.Http;

namespace Koine.Server.Pages;

/// <summary>The text of the server's own pages, in the language that the editor would speak to the same browser.</summary>
/// <remarks>
/// Only the catalogs that ship are read. Whoever may translate the editor in the store must not be able to reword a page that asks an
/// administrator for a password.
/// </remarks>
internal sealed class PageLocalizer
{
    private static readonly Dictionary<Language, Catalog> Translations = typeof(PageLocalizer).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(".po", StringComparison.Ordinal))
        .Select(Read)
        .ToDictionary(catalog => catalog.Language!);

    private readonly Catalog? _catalog;

    public PageLocalizer(EditorLocalizer editor, IHttpContextAccessor request)
    {
        editor.Choose(request.HttpContext!);
        Editor = editor;
        _catalog = Translations.GetValueOrDefault(editor.Language);
    }

    /// <summary>For the words that the editor has already, such as the names of roles.</summary>
    public EditorLocalizer Editor { get; }

    public Language Language => _catalog?.Language ?? EditorCatalogs.English;

    public string this[string text] =>
        _catalog?.Find(text) is { State: not TranslationState.Draft, Translation: { Length: > 0 } found } ? found : text;

    // `koine check` holds the catalogs to their placeholders before they ship.
    public string this[string text, params object[] arguments] => string.Format(Language.Culture, this[text], arguments);

    private static Catalog Read(string name)
    {
        using var resource = typeof(PageLocalizer).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return CatalogFile.Read(new CatalogInput(content, name));
    }
}
