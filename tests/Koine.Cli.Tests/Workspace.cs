using System.Text;
using System.Text.Json.Nodes;

// Commands read the current folder, which a process has only one of.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]

namespace Koine.Cli.Tests;

/// <summary>The base of command tests: an empty current folder, and the tool run in this process as a shell would run it.</summary>
public abstract class Workspace : IDisposable
{
    private readonly TemporaryFolder _folder = new();
    private readonly string _previousFolder = Environment.CurrentDirectory;

    protected Workspace() => Environment.CurrentDirectory = _folder.Root;

    public void Dispose()
    {
        Environment.CurrentDirectory = _previousFolder;
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Runs a command line whose arguments are separated by spaces.</summary>
    protected static ProgramResult Koine(string commandLine, string input = "", bool isInteractive = false)
    {
        var (output, error) = (new MemoryStream(), new MemoryStream());
        var typed = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using var terminal = new Terminal(() => typed, () => output, () => error, () => isInteractive);
        var status = KoineTool.Run(commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries), terminal);
        return new ProgramResult((int)status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    protected static ProgramResult Succeed(string commandLine)
    {
        var result = Koine(commandLine);
        Assert.True(result.ExitCode == 0, $"koine {commandLine} ended with {result.ExitCode}:\n{result.Error}");
        return result;
    }

    /// <summary>Asserts that a command ends with status 2, gives this reason, and leaves every file as it was.</summary>
    protected static void AssertRefused(string commandLine, string reason)
    {
        var before = Snapshot();
        var result = Koine(commandLine);

        Assert.Contains(reason, result.Error, StringComparison.Ordinal);
        Assert.Equal(2, result.ExitCode);
        Assert.Equal("", result.Output);
        Assert.Equal(before, Snapshot());
    }

    protected static async Task<ProgramResult> Gettext(string commandLine)
    {
        var words = commandLine.Split(' ');
        var english = new Dictionary<string, string> { ["LC_ALL"] = "C.UTF-8" };
        var result = await ExternalProgram.RunAsync(words[0], words[1..], environment: english);
        Assert.True(result.ExitCode == 0, $"{commandLine}:\n{result.Error}");
        return result;
    }

    protected static string Read(string path) => File.ReadAllText(path);

    protected static JsonObject JsonOf(string path) => JsonNode.Parse(Read(path)).AsObject();

    protected static void Has(string expected, string actual) => Assert.Contains(expected, actual, StringComparison.Ordinal);

    protected static void Lacks(string unwanted, string actual) => Assert.DoesNotContain(unwanted, actual, StringComparison.Ordinal);

    protected static string Resx(params (string Name, string Value)[] entries) =>
        $"<root>\n{string.Concat(entries.Select(one => $"  <data name=\"{one.Name}\"><value>{one.Value}</value></data>\n"))}</root>\n";

    protected void Write(string path, string content) => _folder.Write(path, content);

    /// <summary>Writes a PO file with a header for the language, or a template's header without one.</summary>
    protected void WritePo(string path, string? language, string entries)
    {
        var fields = language is null
            ? ""
            : $"\"Language: {language}\\n\"\n\"Plural-Forms: {PluralForms.For(Language.Parse(language))}\\n\"\n";
        Write(path, $"msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=UTF-8\\n\"\n{fields}\n{entries}\n");
    }

    protected void CopyFromCorpus(string folder, string to)
    {
        var root = Corpus.PathOf(folder);
        foreach (var file in Directory.GetFiles(root, "*", SearchOption.AllDirectories))
        {
            var target = _folder.PathOf(Path.Combine(to, Path.GetRelativePath(root, file)));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.WriteAllBytes(target, File.ReadAllBytes(file));
        }
    }

    protected static List<string> Snapshot() =>
        [.. Directory.GetFiles(".", "*", SearchOption.AllDirectories).Order().Select(path => $"{path}: {File.ReadAllText(path)}")];
}
