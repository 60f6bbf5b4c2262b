using Koine.Formats.Text;

namespace Koine.Extraction;

/// <summary>What all files of one run share. Any thread may use it.</summary>
internal sealed class ScanSettings
{
    public ScanSettings(ExtractionOptions options)
    {
        Options = options;
        BaseFolder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.BaseFolder ?? "."));
        if (options.Encoding is not null)
        {
            // An unknown encoding is one error, not a warning for each file.
            TextDecoder.Get(options.Encoding, name: null);
        }
    }

    public ExtractionOptions Options { get; }

    public string BaseFolder { get; }

    /// <summary>Whether to collect what only checks need: literals and hard-coded text.</summary>
    public bool IsChecking { get; init; }

    public KeywordTable PythonKeywords => field ??= KeywordTable.ForPython(Options);

    public KeywordTable ScriptKeywords => field ??= KeywordTable.ForScripts(Options);

    public KeywordTable CSharpKeywords => field ??= KeywordTable.ForCSharp(Options);

    public LibraryDetector Libraries { get; } = new();
}
