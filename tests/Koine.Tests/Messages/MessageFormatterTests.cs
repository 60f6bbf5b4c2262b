using System.Globalization;
using System.Net;
using CsCheck;

namespace Koine.Tests.Messages;

public class MessageFormatterTests
{
    private static readonly MessageFormatter German = new(Language.Parse("de"));

    [Fact]
    public void DotNet_messages_format_and_fail_as_string_Format_does()
    {
        static string OrNull(Func<string> format)
        {
            try
            {
                return format();
            }
            catch (FormatException)
            {
                return null;
            }
        }

        object[] values = [1234.5, "text", null];
        var pieces = Gen.OneOf("{", "}", "{0", "{1", "{2}", "{3}", "{0}", ",", "-", "+", "7", " ", ":", "N2", "x", "{{", "}}");
        var accepted = 0;
        foreach (var text in Seeded.Samples(pieces.Array[1, 6], 5000).Select(parts => string.Concat(parts)))
        {
            var expected = OrNull(() => string.Format(German.Culture, text, values));
            Assert.True(expected == OrNull(() => German.Format(Message.Parse(text, MessageSyntax.DotNet), values)), text);
            accepted += expected is null ? 0 : 1;
        }

        Assert.InRange(accepted, 500, 4500);
    }

    [Theory]
    [InlineData("{who} zahlt {total:N2} {{netto}}", "Ada zahlt 1.234,50 {netto}")]
    [InlineData("[{who,5}|{who,-5}]", "[  Ada|Ada  ]")]
    [InlineData("{{ who }} zahlt {{total, number}}", "Ada zahlt 1.234,5")]
    public void Named_arguments_come_from_pairs_or_a_dictionary(string text, string expected)
    {
        var dictionary = new Dictionary<string, object> { ["who"] = "Ada", ["total"] = 1234.5 };

        Assert.Equal(expected, German.FormatNamed(Message.Parse(text), ("total", 1234.5), ("who", "Ada")));
        Assert.Equal(expected, German.FormatNamed(Message.Parse(text), dictionary));
    }

    [Fact]
    public void The_language_chooses_the_form_and_the_culture_writes_the_number()
    {
        var formatter = new MessageFormatter(Language.Parse("ru")) { Culture = CultureInfo.InvariantCulture };

        Assert.Equal("1,021 день", formatter.Format(Message.Parse("{0, plural, one {# день} other {# дней}}"), 1021));
    }

    [Fact]
    public void The_form_fits_the_number_as_it_is_shown() =>
        Assert.Equal("1 Tag", German.Format(Message.Parse("{0, plural, one {# Tag} other {# Tage}}"), 1.00m));

    [Fact]
    public void Booleans_and_enums_select_by_name()
    {
        var message = Message.Parse("{0, select, true {ja} other {}} {1, select, Monday {Mo} other {}}");

        Assert.Equal("ja Mo", German.Format(message, true, DayOfWeek.Monday));
    }

    [Theory]
    [InlineData("<b>{0}</b>")]
    [InlineData("<b>{0, select, other {{0}}}</b>")]
    public void Arguments_are_encoded_and_the_message_is_not(string text)
    {
        var formatter = new MessageFormatter(Language.Parse("en")) { EncodeArgument = WebUtility.HtmlEncode };

        Assert.Equal("<b>&lt;i&gt;</b>", formatter.Format(Message.Parse(text), "<i>"));
    }

    [Theory]
    [InlineData("Hallo {nom}", "uses 'nom' at character 7")]
    [InlineData("{who, plural, other {#}}", "needs a number")]
    [InlineData("{n, date}", "needs a date")]
    [InlineData("{n:Q}", "'n' at character 1 cannot be formatted")]
    [InlineData("{n, number, ::unit/meter}", "does not support 'unit/meter'")]
    [InlineData("{n, number, ::scale/7e28}", "cannot be formatted")]
    [InlineData("$t(other)", "cannot look up")]
    public void Whatever_a_translation_gets_wrong_is_one_kind_of_exception(string text, string reason)
    {
        var error = Assert.Throws<MessageFormatException>(() => German.FormatNamed(Message.Parse(text), ("who", "Ada"), ("n", 5)));

        Assert.Contains(reason, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_message_without_placeholders_allocates_nothing()
    {
        var message = Message.Parse("It''s '{'fine'}'", MessageSyntax.Icu);
        German.Format(message);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var text = German.Format(message);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal("It's {fine}", text);
    }
}
