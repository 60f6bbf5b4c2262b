using System.Text.Json.Serialization;

namespace Koine.Strings.Storage;

/// <summary>What a file holds besides text, kept so that exports and bundles look like what was imported.</summary>
internal sealed record FileShape
{
    public required string Namespace { get; init; }

    public IReadOnlyList<KeyValuePair<string, string>> Header { get; init; } = [];

    public IReadOnlyList<string> Comments { get; init; } = [];

    public IReadOnlyList<Literal> Literals { get; init; } = [];

    /// <summary>
    /// Whether the keys are gettext's msgids, by which a program looks messages up whatever their source text has become.
    /// </summary>
    public bool HasMsgids { get; init; }

    /// <summary>How the file spelled plurals; null if it had none.</summary>
    [JsonIgnore]
    public string? Dialect => Header.FirstOrDefault(pair => pair.Key == HeaderFields.Dialect).Value;

    public static FileShape? Parse(string? json) => json is null ? null : StoreJson.Read<FileShape>(json);

    /// <summary>This shape with all that a catalog adds or changes. A partial file removes nothing.</summary>
    public FileShape With(Catalog catalog, bool hasMsgids)
    {
        var header = ToHeader();
        foreach (var (name, value) in catalog.Header.Fields)
        {
            header[name] = value;
        }

        var literals = new OrderedDictionary<string, Literal>(Literals.Select(literal => KeyValuePair.Create(literal.Path, literal)));
        foreach (var literal in catalog.Literals)
        {
            literals[literal.Key.ToPathString()] = new Literal(literal.Key.ToPathString(), literal.Json, literal.After?.ToPathString());
        }

        return this with
        {
            Header = header.Fields,
            Comments = catalog.Header.Comments.Count > 0 ? [.. catalog.Header.Comments] : Comments,
            Literals = [.. literals.Values],
            HasMsgids = HasMsgids || hasMsgids,
        };
    }

    public CatalogHeader ToHeader()
    {
        var header = new CatalogHeader();
        foreach (var (name, value) in Header)
        {
            header.Add(name, value);
        }

        foreach (var comment in Comments)
        {
            header.Comments.Add(comment);
        }

        return header;
    }

    /// <summary>Null for a shape that has nothing to remember.</summary>
    public string? ToJson() => Header.Count + Comments.Count + Literals.Count == 0 && !HasMsgids ? null : StoreJson.Write(this);

    public sealed record Literal(string Path, string Json, string? After)
    {
        public CatalogLiteral ToCatalogLiteral() =>
            new(MessageKey.FromPathString(Path), Json, After is null ? null : MessageKey.FromPathString(After));
    }
}
