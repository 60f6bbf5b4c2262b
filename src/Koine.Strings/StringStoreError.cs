namespace Koine.Strings;

/// <summary>The reasons for which the store refuses.</summary>
public enum StringStoreError
{
    /// <summary>There is no such project, key, change or release.</summary>
    NotFound,

    /// <summary>The request breaks a rule or a limit.</summary>
    Invalid,

    /// <summary>The request clashes with what is stored, as a name that is taken does.</summary>
    Conflict,

    /// <summary>What the request would change is no longer at the version that it names.</summary>
    VersionMismatch,

    /// <summary>The database cannot be reached, or failed.</summary>
    Unavailable,

    /// <summary>The database or backup was written by a newer release of Koine, or is of a kind that the store cannot use.</summary>
    Incompatible,
}
