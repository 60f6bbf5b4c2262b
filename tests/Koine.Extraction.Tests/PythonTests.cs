using System.Text;
using Koine.Formats;

namespace Koine.Extraction.Tests;

public class PythonTests : Project
{
    private const string Module = """"
        """A docstring with _("no") in it."""
        from django.utils.translation import gettext as _

        def gettext(message): pass

        # Translators: a verb,
        # on a button
        label = _("Open")  # _("no")
        text = _('one ' "two "
                 '''three''')
        raw = gettext(r'\d \'') + _(u"caf\u00e9 \x41\101\tend\q \
        joined") + obj.gettext(u'Method')
        ngettext("%(n)d file", "%(n)d files", n) % {'n': n}
        pgettext("month", "May"), npgettext("zoo", "{n} cat", "{n} cats", n)
        _("""Two
        lines""")
        tr(1, "Custom"), _("Open")
        """";

    [Fact]
    public async Task The_template_says_what_that_of_xgettext_does()
    {
        Options = new() { Keywords = [Keyword.Parse("tr:2")] };
        var ours = Extract("app.py", Module).ToTemplate();
        string[] arguments =
            [.. "--from-code=UTF-8 -cTranslators -ktr:2 -kpgettext:1c,2 -knpgettext:1c,2,3 -o theirs.pot app.py".Split(' ')];
        await ExternalProgram.RunAsync("xgettext", arguments, Folder.Root);
        var theirs = CatalogFile.Read(Folder.PathOf("theirs.pot"));

        Assert.Equal(10, theirs.Entries.Count);
        Assert.Equal(theirs.Entries.Select(Describe), ours.Entries.Select(Describe));

        static string Describe(CatalogEntry entry) =>
            $"{entry.Key}|{entry.SourcePlural}|{string.Join(' ', entry.Notes.Concat(entry.References).Concat(entry.Flags))}";
    }

    [Theory]
    [InlineData("""f"{_('a')} {x:'>{width}} {{_('no')}} {d["k"]!r}" + gettext_lazy(message="b")""", "a ¦ b")]
    [InlineData("""_("on" if x else "off"), _("a \N{EM DASH} b"), _(f"plain")""", "on ¦ off ¦ a — b ¦ plain")]
    public void Newer_syntax_is_read(string code, string expected) => AssertFinds("app.py", code, expected);

    [Theory]
    [InlineData("_(f'Hi {name}')")]
    [InlineData("_('Hi %s' % name)")]
    [InlineData("ngettext('Hi', plural, n)")]
    [InlineData("_('\\N{SNOWMAN}')")]
    [InlineData("_('\\ud800')")]
    [InlineData("x = 'open")]
    public void What_cannot_be_extracted_is_a_warning(string code)
    {
        var result = Extract("app.py", $"_('a')\n{code}\n_('b')\n");

        Assert.Equal(["a", "b"], result.Messages.Select(Spell));
        Assert.Equal(2, Assert.Single(result.Diagnostics).Span.Line);
    }

    [Fact]
    public void A_declared_encoding_is_honoured_and_an_undeclared_one_costs_only_the_messages_it_garbles()
    {
        File.WriteAllText(Folder.PathOf("a.py"), "# -*- coding: latin-1 -*-\n_('Café')", Encoding.Latin1);
        File.WriteAllText(Folder.PathOf("b.py"), "_('Thé')\n_('Plain')", Encoding.Latin1);
        var result = ExtractAll();

        Assert.Equal(["Café", "Plain"], result.Messages.Select(Spell));
        Assert.Contains(result.Diagnostics, warning => warning.Message.Contains("Save the file as UTF-8"));
    }

    [Theory]
    [InlineData("""{% trans "50% off" %}{% translate 'May' context "month" as m %}""", "50%% off ¦ month@May")]
    [InlineData("""{% blocktrans with a=b|upper %}Hi {{ a }}, 5%{% endblocktrans %}""", "Hi %(a)s, 5%%")]
    [InlineData(
        "{% blocktranslate trimmed count n=x context 'c' %}\n One\n cat\n{% plural %}\n {{ n }} cats\n{% endblocktranslate %}",
        "c@One cat|%(n)s cats")]
    [InlineData("""{% load i18n %}<a title="{{ _("a") }}">{{ x|default:_('1%') }}{% tag _("c") %}</a>""", "a ¦ 1%% ¦ c")]
    [InlineData(
        """{# {% trans "no" %} #}{% comment %}{% trans "no" %}{% endcomment %}{% verbatim %}{{ 'a' | translate }}{% endverbatim %}""",
        "a")]
    [InlineData(
        "{% trans n=x|length %}One{% pluralize %}{{ n }} at 5%{% endtrans %}{% trans -%} 5% {%- endtrans %}",
        "One|%(n)s at 5%% ¦ 5%")]
    [InlineData("""{% trans "fruit" trimmed %} Apple {% endtrans %}{{ ngettext('a', 'as', n) }}""", "fruit@Apple ¦ a|as")]
    public void Templates_give_what_their_engine_looks_up(string template, string expected) => AssertFinds("page.html", template, expected);

    [Fact]
    public void A_text_file_is_a_template_in_a_folder_and_a_list_when_it_is_named()
    {
        Folder.Write("mail.txt", "{# Translators: a greeting #}\n{% trans 'Hello' %}");
        var list = Folder.Write("colours.txt", "# Not a message\r\n#. A fruit too\r\nOrange\r\n\r\n  #1 red \r\n");

        Assert.Equal(["Hello: Translators: a greeting"], ExtractAll().Messages.Select(WithNotes));
        Assert.Equal(["Orange: A fruit too", "#1 red: "], Extractor.Extract([list]).Messages.Select(WithNotes));
        Assert.Equal(["a", "b"], Extractor.Extract([Folder.Write("list.json", """["a", "b",]""")]).Messages.Select(Spell));

        static string WithNotes(FoundMessage message) => $"{message.Key}: {string.Concat(message.Notes)}";
    }

    [Theory]
    [InlineData("tr:1c,2,3", "a@b|c")]
    [InlineData("tr:2,3t", "b")]
    [InlineData("tr:1,2t", "")]
    [InlineData("app.tr:3,\"Note, short\"", "c")]
    [InlineData("other.tr", "")]
    public void Keywords_follow_the_notation_of_xgettext(string notation, string expected)
    {
        Options = new() { Keywords = [Keyword.Parse(notation)], UsesDefaultKeywords = false };

        AssertFinds("app.py", "app.tr('a', 'b', 'c'); _('no')", expected);
    }

    [Theory]
    [InlineData("")]
    [InlineData("tr:")]
    [InlineData("tr:0")]
    [InlineData("tr:1c")]
    [InlineData("tr:1,2,3")]
    [InlineData("tr(")]
    public void A_malformed_keyword_is_refused(string notation) => Assert.Throws<FormatException>(() => Keyword.Parse(notation));
}
