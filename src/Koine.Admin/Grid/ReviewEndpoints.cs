namespace Koine.Admin.Grid;

/// <summary>Approves texts, or sends them back, one or many at a time.</summary>
internal static class ReviewEndpoints
{
    public static void Map(RouteGroupBuilder screens) => screens.MapPost("/texts/review", ReviewAsync);

    private static async Task<Reply> ReviewAsync(EditorRequest editor, UnitChecker checker)
    {
        var source = await editor.OpenAsync();
        var (approve, cells) = await editor.ReadAsync<Review>();
        var units = (await source.FindUnitsAsync(cells.Select(cell => cell.Unit))).ToDictionary(unit => unit.Id);
        var state = approve ? TranslationState.Approved : TranslationState.Draft;
        var edits = new List<UnitEdit>();
        var changed = 0;
        var failing = 0;
        foreach (var cell in cells)
        {
            var language = source.GetLanguage(cell.Language);
            editor.Require(source.MayReview(language));

            // A reviewer vouches only for the text that was on the screen.
            if (!units.TryGetValue(cell.Unit, out var unit) || unit[language].Version != cell.Version)
            {
                changed++;
            }
            else if (approve && cells.Count > 1 && checker.FailedRules(unit, language, source.Default).Any())
            {
                failing++;
            }
            else if (unit[language] is { Text: { } text } stored)
            {
                edits.Add(new UnitEdit(unit.Id, language, text)
                {
                    State = state,
                    ExpectedVersion = cell.Version,
                    SourceFingerprint = approve ? cell.Fingerprint : stored.SourceFingerprint,
                });
            }
        }

        if (edits.Count > 0)
        {
            await source.WriteAsync(edits);
        }

        var reply = await GridEndpoints.RowsAsync(editor, source, units.Keys);
        return reply with { Message = string.Join(' ', Summarize(editor, approve, edits.Count, changed, failing)) };
    }

    private static IEnumerable<string> Summarize(EditorRequest editor, bool approve, int saved, int changed, int failing)
    {
        var localizer = editor.Localizer;
        yield return approve
            ? localizer.Plural(saved, "Approved {0} text.", "Approved {0} texts.")
            : localizer.Plural(saved, "Marked {0} text as a draft.", "Marked {0} texts as drafts.");
        if (changed > 0)
        {
            yield return localizer.Plural(changed, "Left out {0} that has changed meanwhile.", "Left out {0} that have changed meanwhile.");
        }

        if (failing > 0)
        {
            yield return localizer.Plural(failing, "Left out {0} that fails a check.", "Left out {0} that fail a check.");
        }
    }

    private sealed record Review(bool Approve, List<SeenCell> Cells);

    private sealed record SeenCell(string Unit, string Language, string Version, string? Fingerprint = null);
}
