using System.Net;
using Ganss.Xss;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Koine.Pages.Text;

/// <summary>Turns Markdown into HTML that is safe whoever wrote it.</summary>
internal static class RichText
{
    // Parsing HTML takes time that grows with the square of its depth, and a stack that grows with it.
    private const int MaxTags = 500;

    private static readonly MarkdownPipeline WithHtml = NewPipeline().Build();
    private static readonly MarkdownPipeline WithoutHtml = NewPipeline().DisableHtml().Build();
    private static readonly HtmlSanitizer Sanitizer = CreateSanitizer();

    /// <summary>A link that starts with <c>~/</c> is put under <paramref name="root"/>, which has the language's prefix.</summary>
    public static string ToHtml(string? markdown, string root) =>
        Try(() => Sanitizer.Sanitize(Render(markdown ?? "", root))) ?? $"<p>{WebUtility.HtmlEncode(markdown)}</p>";

    public static string ToPlainText(string markdown) => Try(() => Markdown.ToPlainText(markdown, WithHtml)) ?? markdown;

    private static MarkdownPipelineBuilder NewPipeline() =>
        new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras().UseAutoLinks();

    private static string Render(string markdown, string root)
    {
        var pipeline = markdown.AsSpan().Count('<') > MaxTags ? WithoutHtml : WithHtml;
        var document = Markdown.Parse(markdown, pipeline);
        foreach (var link in document.Descendants<LinkInline>().Where(link => link.Url is ['~', '/', ..]))
        {
            link.Url = $"{root}/{link.Url![2..].TrimStart('/')}";
        }

        return document.ToHtml(pipeline);
    }

    // Markdig refuses text that is nested too deeply, and a broken translation must not break a page.
    private static string? Try(Func<string> render)
    {
        try
        {
            return render();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // The sanitizer's own lists allow forms and styles, with which a text could pose as the site's sign-in.
    private static HtmlSanitizer CreateSanitizer()
    {
        const string Tags = "a abbr b bdi blockquote br cite code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i "
            + "img ins kbd li mark ol p pre q rp rt ruby s small span strong sub summary sup table tbody td tfoot th thead tr u ul";
        const string Attributes = "alt colspan dir height href lang rowspan src start style title width";
        var sanitizer = new HtmlSanitizer();
        Replace(sanitizer.AllowedTags, Tags);
        Replace(sanitizer.AllowedAttributes, Attributes);
        Replace(sanitizer.AllowedCssProperties, "text-align");
        Replace(sanitizer.AllowedSchemes, "http https mailto tel");
        return sanitizer;

        static void Replace(ISet<string> allowed, string names)
        {
            allowed.Clear();
            allowed.UnionWith(names.Split(' '));
        }
    }
}
