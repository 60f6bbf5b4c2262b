namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Checks edits one after another against rows that are locked, and notes what each changes.</summary>
internal sealed class EditPlan(ContentSession session, CancellationToken cancellationToken)
{
    private const int LongestFingerprint = 64;

    private readonly ValueRules _rules = new(session, cancellationToken);
    private readonly Dictionary<(ContentRow Row, ContentField Field), Unit> _stored = [];

    public List<ContentProblem> Problems { get; } = [];

    public List<ValueChange> Changes { get; } = [];

    public List<(ContentRow Row, VisibilityEdit Edit)> Visibility { get; } = [];

    public List<LinkChange> Links { get; } = [];

    /// <summary>The units that were edited, whether or not that changed them.</summary>
    public IEnumerable<(ContentRow Row, ContentField Field)> Edited => _stored.Keys.Where(place => place.Field.IsUnit);

    public async Task AddAsync(ContentEdit edit, ContentRow? row)
    {
        if (row is not null && edit.Request is VisibilityEdit visibility)
        {
            AddVisibility(edit, row, visibility);
            return;
        }

        if (row is not null && edit.Request is LinkEdit link)
        {
            await AddLinkAsync(edit, row, link);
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
        var after = ContentRow.Translation(edit.Text, edit.State, madeFrom) with
        {
            EarlierSource = madeFrom == before.SourceFingerprint ? before.EarlierSource : null,
        };
        if (after.Version != before.Version)
        {
            row[field, edit.Language] = after;
            Changes.Add(new ValueChange(row, field, edit.Language, before, after, source));
        }
    }

    private void AddVisibility(ContentEdit edit, ContentRow row, VisibilityEdit visibility)
    {
        var fault = row.Type.Visibility is [var stored, ..]
            ? FindLanguageFault(stored, visibility.Language)
            : $"'{row.Type.Name}' shows in every language. A developer can change that with HasVisibilityPerLanguage.";
        if (fault is null)
        {
            Visibility.Add((row, visibility));
        }
        else
        {
            Refuse(edit, fault);
        }
    }

    private async Task AddLinkAsync(ContentEdit edit, ContentRow row, LinkEdit link)
    {
        if (row.Type.FindLinks(link.Links) is not { } links
            || await new LinkReader(session, links, cancellationToken).FindOwnersAsync([row.Key]) is [])
        {
            Refuse(edit, $"'{row.Title}' has no links '{link.Links}' that vary by language. Take the name from the record.");
        }
        else if (FindLanguageFault(links.Visibility, link.Language) is { } fault)
        {
            Refuse(edit, fault);
        }
        else if (await new ChoiceReader(session, links, cancellationToken).FindAsync([link.Target], link.Language) is [var target])
        {
            Links.Add(new LinkChange(row, links, new ShownLink(row.Id, target.Value, link.Language), link.IsLinked));
        }
        else if (link.IsLinked)
        {
            // A link to a row that is gone, or that the host's filters hide, is not there to be removed.
            Refuse(edit, $"'{links.Label}' cannot be linked to '{link.Target}'. It may have been deleted; choose again.");
        }
    }

    private string? FindLanguageFault(TranslatedField stored, Language language) => session.Languages.Contains(language)
        ? _rules.FindPlaceFault(stored, language)
        : $"'{language}' is not one of the languages ({session.Languages}). Use one of them, or add it first.";

    private void Refuse(ContentEdit edit, string fault) =>
        Problems.Add(new ContentProblem(UnitProblemKind.Invalid, fault, edit, Current: null));
}
