using System.Security.Cryptography;
using System.Text;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// An index, trigger or setting that EF Core's model cannot describe. It travels in a model annotation, and so in migration snapshots.
/// Both statements are safe to repeat. A setting has nothing to drop.
/// </summary>
internal sealed record SchemaObject(string Name, string Create, string Drop)
{
    // PostgreSQL allows 63 bytes, and a trigger's name may get a suffix.
    private const int MaxNameBytes = 58;

    /// <summary>False for an object that only comes along with other changes: Koine can create it at run time, or do without.</summary>
    public bool NeedsMigration { get; init; } = true;

    public bool IsSetting => Drop.Length == 0;

    public static string NameFor(params IEnumerable<string> parts)
    {
        var name = string.Join('_', parts).Replace('-', '_');
        var bytes = Encoding.UTF8.GetBytes(name);
        if (bytes.Length <= MaxNameBytes)
        {
            return name;
        }

        var start = Encoding.UTF8.GetString(bytes, 0, MaxNameBytes - 9).TrimEnd('\uFFFD');
        return $"{start}_{Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 4)}";
    }

    public static List<SchemaObject> In(IReadOnlyModel? model) =>
    [
        .. from annotation in model?.GetAnnotations() ?? []
           where annotation.Name.StartsWith(Annotations.SchemaObjectPrefix, StringComparison.Ordinal)
           let parts = (string[])annotation.Value!
           select new SchemaObject(parts[0], parts[1], parts[2]) { NeedsMigration = parts.Length == 3 },
    ];

    public void AddTo(IMutableModel model, string? schema)
    {
        string[] parts = NeedsMigration ? [Name, Create, Drop] : [Name, Create, Drop, "optional"];
        model.SetAnnotation(Annotations.SchemaObjectPrefix + (schema is null ? Name : $"{schema}.{Name}"), parts);
    }
}
