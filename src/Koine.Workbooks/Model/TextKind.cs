namespace Koine.Workbooks.Model;

internal enum TextKind : byte
{
    Cell,
    SheetName,

    /// <summary>A string in a formula.</summary>
    Literal,

    /// <summary>An item of a validation list that is typed into the rule.</summary>
    ListItem,

    /// <summary>A copy of a cell's text that a filter or a pivot cache holds.</summary>
    Copy,
    Comment,
    PromptTitle,
    Prompt,
    ErrorMessage,
    Link,
    Drawing,

    /// <summary>What a screen reader says of a table.</summary>
    Description,
    Header,

    /// <summary>A caption of a pivot table, a slicer or a timeline.</summary>
    PivotCaption,
}
