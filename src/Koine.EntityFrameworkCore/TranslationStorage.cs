namespace Koine;

/// <summary>Where translations live. The original column keeps the default language in every layout.</summary>
public enum TranslationStorage
{
    /// <summary>One JSON column per table, <c>{"de": {"Name": "…"}}</c>. A new language needs no migration.</summary>
    Json,

    /// <summary>One column per property and language, <c>Name_de</c>. Suits plain SQL, foreign keys and few languages.</summary>
    Columns,

    /// <summary>A side table with one row per entity and language. Suits many languages and long texts.</summary>
    Table,

    /// <summary>One table for all entities, with one row per value. Suits tables that may not be altered.</summary>
    SharedTable,
}
