namespace Koine.Extraction.Tests;

public class JinjaFileTests : Project
{
    private const string Template = "{% trans n=1 %}{{ n }} file{% pluralize %}{{ n }} files{% endtrans %} <p translate>{{ _('Hi') }}</p>";

    [Theory]
    [InlineData("mail.jinja")]
    [InlineData("mail.txt.jinja2")]
    [InlineData("mail.j2")]
    [InlineData("mail.njk")]
    public void A_template_of_plain_text_gives_its_tags_and_calls(string name) =>
        AssertFinds(name, Template, "%(n)s file|%(n)s files ¦ Hi");

    [Fact]
    public void A_template_of_HTML_gives_its_markup_too() =>
        AssertFinds("page.html.jinja", "{{ _('Hi') }}<p translate>Bye</p>", "Hi ¦ Bye");
}
