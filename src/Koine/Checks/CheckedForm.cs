namespace Koine.Checks;

/// <summary>The text of a message, or one of its plural forms, with the source text that it translates.</summary>
public sealed class CheckedForm
{
    internal CheckedForm(AnalyzedText own, AnalyzedText? original)
    {
        Own = own;
        Original = original;
    }

    /// <summary>The text.</summary>
    public string Text => Own.Text;

    /// <summary>The source text, in the nearest plural form; null if there is none, or if this is the source language.</summary>
    public string? Source => Original?.Text;

    /// <summary>The plural category; null if the message has a single text.</summary>
    public PluralCategory? Category => Own.Category;

    internal AnalyzedText Own { get; }

    internal AnalyzedText? Original { get; }

    /// <summary>How a sentence about this text begins.</summary>
    internal string Subject =>
        Category is { } category ? $"The form '{category.ToKeyword()}'" : Original is null ? "The text" : "The translation";
}
