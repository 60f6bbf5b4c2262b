namespace Koine.Strings;

/// <summary>What a <see cref="StringChange"/> changed.</summary>
public enum ChangeKind
{
    /// <summary>A text or its state.</summary>
    Text = 0,

    /// <summary>A key was created, or brought back.</summary>
    KeyCreated = 1,

    /// <summary>A key's name, namespace, description, tags or limit.</summary>
    KeyChanged = 2,

    /// <summary>A key was deleted.</summary>
    KeyDeleted = 3,

    /// <summary>The project's settings.</summary>
    Settings = 4,

    /// <summary>Which release is the current one.</summary>
    Release = 5,

    /// <summary>What an imported file holds besides text: its header, its numbers and Booleans.</summary>
    File = 6,

    /// <summary>The project was deleted.</summary>
    ProjectDeleted = 7,

    /// <summary>The project was brought back.</summary>
    ProjectRestored = 8,
}
