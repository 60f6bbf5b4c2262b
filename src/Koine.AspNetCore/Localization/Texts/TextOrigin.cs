namespace Koine.AspNetCore.Localization;

/// <summary>Who can have written a text, which decides how much of its markup is believed.</summary>
internal enum TextOrigin
{
    /// <summary>A translation that arrived as data.</summary>
    Translation,

    /// <summary>A text in the default language that can be edited without a deployment.</summary>
    EditedSource,

    /// <summary>A key, a compiled resource, or a default-language file that ships with the application.</summary>
    Code,
}
