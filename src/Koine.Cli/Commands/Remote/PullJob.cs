using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>A file as a pull would leave it.</summary>
internal sealed record PulledFile(PendingFile Pending, string Summary);

/// <summary>Merges a server's texts into one file at a time, without writing it.</summary>
internal sealed class PullJob(ProjectClient client, LanguageSet languages, CatalogLoader loader, Terminal terminal)
{
    private readonly PastTexts _past = new(client);

    public bool Overwrites { get; init; }

    public bool RemovesAbsent { get; init; }

    /// <summary>Whether a file had a text that the server has never seen, where the server has another.</summary>
    public bool HasKeptChanges { get; private set; }

    /// <returns>Null if the file does not exist and there is nothing to put in it.</returns>
    public PulledFile? Run(CatalogPath file, string namespaceName)
    {
        if (!File.Exists(file.Path))
        {
            return Create(file, namespaceName);
        }

        var loaded = loader.Load(file);
        var changes = 0;
        foreach (var catalog in loaded.Chosen)
        {
            var language = Require(file, catalog.Language ?? (FileSets.IsResx(file.Path) ? languages.Default : null));
            var place = new Place(file.Path, namespaceName, language);
            changes += Merge(place, catalog, Fetch(file.Path, namespaceName, language, loaded.Format));
        }

        var pending = PendingFile.Render(file.Path, loaded.All, WriteOptions.Default);
        return new PulledFile(pending, changes == 0 ? "up to date" : $"{Wording.Count(changes, "text")} changed");
    }

    private static IEnumerable<string> TextsOf(CatalogEntry entry) => entry.Plurals?.Texts ?? [entry.Translation ?? ""];

    private PulledFile? Create(CatalogPath file, string namespaceName)
    {
        var format = loader.Options.Format
            ?? (file.Set?.Format is { } name ? CatalogFormats.Get(name) : CatalogFormats.FromFileName(file.Path))
            ?? throw new UsageException($"The name {file.Path} does not tell which format to write. Use a known extension, or --from.");
        var language = Require(file, file.Match?.Language ?? loader.Options.Language ?? CatalogFile.LanguageOf(file.Path));
        var catalog = Fetch(file.Path, namespaceName, language, format);
        var count = catalog.Entries.Count(entry => entry.HasTranslation);
        var summary = $"new, {Wording.Count(count, "text")}";
        return count == 0 && !file.IsNamed
            ? null
            : new PulledFile(PendingFile.Render(file.Path, [catalog], new WriteOptions { Format = format }), summary);
    }

    private Language Require(CatalogPath file, Language? language) => languages.Find(language?.Tag) ?? throw new CatalogException(
        DiagnosticKind.Ambiguous,
        language is null
            ? "Nothing tells the file's language. Name it with --language, or put {language} in the path."
            : $"The project has no {language} text; its languages are {languages}.",
        file.Path);

    private Catalog Fetch(string path, string namespaceName, Language language, ICatalogFormat format) => CatalogFile.Read(
        new CatalogInput(client.Export(path, namespaceName, language, format), $"the server's answer for {path}"),
        new ReadOptions { Format = format, Language = language, Limits = loader.Options.Limits });

    private int Merge(Place place, Catalog local, Catalog remote)
    {
        // A flat file and a nested one spell the same key differently.
        var unmatched = local.Entries.Where(entry => remote.Find(entry.Key) is null).ToLookup(entry => (entry.Key.Name, entry.Key.Context));
        var matched = new HashSet<CatalogEntry>();
        var changes = 0;
        foreach (var theirs in remote.Entries)
        {
            var ours = local.Find(theirs.Key)
                ?? unmatched[(theirs.Key.Name, theirs.Key.Context)].FirstOrDefault(entry => !matched.Contains(entry));
            if (ours is null && theirs.HasTranslation)
            {
                local.Add(ours = theirs.Clone());
                changes++;
            }
            else if (ours is not null && theirs.HasTranslation && Take(place, ours, theirs))
            {
                changes++;
            }

            if (ours is not null)
            {
                matched.Add(ours);
            }
        }

        return changes + local.RemoveAll(entry =>
            RemovesAbsent && entry.HasTranslation && !matched.Contains(entry) && MayReplace(place, entry, "none"));
    }

    private bool Take(Place place, CatalogEntry ours, CatalogEntry theirs)
    {
        var isSame = ours.Translation == theirs.Translation && Equals(ours.Plurals, theirs.Plurals);
        if (isSame ? theirs.State <= ours.State : !MayReplace(place, ours, Wording.Quote(string.Join(" | ", TextsOf(theirs)))))
        {
            return false;
        }

        ours.Translation = theirs.Translation;
        ours.Plurals = theirs.Plurals;
        ours.State = theirs.State;
        ours.Previous = theirs.Previous;
        return true;
    }

    private bool MayReplace(Place place, CatalogEntry ours, string theirs)
    {
        if (Overwrites || !ours.HasTranslation
            || _past.HasSeen(place.Language, place.Namespace, ours.Key.Name, ours.Key.Context, TextsOf(ours)))
        {
            return true;
        }

        HasKeptChanges = true;
        var message = $"The text of '{ours.Key}' stays, since it was never pushed; the server has {theirs}. Push it, or add --overwrite.";
        terminal.Report(new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Unsupported, message, place.Path, ours.Location));
        return false;
    }

    private sealed record Place(string Path, string Namespace, Language Language);
}
