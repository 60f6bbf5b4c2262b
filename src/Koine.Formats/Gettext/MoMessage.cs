namespace Koine.Formats.Gettext;

/// <summary>A message as an MO file holds it.</summary>
/// <param name="Id">Any context and an EOT, the msgid, and for a plural a NUL and the msgid_plural.</param>
/// <param name="Translation">The forms, apart by NULs.</param>
/// <param name="IsCFormat">Whether the texts are C format strings, in which macros such as PRIu64 depend on the system.</param>
internal sealed record MoMessage(string Id, string Translation, bool IsCFormat = false)
{
    public const uint Magic = 0x950412DE;
    public const char ContextEnd = '\u0004';

    /// <summary>Stands in place of a macro's number after the last piece of a system-dependent string.</summary>
    public const uint LastPiece = uint.MaxValue;
}
