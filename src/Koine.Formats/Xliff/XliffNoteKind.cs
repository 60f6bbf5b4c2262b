namespace Koine.Formats.Xliff;

internal enum XliffNoteKind
{
    Note,
    Comment,
    Reference,
}
