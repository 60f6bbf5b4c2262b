using CsCheck;

namespace Koine.Tests.Messages;

/// <summary>Formats the same messages with Koine and with the real intl-messageformat.</summary>
public class IcuComparisonTests
{
    private static readonly string[] Languages = ["en", "de", "fr", "es", "pt-BR", "ru", "pl", "cs", "tr", "ja", "zh", "hi", "he", "cy"];
    private static readonly DateTimeOffset Moment = new(2024, 11, 25, 15, 7, 9, TimeSpan.Zero);

    // .NET's cultures lack these patterns. docs/messages.md lists them.
    private static readonly string[] KnownDifferences =
    [
        "bn number, percent", "bn number, ::percent .0", "es date, medium", "zh time, long",
        "cs date", "cs date, short", "cs date, medium", "cs date, ::yyyyMMdd",
    ];

    [Fact]
    public Task Plurals_and_ordinals_agree()
    {
        string[] messages =
        [
            "{n, plural, =0 {none} zero {z#} one {o#} two {t#} few {f#} many {m#} other {x#}}",
            "{n, selectordinal, zero {z#} one {o#} two {t#} few {f#} many {m#} other {x#}}",
            "{n, plural, offset:1 =1 {only {who}} one {{who} and # more} other {{who} and '#'#}}",
            "{who, select, Ada {{n, plural, one {her #} other {{who, select, other {# {n}}}}}} other {their}}",
        ];
        double[] numbers = [0, 1, 2, 3, 5, 11, 21, 22, 101, 103, 1234, 12345, 1_000_000, 0.5, 1.5, 1.0004, 2.25, -1, -2];
        return AssertSame(
            from language in Languages
            from message in messages
            from n in numbers
            where n % 1 == 0 || !message.Contains("ordinal")
            select new Case(language, message, new() { ["n"] = n, ["who"] = "Ada" }));
    }

    [Fact]
    public Task Numbers_agree()
    {
        string[] styles =
            ["", ", integer", ", percent", ", ::.00", ", ::.0#", ", ::percent .0", ", ::+! .#", ", ::scale/1000", ", ::,_ 000"];
        double[] numbers = [0, 0.256, 1.005, 2.5, -7.25, 1234.5678, 12345678.9];
        return AssertSame(
            from language in Languages.Concat(["it", "es-MX", "pt-PT", "en-IN", "sv", "bn"])
            from style in styles
            from n in numbers
            where !KnownDifferences.Contains($"{language} number{style}")
            select new Case(language, $"{{n, number{style}}}", new() { ["n"] = n }));
    }

    [Theory]
    [InlineData("en", "USD EUR GBP CHF")]
    [InlineData("de", "EUR GBP CHF")]
    [InlineData("fr", "EUR")]
    [InlineData("ja", "JPY EUR")]
    [InlineData("pt-BR", "BRL EUR")]
    public Task Currencies_agree(string language, string codes) =>
        AssertSame(codes.Split(' ').Select(code => new Case(language, $"{{n, number, ::currency/{code}}}", new() { ["n"] = -12345.678 })));

    [Fact]
    public Task Dates_and_times_agree()
    {
        string[] arguments =
        [
            "date", "date, short", "date, medium", "date, long", "date, full", "time", "time, short", "time, long",
            "date, ::yMMMM", "date, ::MMMMd", "date, ::EEEE", "date, ::MMMM", "date, ::yyyyMMdd", "time, ::Hm",
        ];
        return AssertSame(
            from language in Languages
            from argument in arguments
            where !KnownDifferences.Contains($"{language} {argument}")
            select new Case(language, $"{{date, {argument}}}", new() { ["date"] = Moment }));
    }

    [Fact]
    public Task Random_messages_are_accepted_refused_and_quoted_alike()
    {
        var pieces = Gen.OneOf(
            "a", " ", "'", "''", "#", "{", "}", "}", "<b>", ",", "{who}", "{ n }", "{n, number}", "{n,plural,", "{who, select, ",
            "{n, plural, one {", "{n, plural, offset:1 other{", "{who,select,other{", "} other {", "}}", "=2{", "other{", "ü", "\n");
        var messages = Seeded.Samples(pieces.Array[1, 8], 6000).Select(parts => string.Concat(parts));
        return AssertSame(messages.Select(message => new Case("en", message, new() { ["n"] = 2, ["who"] = "Ada" })));
    }

    [Fact]
    public Task Real_messages_agree()
    {
        var cases =
            from path in Directory.GetFiles(Corpus.PathOf("json/icu-overseerr"), "*.json")
            from pair in System.Text.Json.JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(path))
            where pair.Value.Contains('{')
            from count in new[] { 1, 3 }
            let names = System.Text.RegularExpressions.Regex.Matches(pair.Value, @"\{\s*(\w+)").Select(match => match.Groups[1].Value)
            select new Case(
                Language.Parse(Path.GetFileNameWithoutExtension(path)).Tag,
                pair.Value,
                names.Distinct().Where(name => name != "date").ToDictionary(name => name, _ => (object)count));
        return AssertSame(cases);
    }

    private static async Task AssertSame(IEnumerable<Case> source)
    {
        var cases = source.ToList();
        var expected = (await NodeClients.RunAsync("intl-messageformat", "format-icu.js", cases)).AsArray().Select(text => (string)text);
        var differences = cases.Zip(expected)
            .Where(pair => WithPlainSpaces(Format(pair.First)) != WithPlainSpaces(pair.Second))
            .Select(pair => $"{pair.First.Language} {pair.First.Message}: '{Format(pair.First)}', not '{pair.Second}'")
            .ToList();

        Assert.Contains(expected, text => text is not null);
        Assert.True(differences.Count == 0, $"{differences.Count} of {cases.Count} differ:\n{string.Join('\n', differences.Take(60))}");
    }

    // Which no-break space a pattern has depends on the CLDR versions of the system and of Node.
    private static string WithPlainSpaces(string text) => text?.Replace('\u00A0', ' ').Replace('\u202F', ' ');

    private static string Format(Case item)
    {
        try
        {
            var formatter = new MessageFormatter(Language.Parse(item.Language));
            return formatter.FormatNamed(Message.Parse(item.Message, MessageSyntax.Icu), item.Values);
        }
        catch (MessageFormatException)
        {
            return null;
        }
    }

    private sealed record Case(string Language, string Message, Dictionary<string, object> Values);
}
