using Koine.Checks;

namespace Koine.Extraction.Tests;

/// <summary>The base of tests that write source files and extract from them.</summary>
public abstract class Project : IDisposable
{
    protected TemporaryFolder Folder { get; } = new();

    protected ExtractionOptions Options { get; set; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A message as <c>namespace::context@key|plural=default</c>.</summary>
    protected static string Spell(FoundMessage message) =>
        (message.Namespace is null ? "" : message.Namespace + "::")
        + (message.Context is null ? "" : message.Context + "@")
        + message.Key
        + (message.IsPlural ? "|" + message.Plural : "")
        + (message.DefaultText is null ? "" : "=" + message.DefaultText);

    protected ExtractionResult ExtractAll() => Extractor.Extract([Folder.Root], Options with { BaseFolder = Folder.Root });

    protected ExtractionResult Extract(string name, string code)
    {
        Folder.Write(name, code);
        return ExtractAll();
    }

    /// <summary>Asserts that code gives these messages, separated by " ¦ ", and no warning.</summary>
    protected void AssertFinds(string name, string code, string expected)
    {
        var result = Extract(name, code);
        Assert.Equal(expected, string.Join(" ¦ ", result.Messages.Select(Spell)));
        Assert.Empty(result.Diagnostics);
    }

    protected List<Finding> Check(IReadOnlyList<Catalog> sources, CodeCheckOptions? options = null) =>
        [.. new Checker().CheckCode([Folder.Root], sources, options).Where(finding => finding.Severity > DiagnosticSeverity.Info)];
}
