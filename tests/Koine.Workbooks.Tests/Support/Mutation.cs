using System.Text.RegularExpressions;
using CsCheck;

namespace Koine.Workbooks.Tests;

/// <summary>One random change to a text. Most keep XML well-formed, so that they reach the code behind the XML reader.</summary>
public sealed partial record Mutation(int Kind, int Position, int Other, string Value)
{
    private static readonly string[] Values =
    [
        "", "0", "1", "-1", "2", "99999999999", "2147483647", "A0", "A1", "XFD1048576", "B9:A1", "A:A", "1:1", "A1:XFD1048576", "'", "[",
        "]", "#", "!", "(", ")", ",", "{", "}", "@", ":", "$", "&quot;", "&amp;", "&amp;1", "_x0000_", "_xD800_", "😀", " ", "\n",
        "s", "str", "e", "b", "d", "inlineStr", "shared", "array", "list", "Summary", "Yes", "North", "Sales[]", "Sales[[#All],[",
        "Summary!", "Data!", "../..",
    ];

    public static Gen<Mutation> Any { get; } = Gen.Select(
        Gen.Int[0, 9],
        Gen.Int[0, 99_999],
        Gen.Int[0, 99_999],
        Pick.From(Values),
        (kind, position, other, value) => new Mutation(kind, position, other, value));

    public string ApplyToXml(string xml) => Kind switch
    {
        0 or 1 => Replace(xml, Contents(), _ => Value),
        2 => Replace(xml, Contents(), _ => Another(xml, Contents())),
        3 or 4 => Replace(xml, Contents(), content => content.Insert(Other % (content.Length + 1), Value)),
        5 => Replace(xml, Attributes(), _ => ""),
        6 => Replace(xml, Elements(), _ => ""),
        7 => Replace(xml, Elements(), element => element + Another(xml, Elements())),
        8 => Replace(xml, Elements(), element => element + element),
        _ => ApplyToText(xml),
    };

    public string ApplyToText(string text)
    {
        var start = Position % (text.Length + 1);
        var other = Other % (text.Length + 1);
        var inserted = Kind % 3 == 0 ? text.Substring(other, Math.Min(12, text.Length - other)) : System.Net.WebUtility.HtmlDecode(Value);
        return text.Remove(start, Math.Min(Kind / 3, text.Length - start)).Insert(start, inserted);
    }

    private string Replace(string xml, Regex pattern, Func<string, string> change) =>
        pattern.Matches(xml) is { Count: > 0 } found && found[Position % found.Count] is var place && place.Groups[1] is var group
            ? xml.Remove(group.Index, group.Length).Insert(group.Index, change(group.Value))
            : xml;

    private string Another(string xml, Regex pattern)
    {
        var found = pattern.Matches(xml);
        return found[Other % found.Count].Groups[1].Value;
    }

    [GeneratedRegex("""((?<==")[^"]*|(?<=>)[^<>]+(?=</))""")]
    private static partial Regex Contents();

    [GeneratedRegex("""(\s[\w:]+="[^"]*")""")]
    private static partial Regex Attributes();

    [GeneratedRegex(@"(?=(<[\w:]+[^<>]*/>|<([\w:]+)[\s>].*?</\2>))", RegexOptions.Singleline)]
    private static partial Regex Elements();
}
