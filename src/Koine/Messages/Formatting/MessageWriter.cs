using System.Globalization;
using System.Runtime.CompilerServices;

namespace Koine.Messages;

/// <summary>Formats one message once.</summary>
internal ref struct MessageWriter(MessageFormatter formatter, MessageSyntax syntax, MessageArguments arguments, Span<char> buffer)
{
    private readonly MessageArguments _arguments = arguments;

    // What string interpolation itself uses: it starts on the stack, grows from a pool, and formats numbers in place.
    private DefaultInterpolatedStringHandler _output = new(0, 0, formatter.Culture, buffer);

    public string Write(MessagePart[] parts)
    {
        Append(parts, count: 0);
        return _output.ToStringAndClear();
    }

    private static MessagePart[]? FindBranch(ChoicePart choice, string selector)
    {
        for (var index = 0; index < choice.Branches.Length; index++)
        {
            if (choice.Placeholder.Selectors[index] == selector)
            {
                return choice.Branches[index];
            }
        }

        return null;
    }

    // As JavaScript's String(value), which is how ICU messages show a value without a type, and how select compares.
    private static string ToInvariantText(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private void Append(MessagePart[] parts, decimal count)
    {
        foreach (var part in parts)
        {
            switch (part)
            {
                case TextPart text:
                    _output.AppendLiteral(text.Value);
                    break;
                case PoundPart:
                    AppendArgument(NumberText.Format(count, NumberStyle.Default, formatter.Culture));
                    break;
                case ArgumentPart { Placeholder.Kind: PlaceholderKind.Reference } reference:
                    throw new MessageFormatException(
                        $"The message includes '{reference.Placeholder.Name}', which a formatter cannot look up. Write the text out.",
                        reference.Start);
                case ArgumentPart argument:
                    AppendChecked(argument, _arguments.Get(argument));
                    break;
            }
        }
    }

    private void AppendChecked(ArgumentPart argument, object? value)
    {
        try
        {
            AppendValue(argument, value);
        }
        catch (Exception error) when (error is (FormatException and not MessageFormatException) or OverflowException)
        {
            throw new MessageFormatException(
                $"'{argument.Placeholder.Name}' at character {argument.Start + 1} cannot be formatted. {error.Message}",
                argument.Start);
        }
    }

    private void AppendValue(ArgumentPart argument, object? value)
    {
        var (kind, format) = (argument.Placeholder.Kind, argument.Placeholder.Format);
        switch (kind)
        {
            case PlaceholderKind.Value when syntax is MessageSyntax.DoubleBrace && format == "number":
                AppendArgument(NumberText.Format(value, NumberStyle.Default, formatter.Culture));
                break;
            case PlaceholderKind.Value when syntax is MessageSyntax.Icu or MessageSyntax.DoubleBrace:
                AppendArgument(ToInvariantText(value));
                break;
            case PlaceholderKind.Value when formatter.EncodeArgument is null:
                _output.AppendFormatted(value, argument.Width, format);
                break;
            case PlaceholderKind.Value:
                var plain = new DefaultInterpolatedStringHandler(0, 1, formatter.Culture);
                plain.AppendFormatted(value, argument.Width, format);
                AppendArgument(plain.ToStringAndClear());
                break;
            case PlaceholderKind.Number:
                AppendArgument(NumberText.Format(value, NumberStyle.Parse(format), formatter.Culture));
                break;
            case PlaceholderKind.Date or PlaceholderKind.Time:
                AppendArgument(DateText.Format(value, format, kind == PlaceholderKind.Time, formatter.Culture));
                break;
            case PlaceholderKind.Select:
                var select = (ChoicePart)argument;
                Append(FindBranch(select, ToInvariantText(value)) ?? FindBranch(select, "other")!, count: 0);
                break;
            default:
                AppendPlural((ChoicePart)argument, NumberText.ToDecimal(value));
                break;
        }
    }

    private void AppendPlural(ChoicePart plural, decimal number)
    {
        var language = formatter.Language;
        var rules = plural.Placeholder.Kind == PlaceholderKind.Ordinal ? PluralRules.Ordinal(language) : PluralRules.Cardinal(language);

        // The form must fit the number as # shows it: 1.0m and 1.0004 both read "1".
        var shown = NumberText.Round(number - plural.Offset, NumberStyle.Default);
        var exact = decimal.IsInteger(number) ? FindBranch(plural, string.Create(CultureInfo.InvariantCulture, $"={number:0}")) : null;
        Append(exact ?? FindBranch(plural, rules.Select(shown).ToKeyword()) ?? FindBranch(plural, "other")!, shown);
    }

    private void AppendArgument(string text) => _output.AppendLiteral(formatter.EncodeArgument?.Invoke(text) ?? text);
}
