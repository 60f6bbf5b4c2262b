namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A value to store, as a SQL expression. A null <paramref name="Sql"/> removes the value, as does one that gives NULL.</summary>
internal readonly record struct SlotValue(Slot Slot, string? Sql, bool MayBeNull = false);

/// <summary>One <c>column = value</c> of an UPDATE or INSERT on the translated table.</summary>
internal readonly record struct Assignment(string Column, string Sql);

/// <summary>
/// Where one table's translations live. A layout only turns slots into SQL; fallback, the default language and everything else
/// that gives slots a meaning is written once, above it. A <c>row</c> is the quoted alias of the translated table.
/// </summary>
internal abstract class Layout(TranslatedTable table)
{
    public TranslatedTable Table => table;

    public abstract TranslationStorage Storage { get; }

    /// <summary>The table that holds the translations.</summary>
    public virtual (string Name, string? Schema) StorageTable => (table.Store.Name, table.Store.Schema);

    /// <summary>Whether a translated foreign key gets a constraint in every language.</summary>
    public virtual bool EnforcesForeignKeys => false;

    protected SqlDialect Dialect => table.Dialect;

    public static Layout Create(TranslatedTable table, TranslationStorage storage, string? name) => storage switch
    {
        TranslationStorage.Json => new JsonLayout(table, name),
        TranslationStorage.Columns => new ColumnsLayout(table),
        TranslationStorage.Table => new TableLayout(table, name),
        _ => new SharedTableLayout(table, name),
    };

    public bool IsSameAs(Layout other) =>
        Storage == other.Storage
            && StorageTable == other.StorageTable
            && (this as JsonLayout)?.ColumnName == (other as JsonLayout)?.ColumnName;

    /// <summary>The columns or the table that the layout needs.</summary>
    public abstract StorageDescription Describe(LanguageSnapshot languages);

    /// <summary>Whether the database has a place for the slot without a migration.</summary>
    public virtual bool Holds(Slot slot, LanguageSnapshot languages) => true;

    /// <summary>The slot's value, or NULL. In an index, <paramref name="row"/> is null.</summary>
    public abstract string Read(string? row, Slot slot);

    /// <summary>The field's value in the language that the SQL expression <paramref name="language"/> gives.</summary>
    public abstract string Read(string? row, string language, TranslatedField field, LanguageSnapshot languages);

    /// <summary>What to set in the translated table itself. In an INSERT, <paramref name="row"/> is null.</summary>
    public virtual IEnumerable<Assignment> Assign(string? row, IReadOnlyList<SlotValue> values) => [];

    /// <summary>The statements that write other tables, for each of <see cref="ChangedRows"/>.</summary>
    public virtual IEnumerable<string> Write(IReadOnlyList<SlotValue> values) => [];

    /// <summary>
    /// Selects the <c>language</c> and field <c>name</c> of every stored value, configured or not, given the columns that the
    /// layout's table really has. Null if none of them is the layout's.
    /// </summary>
    public abstract string? SelectStored(IReadOnlyCollection<string> columns, LanguageSnapshot languages);

    /// <summary>The statement that carries translations over when a field's column is renamed, if a migration's own do not.</summary>
    /// <param name="table">The translated table as the database has it by then. Going back a migration, that is not the model's.</param>
    /// <param name="oldName">The name that the translations are stored under.</param>
    /// <param name="newName">The name to store them under.</param>
    public virtual string? RenameField(ITable table, string oldName, string newName) => null;

    /// <summary>The indexes and triggers that the layout and the fields' options call for.</summary>
    public abstract IEnumerable<SchemaObject> SchemaObjects(LanguageSnapshot languages);
}
