using Koine.Formats.Xml;

namespace Koine.Formats.Xliff;

/// <summary>A developer's note, a translator's comment or a reference, and the element that it was read from.</summary>
internal sealed record XliffNote(XliffNoteKind Kind, string Text, XmlNode? Element = null);
