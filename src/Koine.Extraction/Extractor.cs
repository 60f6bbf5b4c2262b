using System.Runtime.ExceptionServices;

namespace Koine.Extraction;

/// <summary>Finds the messages in source code.</summary>
public static class Extractor
{
    // The parsers recurse, and generated code can nest far deeper than a default stack allows.
    private const int StackSize = 256 * 1024 * 1024;

    /// <summary>Reads files and folders. A file that cannot be read or parsed gives a warning.</summary>
    /// <exception cref="CatalogException">A path does not exist, or names a file of an unknown kind.</exception>
    public static ExtractionResult Extract(IEnumerable<string> paths, ExtractionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return Run(paths, new ScanSettings(options ?? new ExtractionOptions()), skipped: []);
    }

    internal static ExtractionResult Run(IEnumerable<string> paths, ScanSettings settings, IEnumerable<string> skipped)
    {
        var files = new SourceFinder(settings.Options, settings.BaseFolder, skipped).Find(paths);
        var scans = ScanAll(files, settings);

        // A constant or an injected localizer may be declared in another file than the one that uses it.
        var symbols = new ProjectSymbols(scans);
        foreach (var scan in scans)
        {
            scan.Finish(symbols);
        }

        return new ExtractionResult(scans, settings.BaseFolder);
    }

    private static FileScan[] ScanAll(List<SourceFile> files, ScanSettings settings)
    {
        var scans = new FileScan[files.Count];
        var taken = -1;
        ExceptionDispatchInfo? failure = null;

        void Work()
        {
            try
            {
                while (Interlocked.Increment(ref taken) is var index && index < files.Count)
                {
                    scans[index] = FileScanner.Scan(files[index], settings);
                }
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }

        var workers = new Thread[Math.Min(Environment.ProcessorCount, files.Count)];
        for (var index = 0; index < workers.Length; index++)
        {
            workers[index] = new Thread(Work, StackSize);
            workers[index].Start();
        }

        foreach (var worker in workers)
        {
            worker.Join();
        }

        failure?.Throw();
        return scans;
    }
}
