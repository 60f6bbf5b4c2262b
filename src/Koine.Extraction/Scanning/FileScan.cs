using Koine.Formats.Text;

namespace Koine.Extraction;

/// <summary>Collects what is found in one file. Places are given as offsets into <see cref="Text"/>.</summary>
internal sealed class FileScan
{
    private SourceText _source;
    private TranslatorComments? _comments;

    public FileScan(SourceFile file, string text, ScanSettings settings)
    {
        File = file;
        Settings = settings;
        _source = SourceText.New(text, file.Path);
    }

    public SourceFile File { get; }

    public ScanSettings Settings { get; }

    public string Text => _source.Text;

    public List<FoundMessage> Messages { get; } = [];

    /// <summary>A computed key has the kind <see cref="DiagnosticKind.Ambiguous"/>; all else is a fault of the file.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>What only checks need; null unless they run.</summary>
    public CodeEvidence? Evidence => Settings.IsChecking ? field ??= new CodeEvidence() : null;

    /// <summary>What other files may use; null unless this is C#.</summary>
    public FileSymbols? Symbols { get; set; }

    /// <summary>Whether the file has a catalog of its own, as a Vue component may.</summary>
    public bool HasLocalMessages { get; set; }

    /// <summary>Whether bytes were replaced because they could not be decoded.</summary>
    public bool IsGarbled { get; init; }

    public FileSpan SpanAt(int offset) => _source.Span(Math.Min(offset, Text.Length), Math.Min(offset, Text.Length));

    /// <summary>Notes that code looks up each of these keys.</summary>
    /// <param name="keys">The keys.</param>
    /// <param name="offset">Where they stand.</param>
    /// <param name="message">All else that is known about them.</param>
    /// <param name="isQuiet">Whether a computed key goes without a warning.</param>
    public void Use(List<Value> keys, int offset, FoundMessage message, bool isQuiet = false)
    {
        foreach (var key in keys)
        {
            if (!key.IsWhole)
            {
                Evidence?.AddPrefix(key.Text);
                WarnOfComputedKey(offset, key.Text, isQuiet);
            }
            else if (key.Text.Length > 0 && IsSound(key.Text + message.Plural + message.Context + message.DefaultText, offset))
            {
                var callStart = message.CallStart == 0 ? offset : message.CallStart;
                Messages.Add(
                    message with { Key = key.Text, File = File.Path, Span = SpanAt(offset), KeyStart = offset, CallStart = callStart });
            }
        }
    }

    public void Use(string key, int offset, FoundMessage message) => Use([new Value(key)], offset, message);

    /// <summary>Warns that the file is malformed, unless that has been said already.</summary>
    public void WarnOfSyntax(int offset, string cause)
    {
        if (!Warnings.Exists(warning => warning.Kind == DiagnosticKind.Syntax))
        {
            Warn(DiagnosticKind.Syntax, offset, $"{cause.TrimEnd('.')}. Messages in this file may be missed until that is corrected.");
        }
    }

    /// <summary>Notes a comment, without its delimiters. It is kept if it is for translators.</summary>
    public void AddComment(int start, int end, ReadOnlySpan<char> text, bool isForTranslators = false) =>
        (_comments ??= new TranslatorComments(this)).Add(start, end, text, isForTranslators);

    /// <summary>Completes what needed the other files, puts everything in order, and lets go of the text.</summary>
    public void Finish(ProjectSymbols symbols)
    {
        Symbols?.Pending.ForEach(complete => complete(symbols));
        Symbols?.Pending.Clear();
        if (Messages.Count > 1)
        {
            var ordered = Messages.OrderBy(message => message.KeyStart).ToList();
            Messages.Clear();
            Messages.AddRange(ordered);
        }

        _comments?.Attach(Messages);
        Warnings.RemoveAll(warning => warning.Kind == DiagnosticKind.Ambiguous && IsSilenced(warning.Span.Line));
        Warnings.Sort((left, right) => (left.Span.Line, left.Span.Column).CompareTo((right.Span.Line, right.Span.Column)));
        _source = SourceText.New("");
    }

    /// <summary>Whether a comment on this line or the one before says <c>koine-ignore</c>.</summary>
    public bool IsSilenced(int line) => _comments?.IsSilenced(line) ?? false;

    private void WarnOfComputedKey(int offset, string prefix, bool isQuiet)
    {
        if (!isQuiet && Warnings.LastOrDefault()?.Span != SpanAt(offset))
        {
            var known = prefix.Length == 0 ? "" : $" after {Koine.Checks.Phrases.Quote(prefix)}";
            var remedy = "Use a literal with placeholders, or mark the possible keys where they are defined.";
            Warn(DiagnosticKind.Ambiguous, offset, $"The key is computed{known}, so it cannot be extracted. {remedy}");
        }
    }

    private bool IsSound(string text, int offset)
    {
        if (text.Length > Settings.Options.Limits.MaxTextLength)
        {
            Warn(
                DiagnosticKind.Limit,
                offset,
                $"The message is left out: it has over {Settings.Options.Limits.MaxTextLength} characters. Split it.");
            return false;
        }

        if ((IsGarbled && text.Contains('\uFFFD')) || text.Contains('\0') || HasHalfCharacter(text))
        {
            Warn(
                DiagnosticKind.Encoding,
                offset,
                "The message is left out: it has a character that no catalog can hold. Correct or remove it.");
            return false;
        }

        return true;
    }

    private static bool HasHalfCharacter(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsSurrogate(text[index]) && !char.IsSurrogatePair(text, index++))
            {
                return true;
            }
        }

        return false;
    }

    private void Warn(DiagnosticKind kind, int offset, string message) =>
        Warnings.Add(new Diagnostic(DiagnosticSeverity.Warning, kind, message, File.Path, SpanAt(offset)));
}
