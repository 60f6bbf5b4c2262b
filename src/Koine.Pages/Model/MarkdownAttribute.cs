namespace Koine.Pages;

/// <summary>Marks a field as rich text. The headless API gives it as sanitized HTML, and search sees its words alone.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class MarkdownAttribute : Attribute;
