namespace Koine;

/// <summary>What a <see cref="Diagnostic"/> is about.</summary>
public enum DiagnosticKind
{
    /// <summary>The file breaks the rules of its format.</summary>
    Syntax,

    /// <summary>The bytes are not text in the encoding that the file declares or implies.</summary>
    Encoding,

    /// <summary>A file, a text or the nesting exceeds the <see cref="Limits"/>.</summary>
    Limit,

    /// <summary>The file cannot be opened or replaced.</summary>
    FileAccess,

    /// <summary>The format is unknown, or cannot do what was asked.</summary>
    Unsupported,

    /// <summary>The file can be understood in more than one way.</summary>
    Ambiguous,

    /// <summary>A key occurs twice in one file.</summary>
    DuplicateKey,

    /// <summary>Two different keys would take the same place in the output.</summary>
    KeyClash,

    /// <summary>The plural forms, or the rule that numbers them, do not fit.</summary>
    PluralForms,

    /// <summary>The output format has no place for something that the catalog holds.</summary>
    Dropped,
}
