using System.Text.Json.Nodes;
using CsCheck;

namespace Koine.Tests.Messages;

public class MessageTests
{
    [Theory]
    [InlineData(MessageSyntax.DotNet, "{1,-8:N2} of {0} {{2}}", "1={1,-8:N2} 0={0}")]
    [InlineData(MessageSyntax.Named, "{name} owes {sum:C} { stray {a.b!r} {}", "name={name} sum={sum:C} a.b={a.b!r} 0={}")]
    [InlineData(MessageSyntax.DoubleBrace, "{{a}} {{- b}} {{c, number}} {{d|date}} {e}", "a={{a}} b={{- b}} c={{c, number}} d={{d|date}}")]
    [InlineData(MessageSyntax.DoubleBrace, "{{{raw}}} $t(app.name, {\"n\": 1}) {{}}", "raw={{{raw}}} app.name=$t(app.name, {\"n\": 1})")]
    [InlineData(MessageSyntax.Printf, "%s has %-5.2lf, 100%% %<PRIu64>", "0=%s 1=%-5.2lf 2=%<PRIu64>")]
    [InlineData(MessageSyntax.Printf, "%2$s %1$d %(count)03d %", "1=%2$s 0=%1$d count=%(count)03d")]
    [InlineData(MessageSyntax.Printf, "%.*s %d", "0=%.*s 1=%.*s 2=%d")]
    [InlineData(MessageSyntax.Icu, "'{no}' {a, select, other {{b, number}}}", "a={a, select, other {{b, number}}} b={b, number}")]
    [InlineData(MessageSyntax.VueI18n, "{0} {'{x}'} @:a.b | { n } @.lower:(b) me@host", "0={0} a.b=@:a.b n={ n } b=@.lower:(b)")]
    [InlineData(MessageSyntax.Plain, "{0} %s", "")]
    public void Placeholders_are_found_with_their_places(MessageSyntax syntax, string text, string expected)
    {
        var found = Message.Parse(text, syntax).Placeholders.Select(item => $"{item.Name}={text.Substring(item.Start, item.Length)}");

        Assert.Equal(expected, string.Join(' ', found));
    }

    [Fact]
    public void An_ICU_choice_tells_its_kind_and_branches()
    {
        var placeholder = Assert.Single(Message.Parse("{n, selectordinal, =0 {none} one {#st} other {#th}}").Placeholders);

        Assert.Equal(PlaceholderKind.Ordinal, placeholder.Kind);
        Assert.Equal(["=0", "one", "other"], placeholder.Selectors);
    }

    [Fact]
    public void Pipes_split_vue_messages_except_in_a_literal()
    {
        Assert.Equal(["none", "a {'|'} b", "{n} cars"], Message.Parse("none | a {'|'} b|{n} cars", MessageSyntax.VueI18n).Variants);
        Assert.Equal(["a | b"], Message.Parse("a | b", MessageSyntax.Named).Variants);
    }

    [Theory]
    [InlineData("Save", MessageSyntax.Plain)]
    [InlineData("50% off, 100% done", MessageSyntax.Plain)]
    [InlineData("see https://example.org/a%20file", MessageSyntax.Plain)]
    [InlineData("body { color: red; margin: 0 } is CSS", MessageSyntax.Plain)]
    [InlineData("{0:N2} and {{0}}", MessageSyntax.DotNet)]
    [InlineData("{count}% done", MessageSyntax.Named)]
    [InlineData("{{count, number}} items", MessageSyntax.DoubleBrace)]
    [InlineData("%(count)d items", MessageSyntax.Printf)]
    [InlineData("{n, plural, other {{n} items}}", MessageSyntax.Icu)]
    [InlineData("me{'@'}example.org", MessageSyntax.VueI18n)]
    public void The_dialect_of_a_text_is_detected(string text, MessageSyntax expected) =>
        Assert.Equal(expected, Message.DetectSyntax(text));

    [Theory]
    [InlineData(MessageSyntax.Named, "Home | {site}", "Hello {name}")]
    [InlineData(MessageSyntax.VueI18n, "car | cars", "Hello {name}")]
    [InlineData(MessageSyntax.Icu, "{n, number}", "Hello {name}", "{0}")]
    [InlineData(MessageSyntax.DoubleBrace, "{{a}}", "{{b}}", "type {x}")]
    public void The_dialect_of_a_file_is_detected(MessageSyntax expected, params string[] texts) =>
        Assert.Equal(expected, Message.DetectSyntax(texts));

    [Theory]
    [InlineData("icu-overseerr", MessageSyntax.Icu)]
    [InlineData("i18next-ntfy", MessageSyntax.DoubleBrace)]
    [InlineData("ngx-translate-super-productivity", MessageSyntax.DoubleBrace)]
    [InlineData("vue-i18n-uptime-kuma", MessageSyntax.VueI18n)]
    public void The_dialect_of_real_projects_is_detected(string project, MessageSyntax expected)
    {
        static IEnumerable<string> Texts(JsonNode node) =>
            node is JsonObject group ? group.SelectMany(pair => Texts(pair.Value)) : [$"{node}"];

        Assert.Equal(expected, Message.DetectSyntax(Texts(JsonNode.Parse(File.ReadAllText(Corpus.PathOf($"json/{project}/en.json"))))));
    }

    [Fact]
    public void Flags_declare_or_deny_a_dialect()
    {
        Assert.Equal(MessageSyntax.Named, Message.SyntaxFromFlags(["no-c-format", "python-brace-format"]));
        Assert.Equal(MessageSyntax.Plain, Message.SyntaxFromFlags(["no-c-format"]));
        Assert.Null(Message.SyntaxFromFlags(["no-wrap"]));
    }

    [Theory]
    [InlineData(MessageSyntax.DotNet, "a {name}", 2, "begins no placeholder")]
    [InlineData(MessageSyntax.DotNet, "{0}}", 3, "closes nothing")]
    [InlineData(MessageSyntax.DotNet, "{0,900000}", 0, "at most 999")]
    [InlineData(MessageSyntax.DotNet, "{0:N900000000}", 0, "at most 999")]
    [InlineData(MessageSyntax.Icu, "{n, pluriel, other {x}}", 4, "'pluriel' at character 5 is no argument type")]
    [InlineData(MessageSyntax.Icu, "a {n, plural, one {x} autre {y}}", 2, "no 'other' branch")]
    [InlineData(MessageSyntax.Icu, "{n, plural, other {x}", 21, "ends where it needs '}'")]
    public void A_malformed_message_says_where_and_why(MessageSyntax syntax, string text, int position, string reason)
    {
        Assert.False(Message.TryParse(text, syntax, out _, out var error));
        Assert.Equal(position, error.Position);
        Assert.Contains(reason, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Throws<MessageFormatException>(() => Message.Parse(string.Concat(Enumerable.Repeat("{a,select,other{", 50_000))));

    [Fact]
    public void Any_text_in_any_dialect_gives_parts_that_cover_it_or_a_located_error()
    {
        var pieces = Gen.OneOf(
            "{", "}", "{{", "}}", "{'", "'", "%", "(", ")", "$t(", "@:", "@.", "|", " ", "0", "a", "s", ",", ":", "*", "$", ".", "-", "#",
            "<PRI", ">", "{n,plural,", "other{", "\0");
        foreach (var text in Seeded.Samples(pieces.Array[0, 10], 8000).Select(parts => string.Concat(parts)))
        {
            foreach (var syntax in Enum.GetValues<MessageSyntax>().Append(Message.DetectSyntax(text)).Distinct())
            {
                if (!Message.TryParse(text, syntax, out var message, out var error))
                {
                    Assert.InRange(error.Position, 0, text.Length);
                    continue;
                }

                var stretches = message.Parts.Select(part => part.Start..part.End).Distinct();
                Assert.Equal(text, string.Concat(stretches.Select(stretch => text[stretch])));
                Assert.NotEmpty(message.Variants);
            }
        }
    }
}
