using System.Globalization;

namespace Koine.Merging;

/// <summary>Turns a template's gettext header into that of a language, with nothing left for <c>msgfmt --check</c> to object to.</summary>
internal static class NewHeader
{
    public static void Fill(CatalogHeader header, Language language)
    {
        header.IsFuzzy = false;
        header["Project-Id-Version"] = header["Project-Id-Version"] is null or "PACKAGE VERSION" ? "" : header["Project-Id-Version"];
        header["PO-Revision-Date"] = DateTime.UtcNow.ToString("yyyy-MM-dd HH:mm+0000", CultureInfo.InvariantCulture);
        header["Last-Translator"] = "";
        header["Language-Team"] = "";
        header["Language"] = language.GettextName;
        header["MIME-Version"] = "1.0";
        header["Content-Type"] = "text/plain; charset=UTF-8";
        header["Content-Transfer-Encoding"] = "8bit";
        header["Plural-Forms"] = PluralForms.For(language).ToString();
    }
}
