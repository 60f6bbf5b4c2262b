namespace Koine.Tests.Docs;

public class ManualTests
{
    private static readonly Manual OfThisRepository = new(Repository.Root);

    [Fact]
    public void Every_example_in_the_docs_is_compiled() => AssertNone(OfThisRepository.FindUncompiledExamples());

    [Fact]
    public void Every_relative_link_in_the_docs_resolves() => AssertNone(OfThisRepository.FindBrokenLinks());

    [Fact]
    public void The_README_and_the_docs_are_checked()
    {
        Assert.Contains(Repository.PathOf("README.md"), OfThisRepository.Pages);
        Assert.Contains(Repository.PathOf("docs/languages.md"), OfThisRepository.Pages);
    }

    [Theory]
    [InlineData("using Koine; // why\n\nOne();\n\n  Two();", null)]
    [InlineData("One();\nThree();", "Three();")]
    [InlineData("Two()", "Two()")]
    [InlineData("using var four = Four();", "using var four = Four();")]
    [InlineData("Generated();", "Generated();")]
    public void An_example_must_match_whole_lines_in_order(string example, string? firstDifference)
    {
        using var folder = new TemporaryFolder();
        folder.Write("tests/Example.cs", "{\r\n    One();\r\n    Two();\r\n    Three();\r\n}");
        folder.Write("tests/obj/Generated.cs", "Generated();");
        folder.Write("docs/page.md", $"# Page\n\n```csharp\n{example}\n```\n\n```sh\nls\n```\n");

        var faults = new Manual(folder.Root).FindUncompiledExamples();

        if (firstDifference is null)
        {
            Assert.Empty(faults);
            return;
        }

        Assert.StartsWith("docs/page.md:3: ", Assert.Single(faults));
        Assert.Contains($"`{firstDifference}`", faults.Single());
    }

    [Fact]
    public void A_broken_link_is_named_with_its_place()
    {
        using var folder = new TemporaryFolder();
        folder.Write("docs/page.md", "# The `Match` call");
        folder.Write("README.md", """
            [fine](docs/page.md#the-match-call) [fine](docs) [fine](https://example.org/x) `[code](nowhere)`
            ![gone](docs/gone.png)
            [renamed](docs/page.md#old) [outside](..)
            """);

        Assert.Equal(
            [
                "README.md:2: the link 'docs/gone.png' leads to no file of the repository.",
                "README.md:3: the link 'docs/page.md#old' leads to no heading.",
                "README.md:3: the link '..' leads to no file of the repository.",
            ],
            new Manual(folder.Root).FindBrokenLinks());
    }

    // Assert.Empty would cut the messages short.
    private static void AssertNone(IEnumerable<string> faults)
    {
        var report = string.Join('\n', faults);
        Assert.True(report.Length == 0, report);
    }
}
