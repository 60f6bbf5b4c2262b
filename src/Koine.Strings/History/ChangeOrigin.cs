namespace Koine.Strings;

/// <summary>The route by which a change came.</summary>
public enum ChangeOrigin
{
    /// <summary>The editor, or a call that names the key.</summary>
    Edit = 0,

    /// <summary>An imported file.</summary>
    Import = 1,

    /// <summary>An application's code: a default text, a msgid, or a report of a missing key.</summary>
    Code = 2,

    /// <summary>The undoing of an earlier change.</summary>
    Revert = 3,
}
