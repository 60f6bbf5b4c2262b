namespace Koine.Formats;

/// <summary>Makes a catalog that asks for the texts of a monolingual one to be translated.</summary>
internal static class Templates
{
    public static Catalog From(Catalog monolingual, WriteReport report)
    {
        var template = monolingual.CloneEmpty().WithSource(monolingual);
        template.SourceLanguage ??= monolingual.SourceLanguage;
        template.Language = null;
        foreach (var entry in monolingual.Entries)
        {
            var asked = template.Find(entry.Key)!;
            if (entry.Plurals?.Texts.Any(text => text != asked.Source && text != asked.SourcePlural) == true)
            {
                report.Drop("plural forms", entry.Key, "a source text has only a singular and a plural");
            }
        }

        return template;
    }
}
