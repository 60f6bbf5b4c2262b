using Koine.Workbooks.Model;
using Koine.Workbooks.Parts;

namespace Koine.Workbooks.Translating;

/// <summary>What the writers of parts need once every text is settled.</summary>
internal sealed class Outcome(Workbook workbook, Glossary glossary, Language? language)
{
    public Workbook Workbook => workbook;

    public Language? Language => language;

    public CachedResults Results { get; } = new(workbook);

    /// <summary>The texts that lost some of their formats.</summary>
    public List<TextSite> Simplified { get; } = [];

    /// <summary>A text's translation in the formats of the original.</summary>
    public RichString Restyle(TextSite site, RichString original)
    {
        if (original.Runs is null)
        {
            return new RichString(site.Current, null);
        }

        var layout = new RunLayout(original.Runs);
        if (glossary.MarkupOf(site) is { } marked)
        {
            return new RichString(site.Current, layout.FromMarks(marked));
        }

        var (runs, isComplete) = layout.Infer(site.Current, part => glossary.Find(part, default) is [var only] ? only.To : null);
        if (!isComplete)
        {
            Simplified.Add(site);
        }

        return new RichString(site.Current, runs);
    }
}
