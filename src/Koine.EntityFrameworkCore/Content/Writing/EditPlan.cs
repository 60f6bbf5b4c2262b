namespace Koine.EntityFrameworkCore.Internal;

/// <summary>Checks edits one after another against rows that are locked, and notes what each changes.</summary>
internal sealed class EditPlan(ContentSession session, CancellationToken cancellationToken)
{
    private const int LongestFingerprint = 64;

    private readonly ValueRules _rules = new(session, cancellationToken);
    private readonly Dictionary<(ContentRow Row, ContentField Field), Unit> _stored = [];

    public List<ContentProblem> Problems { get; } = [];

    public List<ValueChange> Changes { get; } = [];

    public List<(ContentRow Row, VisibilityEdit Edit)> Visibility { get; } = [];

    /// <summary>The units that were edited, whether or not that changed them.</summary>
    public IEnumerable<(ContentRow Row, ContentField Field)> Edited => _stored.Keys.Where(place => place.Field.IsUnit);

    public async Task AddAsync(ContentEdit edit, ContentRow? row)
    {
        if (row is not null && edit.Request is VisibilityEdit visibility)
        {
            AddVisibility(edit, row, visibility);
            return;
        }

        if (row is null || edit.Field is not { } field || row.Absent.Contains(field))
        {
            var missing = edit.Value.Check(unit: null, session.Languages)!;
            Problems.Add(new ContentProblem(missing.Kind, missing.Message, edit, Current: null));
            return;
        }

        var unit = row.ToUnit(field, []);
        _stored.TryAdd((row, field), unit);
        if (edit.Value.Check(unit, session.Languages) is { } problem)
        {
            Problems.Add(new ContentProblem(problem.Kind, problem.Message, edit, _stored[(row, field)]));
        }
        else if (await FindFaultAsync(edit.Value, field, unit) is { } fault)
        {
            Problems.Add(new ContentProblem(UnitProblemKind.Invalid, fault, edit, _stored[(row, field)]));
        }
        else
        {
            Apply(edit.Value, row, field);
        }
    }

    private async Task<string?> FindFaultAsync(UnitEdit edit, ContentField field, Unit unit)
    {
        if (edit.Text?.Plurals is not null)
        {
            return $"'{unit.Key}' is a field of a record, which cannot have plural forms. Send one text.";
        }

        if (edit.SourceFingerprint is { } fingerprint && (fingerprint.Length > LongestFingerprint || !ValueRules.IsStorable(fingerprint)))
        {
            return $"The fingerprint sent with '{unit.Key}' is not one. Send that of the source text, or none.";
        }

        // A row that has always lacked a required language stays editable.
        return edit.Text == unit[edit.Language].Text ? null : await _rules.FindFaultAsync(field, edit.Language, edit.Text?.Text);
    }

    private void Apply(UnitEdit edit, ContentRow row, ContentField field)
    {
        var source = row.SourceOf(field);
        var madeFrom = field.IsUnit && edit.Language != session.Languages.Default ? edit.SourceFingerprint ?? source?.Fingerprint : null;
        var before = row[field, edit.Language];
        var after = ContentRow.Translation(edit.Text, edit.State, madeFrom);
        if (after.Version != before.Version)
        {
            row[field, edit.Language] = after;
            Changes.Add(new ValueChange(row, field, edit.Language, before, after, source));
        }
    }

    private void AddVisibility(ContentEdit edit, ContentRow row, VisibilityEdit visibility)
    {
        var fault = row.Type.Visibility is not [var stored, ..]
            ? $"'{row.Type.Name}' shows in every language. A developer can change that with HasVisibilityPerLanguage."
            : session.Languages.Contains(visibility.Language)
                ? _rules.FindPlaceFault(stored, visibility.Language)
                : $"'{visibility.Language}' is not one of the languages ({session.Languages}). Use one of them, or add it first.";
        if (fault is null)
        {
            Visibility.Add((row, visibility));
        }
        else
        {
            Problems.Add(new ContentProblem(UnitProblemKind.Invalid, fault, edit, Current: null));
        }
    }
}
