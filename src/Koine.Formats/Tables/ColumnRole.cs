namespace Koine.Formats.Tables;

/// <summary>What a table's column holds.</summary>
internal enum ColumnRole
{
    Unknown,
    Key,

    /// <summary>The key as <see cref="MessageKey.ToPathString"/> spells it, where it is nested.</summary>
    Path,
    Context,

    /// <summary>The CLDR category of a row that is one plural form.</summary>
    Plural,
    Source,
    Translation,
    State,

    /// <summary>What developers wrote.</summary>
    Notes,
}
