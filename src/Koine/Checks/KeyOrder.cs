namespace Koine.Checks;

/// <summary>The order that the rule <c>key-order</c> asks for.</summary>
public enum KeyOrder
{
    /// <summary>By name at each level, whatever the letter case.</summary>
    Alphabetical,

    /// <summary>As in the catalog of the source language.</summary>
    Source,
}
