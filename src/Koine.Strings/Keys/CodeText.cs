namespace Koine.Strings;

/// <summary>A key as an application's code names it.</summary>
/// <param name="Namespace">The namespace; empty for the default one.</param>
/// <param name="Key">The key. A flat key finds a nested one of the same name.</param>
/// <param name="Text">The source text that the code gives, if any.</param>
internal sealed record CodeText(string Namespace, MessageKey Key, UnitText? Text = null)
{
    /// <summary>For a default that is a translation, such as one from a satellite assembly, its language; otherwise null.</summary>
    public Language? Language { get; init; }
}
