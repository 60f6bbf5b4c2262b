using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Koine.Tests.Docs;

/// <summary>The Markdown pages of a checkout, and what is wrong with them, each fault as <c>page:line: message</c>.</summary>
internal sealed partial class Manual(string root)
{
    private static readonly MarkdownPipeline GitHubMarkdown =
        new MarkdownPipelineBuilder().UsePreciseSourceLocation().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public IEnumerable<string> Pages =>
        Directory.EnumerateFiles(root, "README.md").Concat(Files("docs", "*.md")).Concat(Files("samples", "README.md"));

    /// <summary>Finds C# blocks whose lines do not stand, one after another, in a compiled file of tests/ or samples/.</summary>
    public IEnumerable<string> FindUncompiledExamples()
    {
        var sources = Files("tests", "*.cs").Concat(Files("samples", "*.cs"))
            .Select(path => Join(SignificantLines(File.ReadAllText(path))))
            .ToList();
        foreach (var page in Pages)
        {
            foreach (var block in Parse(page).Descendants<FencedCodeBlock>().Where(block => block.Info is "csharp" or "cs" or "c#"))
            {
                var lines = SignificantLines(block.Lines.ToString());
                var matching = Enumerable.Range(1, lines.Length)
                    .TakeWhile(count => sources.Any(source => source.Contains(Join(lines[..count]), StringComparison.Ordinal)))
                    .Count();
                if (matching < lines.Length)
                {
                    yield return $"{Place(page, block)}: no .cs file of tests/ or samples/ has this C# block. " +
                        $"It first differs at `{lines[matching]}`. Write the example as a test, and paste it into the page.";
                }
            }
        }
    }

    /// <summary>Finds relative links and images that lead to no file, or to no heading in it.</summary>
    public IEnumerable<string> FindBrokenLinks()
    {
        foreach (var page in Pages)
        {
            foreach (var link in Parse(page).Descendants<LinkInline>().Where(link => !Scheme().IsMatch(link.Url)))
            {
                var parts = Uri.UnescapeDataString(link.Url).Split('#', 2);
                var target = parts[0].Length == 0 ? page : Path.GetFullPath(parts[0], Path.GetDirectoryName(page));
                if (!Path.Exists(target) || Path.GetRelativePath(root, target).StartsWith("..", StringComparison.Ordinal))
                {
                    yield return $"{Place(page, link)}: the link '{link.Url}' leads to no file of the repository.";
                }
                else if (parts is [_, var anchor] && Path.GetExtension(target) == ".md" && !HasHeading(target, anchor))
                {
                    yield return $"{Place(page, link)}: the link '{link.Url}' leads to no heading.";
                }
            }
        }
    }

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(page), GitHubMarkdown);

    private static bool HasHeading(string page, string anchor) =>
        Parse(page).Descendants<HeadingBlock>().Any(heading => heading.GetAttributes().Id == anchor);

    private static string[] SignificantLines(string code) =>
        [.. code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Where(IsNoUsingDirective)];

    private static bool IsNoUsingDirective(string line) => !UsingDirective().IsMatch(line);

    private static string Join(string[] lines) => $"\n{string.Join('\n', lines)}\n";

    [GeneratedRegex(@"^(global )?using (static )?(\w+ = )?[\w.]+;")]
    private static partial Regex UsingDirective();

    [GeneratedRegex("^[a-zA-Z][a-zA-Z0-9+.-]*:")]
    private static partial Regex Scheme();

    private string Place(string page, MarkdownObject element) =>
        $"{Path.GetRelativePath(root, page).Replace('\\', '/')}:{element.Line + 1}";

    private IEnumerable<string> Files(string folder, string pattern)
    {
        var path = Path.Combine(root, folder);
        if (!Directory.Exists(path))
        {
            return [];
        }

        var subfolders = Directory.EnumerateDirectories(path)
            .Where(subfolder => Path.GetFileName(subfolder) is not ("bin" or "obj" or "Fixtures" or "node_modules"));
        return Directory.EnumerateFiles(path, pattern).Concat(subfolders.SelectMany(subfolder => Files(subfolder, pattern)));
    }
}
