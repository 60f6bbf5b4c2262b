namespace Koine;

/// <summary>A stretch of a file. Lines and columns count from 1, columns in UTF-16 code units; the default is no place at all.</summary>
/// <param name="Line">The line of the first character.</param>
/// <param name="Column">The column of the first character.</param>
/// <param name="EndLine">The line of the last character.</param>
/// <param name="EndColumn">The column just after the last character.</param>
public readonly record struct FileSpan(int Line, int Column, int EndLine, int EndColumn)
{
    /// <summary>Creates a span that is a single point.</summary>
    public FileSpan(int line, int column)
        : this(line, column, line, column)
    {
    }

    /// <summary>False for what was not read from a text file.</summary>
    public bool IsKnown => Line > 0;

    /// <summary>Returns <c>line:column</c>.</summary>
    public override string ToString() => $"{Line}:{Column}";
}
