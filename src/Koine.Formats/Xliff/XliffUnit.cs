using System.Collections.ObjectModel;
using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>A translation unit of either XLIFF version: a message, or one plural form of it.</summary>
/// <param name="Key">The message's key.</param>
/// <param name="Category">The plural form that this unit holds, if any.</param>
internal sealed record XliffUnit(MessageKey Key, PluralCategory? Category)
{
    /// <summary>The namespace of the attributes that say what XLIFF has no word for.</summary>
    public const string Extension = "urn:koine:xliff:1";

    /// <summary>The flag of a message that says <c>translate="no"</c>.</summary>
    public const string NoTranslateFlag = "no-translate";

    public string Id { get; init; } = "";

    public string Source { get; init; } = "";

    public string? Target { get; init; }

    public TranslationState State { get; init; } = TranslationState.Translated;

    public IReadOnlyList<XliffNote> Notes { get; init; } = [];

    public bool IsLocked { get; init; }

    /// <summary>The extension attributes, by local name.</summary>
    public IReadOnlyDictionary<string, string> Marks { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Whether the element holds suggestions, original data or extensions.</summary>
    public bool HasExtras { get; init; }

    /// <summary>The element that the unit was read from. It has its children only after <see cref="XliffUnitReader.Reopen"/>.</summary>
    public XmlNode? Element { get; init; }

    /// <summary>Where the target's text stands, or else the source's.</summary>
    public FileSpan TextLocation { get; init; }
}
