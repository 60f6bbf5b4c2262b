namespace Koine.Extraction;

/// <summary>One place where code looks up a message.</summary>
/// <param name="Key">What is looked up: the source text itself, or a key such as <c>menu.open</c>.</param>
public sealed record FoundMessage(string Key)
{
    /// <summary>The path of the file.</summary>
    public string File { get; init; } = "";

    /// <summary>Where the key stands.</summary>
    public FileSpan Span { get; init; }

    /// <summary>What tells equal keys apart: gettext's msgctxt, or i18next's <c>context</c>.</summary>
    public string? Context { get; init; }

    /// <summary>The i18next namespace, if code names one.</summary>
    public string? Namespace { get; init; }

    /// <summary>The source text that code gives beside a key.</summary>
    public string? DefaultText { get; init; }

    /// <summary>The source text's plural, if code gives one.</summary>
    public string? Plural { get; init; }

    /// <summary>Whether the message depends on a number.</summary>
    public bool IsPlural { get => field || Plural is not null; init; }

    /// <summary>What developers wrote for translators.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A gettext flag such as <c>python-format</c>.</summary>
    internal string? Flag { get; init; }

    /// <summary>Whether dots in the key lead into nested objects.</summary>
    internal bool IsKeyed { get; init; }

    /// <inheritdoc cref="Keyword.IsAnnotation" />
    internal bool IsAnnotation { get; init; }

    /// <summary>Whether another key is tried if this one is missing.</summary>
    internal bool IsOptional { get; init; }

    /// <summary>The offset where the call begins.</summary>
    internal int CallStart { get; init; }

    internal int KeyStart { get; init; }
}
