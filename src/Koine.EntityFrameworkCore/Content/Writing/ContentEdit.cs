namespace Koine.EntityFrameworkCore.Internals;

/// <summary>An edit to a unit or to a record, in the one form that <see cref="ContentWriter"/> takes.</summary>
/// <param name="Type">The record's type; null if there is none.</param>
/// <param name="RecordId">The record's id.</param>
/// <param name="Field">The field; null if there is none, and for a change of visibility.</param>
/// <param name="Value">The language, the value and what the writer saw.</param>
/// <param name="Request">The edit to a record that this stands for, if it does.</param>
internal sealed record ContentEdit(ContentType? Type, string RecordId, ContentField? Field, UnitEdit Value, RecordEdit? Request)
{
    public static ContentEdit Of(ContentType type, UnitEdit edit)
    {
        var (recordId, field) = type.SplitUnitId(edit.UnitId);
        return new ContentEdit(type, recordId, field, edit, Request: null);
    }

    public static ContentEdit Of(ContentType? type, RecordEdit edit)
    {
        if (edit is not FieldEdit change)
        {
            return new ContentEdit(type, edit.RecordId, Field: null, new UnitEdit(edit.RecordId, edit.Language, null), edit);
        }

        var value = new UnitEdit($"{edit.RecordId}/{change.Field}", edit.Language, change.Value is null ? null : new UnitText(change.Value))
        {
            ExpectedVersion = change.ExpectedVersion,
            SourceFingerprint = change.SourceFingerprint,
        };
        return new ContentEdit(type, edit.RecordId, type?.FindField(change.Field), value, edit);
    }
}

/// <summary>Why an edit was refused, with the field as it is stored.</summary>
internal sealed record ContentProblem(UnitProblemKind Kind, string Message, ContentEdit Edit, Unit? Current)
{
    public RecordProblem ToRecordProblem()
    {
        var stored = Kind == UnitProblemKind.Conflict ? Current?[Edit.Value.Language] : null;
        return new RecordProblem(Kind, Message, Edit.Request!, stored is null ? null : new FieldValue(stored.Text?.Text, stored.Version));
    }
}

/// <summary>The edited units, or else the problems.</summary>
internal sealed record WriteOutcome(List<Unit> Units, List<ContentProblem> Problems);
