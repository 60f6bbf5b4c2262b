using CsCheck;
using Koine.Checks;

namespace Koine.Extraction.Tests;

public class FileTests : Project
{
    [Fact]
    public async Task The_files_read_are_those_that_git_does_not_ignore()
    {
        static Gen<string> OneOf(string words) => Gen.Int[0, words.Split(' ').Length - 1].Select(index => words.Split(' ')[index]);

        var pattern = Gen.Select(OneOf("   ! / !/"), OneOf("a b ab * ** a* ?.py *.py [a-b].py [!a]* a.py").Array[1, 3], OneOf("   /"))
            .Select((start, steps, end) => start + string.Join('/', steps) + end);
        string[] folders = ["", "a/", "b/", "a/a/", "a/b/", "ab/b/a/"];
        var cases = Seeded.Samples(pattern.Array[4], 60).ToList();
        for (var index = 0; index < cases.Count; index++)
        {
            Folder.Write($"{index}/.gitignore", "# comment\r\n" + string.Join(" \n", cases[index][..3]));
            Folder.Write($"{index}/a/.gitignore", cases[index][3]);
            foreach (var file in folders.SelectMany(folder => new[] { $"{index}/{folder}a.py", $"{index}/{folder}c.py" }))
            {
                Folder.Write(file, $"_('{file}')");
            }
        }

        await ExternalProgram.RunAsync("git", ["init", "-q"], Folder.Root);
        var listed =
            await ExternalProgram.RunAsync("git", ["ls-files", "--others", "--exclude-per-directory=.gitignore", "*.py"], Folder.Root);

        Assert.Equal(listed.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries), ExtractAll().Messages.Select(Spell));
    }

    [Fact]
    public void Rules_above_the_folder_apply_and_packages_and_build_output_are_left_out()
    {
        Folder.Write(".git/info/exclude", "local.py");
        Folder.Write(".gitignore", "/src/made/");
        Folder.Write("src/App.csproj", "");
        foreach (var file in "made/a.py local.py node_modules/a.js obj/a.cs a.min.js old/a.py tools/bin/a.py b.py".Split(' '))
        {
            Folder.Write($"src/{file}", $"_(\"{file}\");");
        }

        var options = new ExtractionOptions { BaseFolder = Folder.Root, Exclude = ["src/old"] };
        var result = Extractor.Extract([Folder.PathOf("src"), Folder.PathOf("src/local.py"), Folder.PathOf("src/b.py")], options);

        Assert.Equal(["b.py", "local.py", "tools/bin/a.py"], result.Messages.Select(Spell));
    }

    [Fact]
    public void Mutated_files_end_in_a_result_with_places_inside_them()
    {
        const string Script = "const { t } = useTranslation('a'); t(`a${b}`, { count }); /x/.test(<Trans a={b}>c {d}</Trans>); // e\n";
        const string Html = "<p translate a='{{ b ? \"c\" : d | translate }}'>e &amp; <b>f</b></p><script>t('g')</script><!-- h -->";
        var samples = new Dictionary<string, string>
        {
            ["js"] = Script,
            ["tsx"] = Script,
            ["vue"] = $"<template>{Html}<i v-t=\"{{ path: 'a' }}\" :title=\"'b'\"/></template>",
            ["html"] = Html + "{% trans 'a' %}{% blocktrans %}{{ b }}{% plural %}c{% endblocktrans %}{# d #}<?php e ?>",
            ["aspx"] = "<%= _(\"a\") %><%-- b --%><%$ Resources:c, d %>" + Html,
            ["py"] = "_('a' \"b\"); f'{_(\"c\"):{d}}'; ngettext('''e''', r'f\\'', n) # Translators: g\n_('\\N{BULLET}')",
            ["cs"] = "class A { [Display(Name = \"a\")] object B => L[$\"{C}\" + @\"d\"]; /* e */ }",
            ["razor"] = "@inject IStringLocalizer L\n<a @onclick=\"() => L[\"a\"]\" b=\"@c\">@L[\"d\"]</a>@* e *@ @code { int f; }",
        };
        const string Inserted = "<>{}()[]'\"`\\/@%#$|:,\n&=";
        var edits = Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 12], Gen.Int[0, Inserted.Length * 2]).Array[1, 4];
        var number = 0;
        foreach (var (extension, sample) in samples)
        {
            foreach (var mutation in Seeded.Samples(edits, 150, (uint)number + 1))
            {
                Folder.Write($"{number++}.{extension}", mutation.Aggregate(sample, (text, edit) =>
                {
                    var start = edit.Item1 % (text.Length + 1);
                    var rest = edit.Item2 == 12 ? "" : text[Math.Min(text.Length, start + (edit.Item2 / 3))..];
                    return text[..start] + (edit.Item3 < Inserted.Length ? Inserted[edit.Item3] : "") + rest;
                }));
            }
        }

        var findings = new Checker().CheckCode([Folder.Root], [new Catalog()]);

        Assert.True(findings.Count > number);
        Assert.All(findings, finding => Assert.InRange(finding.Span.Line, 1, File.ReadAllText(finding.File).Count('\n') + 1));
    }

    [Theory]
    [InlineData("js", "t(", ")")]
    [InlineData("ts", "`${", "}`")]
    [InlineData("tsx", "<a>{", "}</a>")]
    [InlineData("html", "<div>", "</div>")]
    [InlineData("py", "f'{(", ")}'")]
    [InlineData("cs", "(", ")")]
    public void Deep_nesting_does_not_end_the_run(string extension, string opening, string closing)
    {
        Folder.Write($"deep.{extension}", string.Concat(Enumerable.Repeat(opening, 1000).Concat(Enumerable.Repeat(closing, 1000))));

        Assert.Equal(["a"], Extract("other.py", "_('a')").Messages.Select(Spell));
    }
}
