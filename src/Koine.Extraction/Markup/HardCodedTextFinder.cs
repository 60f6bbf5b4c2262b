using System.Text;

namespace Koine.Extraction;

/// <summary>Finds text that users see and no library translates. Elements must be checked before what is inside them.</summary>
internal sealed class HardCodedTextFinder(FileScan scan, Region region)
{
    public void CheckElement(MarkupElement element)
    {
        var isInExempt = element.Parent?.IsExempt ?? false;
        var isMarked = element.Find("translate")?.Value == "no" || HasClass(element, "notranslate");
        element.IsExempt = isInExempt
            || isMarked
            || element.IsTranslated
            || HoldsNoProse(element)
            || element.Attributes.Exists(ReplacesContent);
        foreach (var attribute in element.Attributes)
        {
            // A component may look its attribute up itself.
            scan.Evidence!.AddLiteral(attribute.Value);
            if (!isInExempt && !isMarked && IsShown(element, attribute.Name) && !IsTranslatedElsewhere(element, attribute.Name))
            {
                Add(attribute.Value, region.Offset + attribute.Start, attribute.Name);
            }
        }
    }

    public void CheckText(MarkupText text)
    {
        if (text.Parent?.IsExempt != true)
        {
            var written = region.Text.AsSpan(text.Start..text.End);
            Add(text.Text, region.Offset + text.End - written.TrimStart($" \t\n{Region.Blank}").Length, attribute: null);
        }
    }

    /// <summary>Checks the literals that an expression shows, in the content of an element or in an attribute.</summary>
    public void CheckExpression(TokenList tokens, TokenRange code, MarkupElement? element, string? attribute)
    {
        // [attr.title], :title, v-bind:title and ng-attr-title all set "title".
        var name = attribute?.Trim('[', ']').Replace("ng-attr-", "", StringComparison.Ordinal).Split('.', ':')[^1];
        var isShown = name is null
            ? element?.IsExempt != true
            : element is not null && element.Parent?.IsExempt != true && (name is "v-text" or "ng-bind" || IsShown(element, name));
        foreach (var index in isShown ? Expressions.ShownStrings(tokens, code) : [])
        {
            Add(tokens.ValueOf(index)!, tokens.OffsetOf(index), name);
        }
    }

    private static bool HasClass(MarkupElement element, string part) =>
        (element.Find("class") ?? element.Find("className"))?.Value.Contains(part, StringComparison.Ordinal) ?? false;

    // Icon fonts draw a picture for a word such as "delete".
    private static bool HoldsNoProse(MarkupElement element) =>
        element.Name is "code" or "pre" or "kbd" or "samp" or "var" or "style" or "math" or "Icon"
        || element.Name.EndsWith("-icon", StringComparison.Ordinal)
        || HasClass(element, "material-icons")
        || HasClass(element, "material-symbols");

    private static bool ReplacesContent(MarkupAttribute attribute) =>
        attribute.Name is "i18n" or "data-i18n" or "ng-bind" or "ng-bind-html" or "v-text" or "v-html" or "v-pre";

    private static bool IsShown(MarkupElement element, string attribute) =>
        attribute is "alt" or "title" or "placeholder" or "aria-label"
        || (attribute == "value" && element.Name == "input" && element.Find("type")?.Value is "submit" or "button" or "reset");

    private static bool IsTranslatedElsewhere(MarkupElement element, string attribute) =>
        (element.Find($"translate-attr-{attribute}") ?? element.Find($"i18n-{attribute}")) is not null
        || (element.Find("translate-attr") ?? element.Find("data-i18n"))?.Value.Contains(attribute, StringComparison.Ordinal) == true;

    // Two letters in a row, or one of a script in which that is a word; and no address.
    private static bool IsProse(string word)
    {
        for (var index = 0; index < word.Length; index++)
        {
            if (char.IsLetter(word[index]) && (word[index] >= '\u2E80' || (index > 0 && char.IsLetter(word[index - 1]))))
            {
                return !word.Contains("://", StringComparison.Ordinal) && !word.Contains('@');
            }
        }

        return false;
    }

    /// <summary>The text without <c>{{ values }}</c>, and without Angular's <c>@if (…) {</c> and its like.</summary>
    private static string WithoutCode(string text)
    {
        var rest = new StringBuilder(text);
        foreach (var place in Enumerable.Reverse(Interpolations.Find(text, 0, text.Length)))
        {
            rest.Remove(place.Start - 2, place.End + 4 - place.Start).Insert(place.Start - 2, ' ');
        }

        return ControlFlow.Remove(rest.Replace(Region.Blank, ' ').ToString());
    }

    private void Add(string text, int offset, string? attribute)
    {
        if (text.AsSpan().IsWhiteSpace())
        {
            return;
        }

        var prose = ElementContent.Collapse(WithoutCode(text));
        if (prose.Split(' ').Any(IsProse))
        {
            scan.Evidence!.HardCodedTexts.Add(new(prose, scan.SpanAt(offset), attribute));
        }
    }
}
