using Koine.Checks;
using Koine.Formats;

namespace Koine.Cli.Commands;

/// <summary>
/// Mends what takes no judgement. A file is read again before it is written, and stays as it is unless every text came through.
/// </summary>
internal sealed class Fixer(Terminal terminal, Checker checker)
{
    /// <summary>Whether --fix would mend this.</summary>
    public static bool CanFix(Finding finding) =>
        finding.Fix is not null || finding.Rule is "key-order" or "indentation" or "trailing-whitespace";

    /// <summary>Tells whether any file was changed.</summary>
    public bool Fix(CatalogCheck run)
    {
        var fixable = run.Findings.Where(CanFix).ToLookup(finding => finding.File);
        var files = new List<PendingFile>();
        foreach (var (catalogs, source) in run.SoundFiles)
        {
            var path = catalogs[0].Origin!.Input.Name!;
            try
            {
                if (fixable.Contains(path))
                {
                    files.Add(Mend(catalogs, source, [.. fixable[path]]));
                }
            }
            catch (CatalogException error)
            {
                terminal.Warn(
                    path,
                    $"The file was not fixed. {error.Diagnostics.First(found => found.Severity == DiagnosticSeverity.Error).Message}");
            }
        }

        files.RemoveAll(file => file.IsUnchanged);
        PendingFile.WriteAll(terminal, files);
        files.ForEach(file => terminal.Summarize(file.Path, $"fixed {Wording.Count(fixable[file.Path].Count(), "finding")}"));
        return files.Count > 0;
    }

    private static bool SaySame(Catalog expected, Catalog actual) =>
        expected.Entries.Count == actual.Entries.Count
        && expected.Obsolete.Count == actual.Obsolete.Count
        && expected.Literals.Count == actual.Literals.Count
        && expected.Entries.All(entry => actual.Find(entry.Key) is { } other && entry.HasSameContent(other));

    private PendingFile Mend(IReadOnlyList<Catalog> catalogs, Catalog? source, List<Finding> findings)
    {
        var origin = catalogs[0].Origin!;
        if (catalogs.Any(catalog => catalog.Diagnostics.Any(diagnostic => diagnostic.Kind == DiagnosticKind.DuplicateKey)))
        {
            throw new CatalogException(DiagnosticKind.DuplicateKey, "It has a duplicate key. Choose which text to keep first.");
        }

        IReadOnlyList<Catalog> Reread(ReadOnlyMemory<byte> content) =>
            origin.Format.Read(origin.Input with { Content = content }, origin.Options);

        var mended = catalogs.Select(catalog => MendEntries(catalog, source, findings)).ToList();
        var content = findings.Exists(finding => finding.Fix is not null || finding.Rule == BuiltInRules.KeyOrder.Name)
            ? CatalogFile.Render(mended, new WriteOptions { Format = origin.Format, FileName = origin.Input.Name }).Content
            : origin.Input.Content;
        content = FileLayout.Mend(checker, Reread(content)[0]);

        var result = Reread(content);
        return result.Count == mended.Count && mended.Zip(result, SaySame).All(isSame => isSame)
            ? new PendingFile(origin.Input.Name!, new CatalogOutput(content, [])) { Replaces = origin.Input }
            : throw new CatalogException(
                DiagnosticKind.Dropped,
                "That would have changed more than white space and order. Mend it by hand.");
    }

    private Catalog MendEntries(Catalog catalog, Catalog? source, List<Finding> findings)
    {
        var mended = catalog.CloneEmpty();
        var isUnordered = findings.Exists(finding => finding.Rule == BuiltInRules.KeyOrder.Name);
        foreach (var entry in isUnordered ? KeyOrderRule.Sort(catalog, source, checker.Options) : catalog.Entries)
        {
            mended.Add(entry.Clone());
        }

        foreach (var entry in catalog.Obsolete)
        {
            mended.Obsolete.Add(entry);
        }

        var looseForms = PluralKeys.FindForms(mended);
        foreach (var finding in findings.Where(finding => finding.Language == catalog.Language))
        {
            if (finding is not { Fix: { } fix, Key: { } key })
            {
                continue;
            }

            // The file may have a key for each form of the message.
            foreach (var entry in mended.Find(key) is { } whole ? [whole] : looseForms[key].Select(form => form.Entry))
            {
                entry.Translation = entry.Translation is null ? null : fix(entry.Translation);
                entry.Plurals = entry.Plurals?.Transform(fix);
            }
        }

        return mended;
    }
}
