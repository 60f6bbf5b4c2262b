using System.Collections.Concurrent;
using Koine.Admin.Hosting;
using Koine.Formats;
using Microsoft.Extensions.Localization;

namespace Koine.Pages.Text;

/// <summary>
/// The few words that built-in pages say to visitors. For a language that Koine lacks, the application's localizer is asked.
/// </summary>
internal sealed class SiteWording(HttpContext http)
{
    private static readonly SortedDictionary<string, byte[]> Files = EditorAssets.ReadFolder("Wording/", typeof(Page).Assembly);
    private static readonly ConcurrentDictionary<Language, Catalog?> Shipped = [];

    public string this[string text]
    {
        get
        {
            var language = http.GetLanguage();
            if (Shipped.GetOrAdd(language, Read)?.Find(text)?.Translation is { } translation)
            {
                return translation;
            }

            var localizer = language.Code == "en" ? null : http.RequestServices.GetService<IStringLocalizerFactory>()?.Create(typeof(Page));
            return localizer?[text] is { ResourceNotFound: false } found ? found.Value : text;
        }
    }

    private static Catalog? Read(Language language) => language.Parents.Prepend(language)
        .Select(candidate => $"{candidate.Tag}.po")
        .Where(Files.ContainsKey)
        .Select(name => CatalogFile.Read(new CatalogInput(Files[name], name)))
        .FirstOrDefault();
}
