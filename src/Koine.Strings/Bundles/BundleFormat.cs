namespace Koine.Strings;

/// <summary>The shapes of JSON in which a <see cref="Bundle"/> can be written.</summary>
public enum BundleFormat
{
    /// <summary>Nested, and with plurals spelled, as in the imported files. Plurals from elsewhere are spelled as for i18next.</summary>
    AsImported,

    /// <summary>One object with dotted names.</summary>
    Flat,

    /// <summary>Plurals as <c>key_one</c> and <c>key_other</c>.</summary>
    I18Next,

    /// <summary>Plurals as <c>one | other</c>.</summary>
    VueI18n,

    /// <summary>Plurals as ICU messages over the argument <c>count</c>.</summary>
    Icu,

    /// <summary>What angular-gettext's <c>loadRemote</c> reads.</summary>
    AngularGettext,
}
