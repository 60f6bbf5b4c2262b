using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>The part of an XLIFF file that has one target language.</summary>
/// <param name="Files">Its <c>file</c> elements.</param>
/// <param name="Catalog">Its messages.</param>
/// <param name="OwnLanguage">The language that the file or its path names, whatever the options say.</param>
internal sealed record XliffSection(List<XmlNode> Files, Catalog Catalog, Language? OwnLanguage)
{
    public OrderedDictionary<MessageKey, List<XliffUnit>> Units { get; } = [];

    /// <summary>The units that an earlier one with the same id hides.</summary>
    public List<XliffUnit> Duplicates { get; } = [];

    /// <summary>The units that no entry can stand for, and that are never changed.</summary>
    public List<XliffUnit> Unread { get; } = [];
}
