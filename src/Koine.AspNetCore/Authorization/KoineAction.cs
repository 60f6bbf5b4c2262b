namespace Koine.AspNetCore;

/// <summary>What someone may do. No action implies another: whoever grants them lists each.</summary>
public enum KoineAction
{
    /// <summary>See keys, texts, history, exports and the bundles of a private project.</summary>
    Read,

    /// <summary>Report keys that an application did not find.</summary>
    ReportMissing,

    /// <summary>Write and import translations in a language.</summary>
    Translate,

    /// <summary>Approve translations in a language.</summary>
    Review,

    /// <summary>Create, change and delete keys and source texts, undo whole imports, and make releases.</summary>
    Develop,

    /// <summary>Create, configure and delete projects; with no project named, manage the whole installation.</summary>
    Administer,
}
