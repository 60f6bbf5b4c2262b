using System.Data.Common;
using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// EF Core's INSERT, UPDATE or DELETE with other values for the translated columns. The provider still writes the statement, so
/// batching, concurrency tokens and generated values work as ever.
/// </summary>
internal sealed class TranslatedCommand : IReadOnlyModificationCommand
{
    private readonly IReadOnlyModificationCommand _original;
    private readonly List<IColumnModification> _columns = [];
    private readonly TranslatedTable _table;
    private readonly Func<string> _nextParameterName;

    public TranslatedCommand(RowChange change, SavePlan plan, Func<string> nextParameterName)
    {
        _original = change.Command;
        _table = change.Table;
        _nextParameterName = nextParameterName;
        foreach (var column in _original.ColumnModifications)
        {
            if (plan.Find(column.Entry) is { } entry && _table.FindField(column.ColumnName) is { } translated)
            {
                KeepAllButWrite(column, translated, entry.View);
            }
            else
            {
                _columns.Add(column);
            }
        }

        if (EntityState != EntityState.Deleted)
        {
            AddWrites(change.Edits, plan.Languages);
        }
    }

    public ITable? Table => _original.Table;

    public IStoreStoredProcedure? StoreStoredProcedure => _original.StoreStoredProcedure;

    public string TableName => _original.TableName;

    public string? Schema => _original.Schema;

    public IReadOnlyList<IColumnModification> ColumnModifications => _columns;

    public IReadOnlyList<IUpdateEntry> Entries => _original.Entries;

    public EntityState EntityState => _original.EntityState;

    public IColumnBase? RowsAffectedColumn => _original.RowsAffectedColumn;

    public void PropagateResults(RelationalDataReader relationalReader) => _original.PropagateResults(relationalReader);

    public void PropagateOutputParameters(DbParameterCollection parameterCollection, int baseParameterIndex) =>
        _original.PropagateOutputParameters(parameterCollection, baseParameterIndex);

    private void KeepAllButWrite(IColumnModification column, TranslatedField translated, LanguageView? view)
    {
        if (column.IsRead)
        {
            _columns.Add(column);
        }
        else if (column.IsCondition)
        {
            // A translated concurrency token guards the text that was shown. A condition can only be spelled "column = value".
            var dialect = _table.Dialect;
            var languages = view?.Languages;
            var shown = languages is null
                ? dialect.Column(_table.Row, column.ColumnName)
                : new RowSql(_table.Layout, _table.Row, languages).Shown(translated, view!);
            var isUnchanged = dialect.AreIdentical(shown, Parameter(column.OriginalValue, translated.Mapping), translated.Mapping);
            _columns.Add(
                SqlModifications.Condition(_table.Key[0].Name, $"CASE WHEN {isUnchanged} THEN {_table.KeyOf(_table.Row).First()} END"));
        }
    }

    private void AddWrites(List<Edit> edits, LanguageSnapshot languages)
    {
        var write = EntityState == EntityState.Added
            ? RowWrite.ToInsert(_table, edits, ValueOf)
            : RowWrite.ToUpdate(_table, languages, edits, ValueOf);
        if (EntityState == EntityState.Modified && write.Assignments.Count == 0 && !_columns.Exists(column => column.IsWrite))
        {
            write.Assignments.Add(ChangedRows.Touch(_table));
        }

        _columns.AddRange(write.Assignments.Select(assignment => SqlModifications.Write(assignment.Column, assignment.Sql)));

        string ValueOf(int position) => Parameter(LateValue.Resolve(edits[position].Value), edits[position].Slot.Mapping);
    }

    private string Parameter(object? value, RelationalTypeMapping mapping)
    {
        var name = _nextParameterName();
        _columns.Add(SqlModifications.Parameter(name, value, mapping));
        return _table.Dialect.Placeholder(name);
    }
}
