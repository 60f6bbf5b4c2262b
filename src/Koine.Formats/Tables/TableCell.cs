namespace Koine.Formats.Tables;

/// <summary>A cell's text, and where it stands in a text file, quotes included.</summary>
internal sealed record TableCell(string Text, int Start = 0, int End = 0);
