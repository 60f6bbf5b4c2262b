using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Turns a key's values into a record's id and back. The parts of a composite key are joined with commas.</summary>
internal sealed class RecordKey(IKey key)
{
    private readonly List<ValueSpelling> _spellings =
        [.. key.Properties.Select(property => new ValueSpelling(property.ClrType, property.GetRelationalTypeMapping()))];

    public IKey Metadata => key;

    public IReadOnlyList<IProperty> Properties => key.Properties;

    public List<RelationalTypeMapping> Mappings { get; } = [.. key.Properties.Select(property => property.GetRelationalTypeMapping())];

    public string Format(object[] values)
    {
        var parts = values.Zip(_spellings, (value, spelling) => spelling.Format(value));
        return values.Length == 1 ? parts.Single() : string.Join(',', parts.Select(part => part.Replace("~", "~0").Replace(",", "~1")));
    }

    /// <summary>Null if no record can have this id.</summary>
    public object[]? Parse(string id)
    {
        var parts = _spellings.Count == 1 ? [id] : Array.ConvertAll(id.Split(','), part => part.Replace("~1", ",").Replace("~0", "~"));
        if (parts.Length != _spellings.Count || !ValueRules.IsStorable(id))
        {
            return null;
        }

        var values = parts.Zip(_spellings, (part, spelling) => spelling.Parse(part)).OfType<object>().ToArray();
        return values.Length == parts.Length ? values : null;
    }

    /// <summary>The id as <see cref="Format"/> spells it, which for a GUID, say, is one of several ways.</summary>
    public string Normalize(string id) => Parse(id) is { } values ? Format(values) : id;

    /// <summary>Reads the key from a row's first columns.</summary>
    public object[] Read(DbDataReader reader) => ReadAt(reader, first: 0);

    public object[] ReadAt(DbDataReader reader, int first) =>
        [.. Mappings.Select((mapping, position) => reader.Read(first + position, mapping)!)];

    /// <summary>A key as a SQL row value. Literals let any number of keys fit one statement.</summary>
    public string Literal(object[] values) =>
        $"({string.Join(", ", values.Zip(Mappings, (value, mapping) => mapping.GenerateSqlLiteral(value)))})";

    /// <summary>The SQL condition that these columns hold one of the keys.</summary>
    public string IsAmong(IEnumerable<string> columns, IReadOnlyCollection<object[]> keys) => keys.Count == 0
        ? "FALSE"
        : $"({string.Join(", ", columns)}) IN ({string.Join(", ", keys.Select(Literal))})";
}
