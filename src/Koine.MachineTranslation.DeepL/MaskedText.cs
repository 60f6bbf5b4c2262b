using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Koine.MachineTranslation;

/// <summary>A text as well-formed XML, in which <c>&lt;x i="0"/&gt;</c> stands for whatever is not words.</summary>
internal sealed partial class MaskedText
{
    private readonly List<string> _hidden = [];

    public MaskedText(string text)
    {
        var xml = new StringBuilder();
        foreach (var piece in TextPieces.Of(text))
        {
            xml.Append(piece.IsCode ? Hide(piece.Text) : Special().Replace(piece.Text, match => Escape(match.Value)));
        }

        Xml = xml.ToString();
    }

    public string Xml { get; }

    /// <summary>Turns a translation of <see cref="Xml"/> back into text. An element that it never had stays, to be rejected.</summary>
    public string Restore(string xml) => ElementOrEntity().Replace(xml, match =>
    {
        if (!match.Groups[1].Success)
        {
            return WebUtility.HtmlDecode(match.Value);
        }

        return _hidden.ElementAtOrDefault(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)) ?? match.Value;
    });

    // XML cannot hold most control characters, and turns a carriage return into a line feed.
    [GeneratedRegex(@"[&<>\x00-\x08\x0B-\x1F\uFFFE\uFFFF]")]
    private static partial Regex Special();

    [GeneratedRegex("""<x i="([0-9]{1,6})" ?(?:/>|></x>)|&#?\w+;""")]
    private static partial Regex ElementOrEntity();

    private string Escape(string character) => character switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        _ => Hide(character),
    };

    private string Hide(string code)
    {
        _hidden.Add(code);
        return $"<x i=\"{_hidden.Count - 1}\"/>";
    }
}
