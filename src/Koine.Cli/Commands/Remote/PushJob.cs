using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>Tries every file on the server first, and imports them only if none is refused or out of date.</summary>
internal sealed class PushJob(ProjectClient client, LanguageSet languages, Terminal terminal)
{
    private const int MaxShown = 20;

    private readonly PastTexts _past = new(client);

    public required string OnConflict { get; init; }

    public bool RemovesAbsent { get; init; }

    public bool IsDryRun { get; init; }

    public string? Encoding { get; init; }

    public ExitStatus Run(List<OutgoingFile> files)
    {
        var ordered = files.OrderBy(file => !file.IsSource(languages)).ToList();
        var trials = ordered.ConvertAll(file => Try(file, files));
        if (OnConflict == "keep-edited" && trials.Sum(trial => ReportStale(trial.File, trial.Answer)) > 0)
        {
            terminal.Report(new Diagnostic(
                DiagnosticSeverity.Error,
                DiagnosticKind.Unsupported,
                "Nothing was pushed. Run 'koine pull' first, or add --on-conflict overwrite to go back to the older texts."));
            return ExitStatus.Findings;
        }

        var kept = 0;
        foreach (var trial in trials)
        {
            var answer = IsDryRun ? trial.Answer : CarryOut(trial);
            Report(trial.File, answer);
            kept += answer.Kept;
        }

        if (kept > 0 && OnConflict == "keep-edited")
        {
            terminal.Summarize(client.Name, "'koine pull' fetches the texts that were kept; --on-conflict overwrite replaces them");
        }

        return ExitStatus.Success;
    }

    private static ImportAnswer WithRemovals(ImportAnswer answer, ImportAnswer.Difference[] removals) =>
        answer with { Removed = answer.Removed + removals.Length, Differences = [.. answer.Differences, .. removals] };

    // The server sees one file at a time, and would delete the keys that only the others have, with what people have written for them.
    private Trial Try(OutgoingFile file, List<OutgoingFile> all)
    {
        var answer = Import(file, isTrial: true, RemovesAbsent);
        var absent = Array.FindAll(answer.Differences, found => found.Outcome == "removed" && found.Language == languages.Default.Tag);
        if (absent.Length == 0)
        {
            return new Trial(file, answer, Removals: null);
        }

        var present = all.Where(other => other.Namespace == file.Namespace).SelectMany(other => other.Keys).ToHashSet();
        var removals = Array.FindAll(absent, key => !present.Contains((key.Key, key.Context)));
        return removals.Length == absent.Length
            ? new Trial(file, answer, Removals: null)
            : new Trial(file, WithRemovals(Import(file, isTrial: true, removesAbsent: false), removals), removals);
    }

    private ImportAnswer CarryOut(Trial trial)
    {
        if (trial.Removals is not { } removals)
        {
            return Import(trial.File, isTrial: false, RemovesAbsent);
        }

        var answer = Import(trial.File, isTrial: false, removesAbsent: false);
        if (removals.Length > 0)
        {
            client.DeleteKeys(trial.File.Namespace, [.. removals.Select(key => (key.Key, key.Context))]);
        }

        return WithRemovals(answer, removals);
    }

    private ImportAnswer Import(OutgoingFile file, bool isTrial, bool removesAbsent)
    {
        var loaded = file.Loaded;
        var language = loaded.Chosen is [var only] && loaded.Format != CatalogFormats.Pot ? only.Language ?? languages.Default : null;
        return client.Import(
            loaded.Path,
            loaded.All[0].Origin!.Input.Content,
            ("namespace", file.Namespace),
            ("language", language?.Tag),
            ("format", loaded.Format.Name),
            ("encoding", Encoding),
            ("onConflict", OnConflict),
            ("removeAbsent", removesAbsent ? "true" : null),
            ("dryRun", isTrial ? "true" : null),
            ("differences", isTrial ? "1000000" : "1000"));
    }

    // The server protects what was edited in it, but not what a colleague has pushed or an agency has delivered since the last pull.
    private int ReportStale(OutgoingFile file, ImportAnswer trial)
    {
        var stale = trial.Differences
            .Where(difference => difference is { Outcome: "updated", Stored: { } stored, Imported: { } imported }
                && !stored.Texts.SequenceEqual(imported.Texts)
                && _past.HasSeen(Language.Parse(difference.Language), file.Namespace, difference.Key, difference.Context, imported.Texts))
            .ToList();
        foreach (var difference in stale.Take(MaxShown))
        {
            var message = $"The server has since replaced {difference.Imported} in '{difference.Key}' by {difference.Stored}.";
            terminal.Report(new Diagnostic(DiagnosticSeverity.Error, DiagnosticKind.Unsupported, message, file.Loaded.Path));
        }

        return stale.Count;
    }

    private void Report(OutgoingFile file, ImportAnswer answer)
    {
        var path = file.Loaded.Path;
        foreach (var warning in answer.Warnings)
        {
            terminal.Warn(warning.Line > 0 ? $"{path}:{warning.Line}:{warning.Column}" : path, warning.Message);
        }

        foreach (var kept in answer.Differences.Where(difference => difference.Outcome == "kept").Take(IsDryRun ? int.MaxValue : MaxShown))
        {
            terminal.Warn(path, $"The server keeps {kept.Stored} in '{kept.Key}', and not {kept.Imported}.");
        }

        foreach (var change in answer.Differences.Where(difference => IsDryRun && difference.Outcome is "updated" or "removed"))
        {
            var outcome = change.Imported?.ToString() ?? "removed";
            terminal.Output.WriteLine($"{path}: {Terminal.Printable(change.Key)}: {change.Stored} -> {outcome}");
        }

        terminal.Summarize(path, $"{answer.Summary} in {FileNamespaces.Describe(file.Namespace)}{(IsDryRun ? " (dry run)" : "")}");
    }

    /// <summary>What importing a file would do, and the keys to delete apart from it; null if the import may remove by itself.</summary>
    private sealed record Trial(OutgoingFile File, ImportAnswer Answer, ImportAnswer.Difference[]? Removals);
}
