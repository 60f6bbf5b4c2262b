using System.CommandLine;

namespace Koine.Cli.Commands;

internal sealed class SyncCommand : KoineCommand
{
    private readonly Argument<string[]> _catalogs;
    private readonly Option<bool> _check;
    private readonly Option<bool> _fillUp;
    private readonly ReadArguments _reading;

    public SyncCommand()
        : base("sync", "Make catalogs agree on the strings they share. The one named first wins.")
    {
        _catalogs = AddPaths("CATALOG", "Files, folders, patterns or names from koine.json, the highest authority first.");
        _check = AddFlag("--check", "Write nothing, and exit with 1 if anything would change.");
        _fillUp = AddFlag("--fill-up", "Also give a catalog the translations it lacks from those named after it.");
        _reading = new ReadArguments(this);
    }

    public override string Examples => """
        koine sync workbook/de.po server/Messages.de.resx web/de.json
        koine sync workbook/ server/ web/i18n/ --check
        """;

    public override ExitStatus Run(CommandContext context)
    {
        var arguments = context.Get(_catalogs) is { Length: > 0 } given ? given : context.Configuration.Sync?.ToArray() ?? [];
        if (arguments.Length < 2)
        {
            var sets = context.Configuration.Catalogs.FindAll(set => set.Name is not null);
            throw new UsageException(
                "Name two or more catalogs, the highest authority first, or list them under 'sync' in koine.json"
                + (sets.Count > 1 ? $", as in {SettingFor(sets)}." : "."));
        }

        var loader = _reading.CreateLoader(context);
        var files = Batch.Run(context.Terminal, "Reading", loader.Find(arguments), loader.Load);
        context.Terminal.Report(files.SelectMany(file => file.Diagnostics));
        var results = GroupByLanguage(files, loader).Select(members => CatalogSync.Sync(members, context.Get(_fillUp))).ToList();
        var changes = results.SelectMany(result => result.Changes).ToList();
        var ambiguities = results.SelectMany(result => result.Diagnostics).ToList();
        var changed = changes.Select(change => change.Catalog).ToHashSet();
        var pending = files.Where(file => file.All.Any(changed.Contains))
            .Select(file => PendingFile.Render(file.Path, file.All, new WriteOptions { Format = file.Format }))
            .ToList();

        var isCheck = context.Get(_check);
        if (!isCheck)
        {
            PendingFile.WriteAll(context.Terminal, pending);
        }

        changes.ForEach(change => context.Terminal.Output.WriteLine(Describe(change)));
        context.Terminal.Report(ambiguities);
        Summarize(context.Terminal, results.Sum(result => result.Shared), changes, isCheck);
        return isCheck && changes.Count + ambiguities.Count > 0 ? ExitStatus.Findings : ExitStatus.Success;
    }

    /// <summary>The line of koine.json that would sync these sets.</summary>
    public static string SettingFor(List<CatalogSet> sets) => $"\"sync\": [{string.Join(", ", sets.Select(set => $"\"{set.Name}\""))}]";

    private static IEnumerable<List<SyncMember>> GroupByLanguage(LoadedFile[] files, CatalogLoader loader)
    {
        var members = new List<(SyncMember Member, int Argument)>();
        foreach (var file in files)
        {
            foreach (var catalog in file.Chosen)
            {
                // The source language's own files say what the strings are. They take part only when asked to by name.
                var source = loader.FindSource(file, catalog);
                if (source != catalog || (file.File.IsNamed && file.All.Count == 1))
                {
                    members.Add((new SyncMember(catalog, source == catalog ? null : source), file.File.Argument));
                }
            }
        }

        var groups = members.GroupBy(item => item.Member.Catalog.Language?.Maximized).ToList();
        if (groups.Find(group => group.Key is null) is not { } unknown)
        {
            return groups.Select(group => Rank([.. group]));
        }

        // A wrong guess would overwrite one language with another.
        return groups.Count == 1 ? [Rank(members)] : throw new CatalogException(
            DiagnosticKind.Ambiguous,
            "Neither this file nor its path names a language. Put one in its name, or give --language.",
            unknown.First().Member.Catalog.Origin!.Input.Name);
    }

    // The order of the files in a folder says nothing about their authority.
    private static List<SyncMember> Rank(List<(SyncMember Member, int Argument)> members) =>
    [
        .. members.Select((item, index) =>
            item.Member with { RanksWithPrevious = index > 0 && members[index - 1].Argument == item.Argument }),
    ];

    private static string Describe(SyncChange change)
    {
        var place = change.Catalog.Origin!.Input.Name + (change.Entry.Location.IsKnown ? $":{change.Entry.Location}" : "");
        var before = change.Before is null ? "missing" : Wording.Quote(change.Before) + (change.Before == change.After ? " (draft)" : "");
        var key = Terminal.Printable(change.Entry.Key.ToString());
        return $"{place}: '{key}': {before} -> {Wording.Quote(change.After)} from {change.Authority.Origin!.Input.Name}";
    }

    private static void Summarize(Terminal terminal, int shared, List<SyncChange> changes, bool isCheck)
    {
        if (shared == 0)
        {
            terminal.Warn(
                null,
                "The catalogs share no translated string. They must be in the same language, and a JSON or RESX file needs its "
                + "source-language file beside it (see --source-language) unless its keys are the source texts.");
            return;
        }

        var overwritten = changes.Count(change => change.Before is not null);
        terminal.Summarize(
            Wording.Count(shared, "shared string"),
            changes.Count == 0 ? "nothing to change"
            : isCheck ? $"{overwritten} to overwrite, {changes.Count - overwritten} to fill in; run without --check to do so"
            : $"{overwritten} overwritten, {changes.Count - overwritten} filled in");
    }
}
