using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Writes one entry, without its last line ending. Of an entry that the file had, each unchanged part keeps its lines.</summary>
internal sealed class PoEntryWriter(StringBuilder output, SourceText source, int width)
{
    private const int DefaultWidth = 79;

    private readonly string _newLine = source.NewLine;
    private readonly PoLineWrapper _wrapping = new(output, source.NewLine, width);
    private readonly PoLineWrapper _notWrapping = new(output, source.NewLine, width: 0);
    private bool _isUnwrapped;

    private PoLineWrapper Wrapper => _isUnwrapped ? _notWrapping : _wrapping;

    /// <param name="entry">The entry as gettext is to see it: a plural one has its numbered forms.</param>
    /// <param name="isObsolete">Whether to mark it with <c>#~</c>.</param>
    /// <param name="old">The block that held this entry in the original file.</param>
    public void Write(CatalogEntry entry, bool isObsolete, PoBlock? old)
    {
        if (old is not null && !(StartsLine(old.Start) && StartsLine(old.KeyStart) && StartsLine(old.TranslationStart)))
        {
            old = null;
        }

        _isUnwrapped = entry.HasFlags && entry.Flags.Contains("no-wrap");
        var prefix = isObsolete ? "#~ " : "";
        WriteComments(entry, isObsolete, old);
        if (old is not null && old.Entry.SourcePlural == entry.SourcePlural)
        {
            Copy(old.KeyStart, old.TranslationStart);
        }
        else
        {
            WriteKey(prefix, entry.Key.Context, entry.Key.Name, entry.SourcePlural);
        }

        if (old is not null && old.Entry.Translation == entry.Translation && Same(old.Entry.Plurals?.Forms, entry.Plurals?.Forms))
        {
            Copy(old.TranslationStart, old.End);
            return;
        }

        WriteTranslation(prefix, entry);
        output.Length -= _newLine.Length;
    }

    private static bool Same(IEnumerable<string>? left, IEnumerable<string>? right) =>
        left is null || right is null ? left == right : left.SequenceEqual(right);

    // The character after "#" that tells a line's kind: space, dot, colon, comma or bar.
    private static char KindOf(ReadOnlySpan<char> line)
    {
        line = line.TrimStart();
        return (line is ['#', '~', not '|', ..] ? line[2..].TrimStart() : line) switch
        {
            ['#', '~', '|', ..] or ['#', '|', ..] => '|',
            ['#', .. var rest] when PoComments.AreFlags(rest.TrimEnd("\r\n")) => ',',
            ['#', '.', ..] => '.',
            ['#', ':', ..] => ':',
            _ => ' ',
        };
    }

    private bool StartsLine(int offset) => offset == 0 || source.Text[offset - 1] is '\n' or '\r';

    private void Copy(int start, int end) => output.Append(source.Text, start, end - start);

    private void WriteComments(CatalogEntry entry, bool isObsolete, PoBlock? old)
    {
        var before = old?.Entry;
        var sameComments = before is not null && Same(before.Comments, entry.Comments);
        var sameNotes = before is not null && Same(before.Notes, entry.Notes);
        var sameReferences = before is not null && Same(before.References, entry.References);
        var sameFlags = before is not null && before.IsFuzzy == entry.IsFuzzy && Same(before.Flags, entry.Flags);
        var samePrevious = before is not null && before.Previous == entry.Previous;
        if (sameComments && sameNotes && sameReferences && sameFlags && samePrevious)
        {
            Copy(old!.Start, old.KeyStart);
            return;
        }

        if (!Kept(' ', sameComments, old) && entry.HasComments)
        {
            WriteLines("#", entry.Comments);
        }

        if (!Kept('.', sameNotes, old) && entry.HasNotes)
        {
            WriteLines("#.", entry.Notes);
        }

        if (!Kept(':', sameReferences, old) && entry.HasReferences)
        {
            WriteReferences(entry.References);
        }

        if (!Kept(',', sameFlags, old) && (entry.IsFuzzy || entry.HasFlags))
        {
            var flags = string.Join(", ", entry.IsFuzzy ? ["fuzzy", .. entry.Flags] : entry.Flags);
            output.Append("#, ").Append(flags.ReplaceLineEndings(" ")).Append(_newLine);
        }

        if (!Kept('|', samePrevious, old) && entry.Previous is { } previous)
        {
            WriteKey(isObsolete ? "#~| " : "#| ", previous.Context, previous.Source, previous.SourcePlural);
        }
    }

    private bool Kept(char kind, bool isUnchanged, PoBlock? old)
    {
        for (var start = old?.Start ?? 0; isUnchanged && start < old!.KeyStart; start = source.NextLineStart(start))
        {
            var line = source.Text.AsSpan(start, source.NextLineStart(start) - start);
            if (KindOf(line) == kind)
            {
                output.Append(line);
            }
        }

        return isUnchanged;
    }

    private void WriteLines(string marker, IList<string> comments)
    {
        foreach (var comment in comments)
        {
            foreach (var line in comment.Replace("\r\n", "\n").Split('\n', '\r'))
            {
                output.Append(marker).Append(line.Length > 0 ? " " : "").Append(line).Append(_newLine);
            }
        }
    }

    private void WriteReferences(IList<string> references)
    {
        var lineStart = output.Length;
        output.Append("#:");
        foreach (var reference in references)
        {
            var length = output.Length - lineStart;
            if (length > "#:".Length && length + 1 + reference.Length > (width > 0 ? width : DefaultWidth))
            {
                lineStart = output.Append(_newLine).Length;
                output.Append("#:");
            }

            output.Append(' ');
            if (reference.AsSpan().IndexOfAny(" \t\r\n") < 0)
            {
                output.Append(reference);
                continue;
            }

            var (path, line) = SourceReference.Split(reference.ReplaceLineEndings(" "));
            output.Append(PoComments.NameStart).Append(path).Append(PoComments.NameEnd).Append(line is null ? "" : ":").Append(line);
        }

        output.Append(_newLine);
    }

    private void WriteKey(string prefix, string? context, string id, string? plural)
    {
        if (context is not null)
        {
            Wrapper.Append(prefix, "msgctxt", context);
        }

        Wrapper.Append(prefix, "msgid", id);
        if (plural is not null)
        {
            Wrapper.Append(prefix, "msgid_plural", plural);
        }
    }

    private void WriteTranslation(string prefix, CatalogEntry entry)
    {
        if (entry.Plurals?.Forms is not { } forms)
        {
            Wrapper.Append(prefix, "msgstr", entry.Translation ?? "");
            return;
        }

        for (var index = 0; index < forms.Count; index++)
        {
            Wrapper.Append(prefix, $"msgstr[{index}]", forms[index]);
        }
    }
}
