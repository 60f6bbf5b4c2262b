using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Koine.AspNetCore.Localization;

/// <summary>The texts that a key has for a reader, the best first. One that cannot be formatted gives way to the next.</summary>
internal sealed class ResolvedText
{
    private const string MissingMark = "[MISSING] ";

    private readonly TextLibrary _library;
    private readonly string _mark;
    private LocalText? _fromCode;

    public ResolvedText(string name, LocalText[] candidates, bool isMarked, TextLibrary library)
    {
        _library = library;
        _mark = isMarked ? MissingMark : "";
        Candidates = candidates;
        Plain = new LocalizedString(name, _mark + (candidates.Length > 0 ? candidates[0].Text : name), candidates.Length == 0);
    }

    /// <summary>The answer to a call without arguments.</summary>
    public LocalizedString Plain { get; }

    public LocalText[] Candidates { get; }

    /// <summary>The same texts with only the markup that is believed.</summary>
    public ResolvedText AsHtml => field ??=
        new ResolvedText(Plain.Name, Markup.Restrict(Plain.Name, Candidates), _mark.Length > 0, _library);

    public LocalizedString Localize(in TextCall call) => new(Plain.Name, Format(call, CultureInfo.CurrentCulture), Plain.ResourceNotFound);

    /// <param name="call">The arguments.</param>
    /// <param name="culture">The culture of numbers and dates.</param>
    /// <param name="encode">Applied to each argument.</param>
    /// <param name="finish">Applied to the result, with the text that gave it.</param>
    public string Format(
        in TextCall call,
        CultureInfo culture,
        Func<string, string>? encode = null,
        Func<string, LocalText, string>? finish = null)
    {
        foreach (var text in Candidates)
        {
            if (TryFormat(text, call, culture, encode) is { } formatted)
            {
                return _mark + (finish?.Invoke(formatted, text) ?? formatted);
            }
        }

        // An unformatted text tells a reader more than a key such as "cart.total" does.
        var fromCode = FromCode(call);
        var isKeyAlone = call.Source is null && !call.HasPluralSource;
        var last = Candidates.Length > 0 && isKeyAlone && !Plain.Name.Contains('{') ? Candidates[^1] : fromCode;
        var result = (last == fromCode ? TryFormat(fromCode, call, culture, encode) : null) ?? last.Text;
        return _mark + (finish?.Invoke(result, last) ?? result);
    }

    private LocalText FromCode(in TextCall call)
    {
        var source = call.Source ?? Plain.Name;
        var text = _fromCode;
        if (text is null || text.Text != source || text.Plurals?[PluralCategory.Other] != call.SourcePlural)
        {
            _fromCode = text = LocalText.OfSource(_library.Languages.Default, TextOrigin.Code, source, call.SourcePlural);
        }

        return text;
    }

    private string? TryFormat(LocalText text, in TextCall call, CultureInfo culture, Func<string, string>? encode)
    {
        if (text.TemplateFor(call) is not { } template)
        {
            return null;
        }

        try
        {
            var message = text.Parse(template, hasNames: call.Named is not null);
            var formatter = new MessageFormatter(text.Language) { Culture = culture, EncodeArgument = encode };
            return call.Named is null ? formatter.Format(message, call.Positional) : formatter.FormatNamed(message, call.Named);
        }
        catch (MessageFormatException error)
        {
            if (text.ClaimReport())
            {
                _library.Logger.TextBroken(Plain.Name, text.Language.Tag, error.Message);
            }

            return null;
        }
    }
}
