namespace Koine;

/// <summary>The names of the header fields that Koine reads or writes.</summary>
internal static class HeaderFields
{
    public const string ContentType = "Content-Type";
    public const string Language = "Language";
    public const string SourceLanguage = "X-Source-Language";
    public const string PluralForms = "Plural-Forms";

    /// <summary>Where a PO file made from a keyed format has its keys.</summary>
    public const string Keys = "X-Koine-Keys";

    /// <summary>The values that are not text, in a PO file made from JSON or YAML.</summary>
    public const string Literals = "X-Koine-Literals";

    /// <summary>How the JSON or YAML file spelled plurals.</summary>
    public const string Dialect = "X-Koine-Dialect";

    /// <summary>The plural forms of a JSON or YAML file that stood apart from their siblings, or in an unusual order.</summary>
    public const string Order = "X-Koine-Order";

    /// <summary>The language key that wraps a Rails YAML file.</summary>
    public const string Root = "X-Koine-Root";

    /// <summary>The version of the XLIFF file, to which its inline codes belong.</summary>
    public const string XliffVersion = "X-Koine-Xliff";

    public static bool IsTechnical(string name) =>
        name.StartsWith("X-Koine-", StringComparison.OrdinalIgnoreCase)
        || name.ToUpperInvariant()
            is "CONTENT-TYPE" or "CONTENT-TRANSFER-ENCODING" or "MIME-VERSION" or "LANGUAGE" or "X-SOURCE-LANGUAGE" or "PLURAL-FORMS";
}
