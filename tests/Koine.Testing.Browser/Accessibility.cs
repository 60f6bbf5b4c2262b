using Microsoft.Playwright;
using Xunit;

namespace Koine.Testing.Browser;

/// <summary>Runs axe-core, which test.sh installs in tests/clients.</summary>
public static class Accessibility
{
    private const string Audit = """
        async () => {
          const { violations } = await axe.run({ resultTypes: ["violations"] });
          const faults = violations
            .filter(({ impact }) => impact === "serious" || impact === "critical")
            .flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.html} ${node.failureSummary}`));
          const root = document.documentElement;
          return root.scrollWidth > root.clientWidth ? [...faults, `The page is ${root.scrollWidth} pixels wide.`] : faults;
        }
        """;

    /// <summary>Fails if the page has a serious or critical finding, or scrolls sideways. Skips the test without axe-core.</summary>
    public static async Task CheckAsync(IPage page)
    {
        var axe = Repository.PathOf("tests/clients/node_modules/axe-core/axe.min.js");
        Assert.SkipUnless(File.Exists(axe), "axe-core is not installed. Run npm ci in tests/clients.");
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(await File.ReadAllTextAsync(axe));
        }

        var faults = await page.EvaluateAsync<string[]>(Audit);
        Assert.True(faults.Length == 0, $"{page.Url}\n{string.Join('\n', faults)}");
    }
}
