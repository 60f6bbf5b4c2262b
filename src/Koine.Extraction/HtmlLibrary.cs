namespace Koine.Extraction;

/// <summary>The library behind <c>translate</c> in HTML. Each makes another key from the content of an element.</summary>
public enum HtmlLibrary
{
    /// <summary>angular-gettext: the inner HTML as a browser gives it, trimmed.</summary>
    AngularGettext,

    /// <summary>angular-translate: the text without tags, trimmed, with a space for each line break.</summary>
    AngularTranslate,

    /// <summary>ngx-translate: each of the element's own text nodes, trimmed.</summary>
    NgxTranslate,
}
