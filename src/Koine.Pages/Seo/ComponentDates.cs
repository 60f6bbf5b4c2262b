using System.Security.Cryptography;
using System.Text;

namespace Koine.Pages.Seo;

/// <summary>Notes in which languages components have changed, so that a German edit leaves the sitemap's English dates alone.</summary>
internal static class ComponentDates
{
    private const string NoteDate = """
        INSERT INTO [ComponentDate] ("ComponentId", "Language", "Fingerprint", "ModifiedAt") VALUES ({0}, {1}, {2}, {3})
        ON CONFLICT ("ComponentId", "Language") DO UPDATE SET "Fingerprint" = excluded."Fingerprint", "ModifiedAt" = excluded."ModifiedAt"
        """;

    public static async Task NoteAsync(PageDatabase db, List<int> candidates)
    {
        var ids = await db.ComponentsWithTrash.Where(component => candidates.Contains(component.Id))
            .Select(component => component.Id)
            .ToListAsync();
        var known = await db.Rows<ComponentDate>()
            .Where(date => ids.Contains(date.ComponentId))
            .ToDictionaryAsync(date => (date.ComponentId, date.Language), date => date.Fingerprint);
        foreach (var language in db.Languages.Select(language => language.Tag))
        {
            var shown = await db.Components.InLanguage(language)
                .Where(component => ids.Contains(component.Id))
                .ToDictionaryAsync(component => component.Id);
            foreach (var id in ids.Order())
            {
                var fields = shown.TryGetValue(id, out var component) ? db.Model.KindOf(component).ToJson(component).ToJsonString() : "";
                var fingerprint = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(fields)), 0, 8);
                if (known.GetValueOrDefault((id, language)) != fingerprint)
                {
                    await db.ExecuteAsync(NoteDate, [id, language, fingerprint, db.Now], CancellationToken.None);
                }
            }
        }
    }
}
