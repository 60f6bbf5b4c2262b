namespace Koine.Extraction;

/// <summary>Keeps the comments of a file that are meant for translators, and gives each to the message that follows it.</summary>
internal sealed class TranslatorComments(FileScan scan)
{
    private const string Silencer = "koine-ignore";

    private readonly List<Note> _notes = [];
    private readonly HashSet<int> _silencedLines = [];

    public bool IsSilenced(int line) => _silencedLines.Contains(line);

    public void Add(int start, int end, ReadOnlySpan<char> text, bool isForTranslators)
    {
        if (text.Contains(Silencer, StringComparison.Ordinal))
        {
            // After code, the comment is about its own line. Alone, it is about the next.
            var line = scan.SpanAt(end).Line;
            var before = scan.Text.AsSpan(0, Math.Min(start, scan.Text.Length)).TrimEnd(" \t{");
            _silencedLines.UnionWith(before is [] or [.., '\n'] ? [line, line + 1] : [line]);
            return;
        }

        // The lines of a comment after the one with the tag belong to it too.
        var note = _notes is [.., var last] && Continues(last, start) ? last : null;
        while (!text.IsEmpty)
        {
            var length = text.IndexOf('\n') is >= 0 and var lineEnd ? lineEnd + 1 : text.Length;
            var words = text[..length].Trim().TrimStart('*').TrimStart();
            text = text[length..];
            if (note is null && (isForTranslators || HasTag(words)))
            {
                note = new Note { Start = start };
                _notes.Add(note);
            }

            if (!words.IsEmpty)
            {
                note?.Lines.Add(words.ToString());
            }
        }

        note?.End = end;
    }

    /// <summary>Adds notes to messages that are in the order of the file.</summary>
    public void Attach(List<FoundMessage> messages)
    {
        _notes.Sort((left, right) => left.Start - right.Start);
        var next = 0;
        for (var index = 0; index < messages.Count && _notes.Count > 0; index++)
        {
            var message = messages[index];
            while (next < _notes.Count && _notes[next].End <= message.KeyStart)
            {
                next++;
            }

            if (next > 0 && _notes[next - 1] is var note && IsJustBefore(note, message))
            {
                messages[index] = message with { Notes = [.. note.Lines, .. message.Notes] };
            }
        }
    }

    private bool HasTag(ReadOnlySpan<char> words)
    {
        var tags = scan.Settings.Options.CommentTags;
        for (var index = 0; index < tags.Count; index++)
        {
            if (words.StartsWith(tags[index], StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private bool Continues(Note note, int start) =>
        note.End <= start
            && start <= scan.Text.Length
            && scan.Text.AsSpan(note.End..start) is var gap
            && gap.IsWhiteSpace()
            && gap.Count('\n') < 2;

    // Inside the call, on its line, or with no other line of code between.
    private bool IsJustBefore(Note note, FoundMessage message)
    {
        var callStart = Math.Min(message.CallStart, scan.Text.Length);
        if (note.End >= callStart)
        {
            return true;
        }

        var gap = scan.Text.AsSpan(note.End..callStart).TrimStart('}').TrimStart();
        return !gap.Contains('\n');
    }

    private sealed class Note
    {
        public int Start { get; init; }

        public int End { get; set; }

        public List<string> Lines { get; } = [];
    }
}
