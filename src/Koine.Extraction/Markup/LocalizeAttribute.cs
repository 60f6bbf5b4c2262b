namespace Koine.Extraction;

/// <summary>Reads the elements of a Razor view that Koine's <c>localize</c> tag helper translates.</summary>
internal static class LocalizeAttribute
{
    public static void Read(FileScan scan, Region region, MarkupElement element)
    {
        if (scan.File.Kind != SourceKind.Razor || element.Find("localize") is null)
        {
            return;
        }

        element.IsTranslated = true;
        var content = ElementContent.Collapse(region.Text[element.ContentStart..element.ContentEnd].Replace('\r', ' '));
        var key = element.Find("localize-key")?.Value;
        var message = new FoundMessage("")
        {
            Context = element.Find("localize-context")?.Value,
            Plural = element.Find("localize-plural")?.Value,
            IsPlural = element.Find("localize-count") is not null,
            DefaultText = key is null || content == "" || content.Contains(Region.Blank) ? null : content,
        };

        // Where Razor code stood, the text has blanks, and the key is known only at run time.
        var isComputed = $"{key ?? content}{message.Context}{message.Plural}".Contains(Region.Blank);
        scan.Use([isComputed ? Value.Unknown : new Value(key ?? content)], region.Offset + element.Start, message);
    }
}
