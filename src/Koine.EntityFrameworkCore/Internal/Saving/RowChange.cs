using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>A property's value, to be read only when it is sent.</summary>
internal sealed record LateValue(IUpdateEntry Entry, IProperty Property)
{
    public static object? Resolve(object? value) => value is LateValue late ? late.Entry.GetCurrentValue(late.Property) : value;
}

/// <summary>One of EF Core's commands, with the edits that its entries make to that command's table.</summary>
internal sealed record RowChange(IReadOnlyModificationCommand Command, TranslatedTable Table, List<Edit> Edits)
{
    public static List<IUpdateEntry> EntriesOf(IEnumerable<RowChange> rows) => [.. rows.SelectMany(row => row.Command.Entries)];

    /// <summary>The row's key. A generated key is known once the command has run.</summary>
    public object? KeyValue(int position)
    {
        var name = Table.Key[position].Name;
        var modifications = Command.ColumnModifications;
        for (var index = 0; ; index++)
        {
            if (modifications[index].ColumnName == name)
            {
                return modifications[index].IsCondition ? modifications[index].OriginalValue : modifications[index].Value;
            }
        }
    }

    /// <summary>Tells whether one statement can make both changes, given other values.</summary>
    public bool HasShapeOf(RowChange other)
    {
        if (Table != other.Table || Command.EntityState != other.Command.EntityState || Edits.Count != other.Edits.Count)
        {
            return false;
        }

        for (var position = 0; position < Edits.Count; position++)
        {
            if (Edits[position].Slot != other.Edits[position].Slot || Edits[position].Kind != other.Edits[position].Kind)
            {
                return false;
            }
        }

        return true;
    }
}
