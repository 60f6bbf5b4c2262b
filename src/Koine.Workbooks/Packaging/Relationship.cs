using System.Xml.Linq;

namespace Koine.Workbooks.Packaging;

/// <summary>A link from one part to another.</summary>
/// <param name="Id">What the linking part calls it.</param>
/// <param name="Kind">The last step of its type, such as <c>worksheet</c>, which strict and transitional files mostly share.</param>
/// <param name="Part">The path of the linked part; null for a web address, a place in the workbook or a part that is missing.</param>
/// <param name="Element">The link as the file has it.</param>
internal sealed record Relationship(string? Id, string Kind, string? Part, XElement Element);
