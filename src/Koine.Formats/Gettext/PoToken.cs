namespace Koine.Formats.Gettext;

/// <summary>The words of a PO file.</summary>
internal enum PoToken
{
    End,
    Comment,
    String,
    Domain,
    Context,
    Id,
    IdPlural,
    Translation,

    /// <summary><c>msgstr[n]</c>.</summary>
    Form,
}
