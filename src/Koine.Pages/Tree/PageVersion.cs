using System.Text.Json;
using System.Text.Json.Nodes;

namespace Koine.Pages.Tree;

/// <summary>A page in one language, as it is published or is about to be.</summary>
/// <param name="IsOnline">False if it has been taken offline.</param>
/// <param name="Fields">Every field.</param>
/// <param name="Lenders">For each field that fell back, the language that it fell back to.</param>
/// <param name="ComponentIds">Its components, in order.</param>
internal sealed record PageVersion(bool IsOnline, JsonObject Fields, Dictionary<string, string> Lenders, int[] ComponentIds)
{
    public static PageVersion Of(Publication row) => new(
        row.IsOnline,
        StoredFields.Parse(row.Fields),
        JsonSerializer.Deserialize<Dictionary<string, string>>(row.Fallbacks)!,
        row.ComponentIds);

    /// <summary>
    /// The fields, where each that falls back shows what its lender has published. So it neither gives away a draft, nor goes stale.
    /// </summary>
    public JsonObject FollowLenders(Dictionary<string, PageVersion> versions)
    {
        var fields = Fields.DeepClone().AsObject();
        foreach (var name in Lenders.Keys)
        {
            if (FieldPath.FindHolder(fields, name, out var member) is { } holder)
            {
                holder[member] = FindSource(name, versions).HolderOf(name)![member]?.DeepClone();
            }
        }

        return fields;
    }

    private JsonObject? HolderOf(string name) => FieldPath.FindHolder(Fields, name, out _);

    // Languages that were published at different times can name each other.
    private PageVersion FindSource(string name, Dictionary<string, PageVersion> versions)
    {
        var source = this;
        var seen = new HashSet<PageVersion>();
        while (seen.Add(source)
            && source.Lenders.TryGetValue(name, out var language)
            && versions.TryGetValue(language, out var lender)
            && lender.HolderOf(name) is not null)
        {
            source = lender;
        }

        return source;
    }
}
