namespace Koine.Extraction;

/// <summary>Finds the calls that look up messages in a script, or in an expression of a template.</summary>
internal sealed class ScriptCalls(FileScan scan, TokenList tokens)
{
    private static readonly FoundMessage Keyed = new("") { IsKeyed = true };

    public TranslatorBindings Bindings { get; } = new(tokens);

    public void FindAll()
    {
        var keywords = scan.Settings.ScriptKeywords;
        if (tokens.Region.Text.Contains("withTranslation", StringComparison.Ordinal))
        {
            Bindings.AddWrappers();
        }

        for (var name = 0; name < tokens.Count; name++)
        {
            var opening = tokens.Is(name + 1, "?.") ? name + 2 : name + 1;
            if (tokens.KindOf(name) != TokenKind.Name || !tokens.Is(opening, '(') || IsDefinition(name, opening))
            {
                continue;
            }

            if (!TokenCalls.TryKeyword(scan, tokens, name, opening, keywords, KeywordCalls.ScriptFlag)
                && scan.Settings.Options.UsesDefaultKeywords)
            {
                ReadLibraryCall(name, opening);
            }
        }
    }

    // function t(key) {…}, a method t(key) {…}, or a signature t(key: string).
    private bool IsDefinition(int name, int opening) =>
        tokens.KindOf(opening + 1) == TokenKind.Name
        && (tokens.Is(name - 1, "function")
            || (tokens.Is(tokens.Skip(opening), '{') && !tokens.IsMember(name))
            || tokens.Is(opening + 2, ':')
            || (tokens.Is(opening + 2, '?') && tokens.Is(opening + 3, ':')));

    private void ReadLibraryCall(int name, int opening)
    {
        switch (tokens.TextOf(name))
        {
            case "$translate":
            case "instant" or "get" or "stream" when IsTranslateService(tokens.ReceiverOf(name)):
                ReadTranslateCall(name, opening);
                break;
            case "$filter" when tokens.ValueOf(opening + 1) == "translate" && tokens.Is(tokens.Skip(opening), '('):
                ReadTranslateCall(name, tokens.Skip(opening));
                break;
            case "useTranslation" or "useTranslations" or "getFixedT":
                Bindings.Add(name, opening);
                break;
            case "t" or "$t" or "tc" or "$tc":
            case var other when !tokens.IsMember(name) && Bindings.Find(other, tokens.OffsetOf(name)) is not null:
                ReadT(name, opening);
                break;
        }
    }

    // translate, $translate, _translateService, ngxTranslate; but not translatedTitles, which is a map.
    private static bool IsTranslateService(ReadOnlySpan<char> receiver) =>
        receiver.EndsWith("translate", StringComparison.OrdinalIgnoreCase)
        || receiver.EndsWith("translateService", StringComparison.OrdinalIgnoreCase)
        || receiver.EndsWith("translationService", StringComparison.OrdinalIgnoreCase)
        || receiver.EndsWith("translateSvc", StringComparison.OrdinalIgnoreCase);

    private void ReadTranslateCall(int name, int opening)
    {
        if (tokens.Items(opening) is [var key, ..] arguments)
        {
            // $translate(key, values, interpolation, defaultText)
            var defaultText = tokens.Is(name, "$translate") ? Expressions.Constant(tokens, arguments.ElementAtOrDefault(3)) : null;
            var message = Keyed with { DefaultText = defaultText, CallStart = tokens.OffsetOf(name) };
            scan.Use(Expressions.Evaluate(tokens, key), tokens.OffsetOf(key.Start), message);
        }
    }

    // t(key), t(key, defaultText), t(key, options) and t(key, defaultText, options).
    private void ReadT(int name, int opening)
    {
        if (tokens.Items(opening) is not [var key, .. var rest])
        {
            return;
        }

        var isVue = tokens.TextOf(name) is "$t" or "$tc" or "tc" || scan.File.Kind == SourceKind.Vue;
        var receiver = tokens.ReceiverOf(name);
        var isGlobal = receiver.Contains("i18n", StringComparison.OrdinalIgnoreCase);
        var binding = isGlobal ? null : Bindings.Find(tokens.TextOf(name), tokens.OffsetOf(name));
        var options = rest.Find(argument => tokens.Is(argument.Start, '{'));
        var defaultText = rest is [var second, ..] ? Expressions.Constant(tokens, second) : null;

        List<Value>? Option(string option) =>
            Expressions.Property(tokens, options, option) is { } value ? Expressions.Evaluate(tokens, value) : null;

        // vue-i18n takes a locale where i18next takes a default text, and keeps all plural forms under one key.
        var isLocale = isVue && defaultText is [>= 'a' and <= 'z', _] or [>= 'a' and <= 'z', _, '-', ..];
        var lookup = new I18NextLookup(scan, Option)
        {
            Binding = binding,
            DefaultText = isLocale ? null : defaultText,
            HasPluralKeys = !isVue,
            CallStart = tokens.OffsetOf(name),

            // Any object may have a method of that name.
            IsQuiet = tokens.Is(name, "t") && tokens.IsMember(name) && !isGlobal && receiver is not ("this" or "props"),
        };
        var keys = tokens.Is(tokens.Skip(key.Start), "=>") ? [ReadSelector(key)] : Expressions.Evaluate(tokens, key);
        lookup.Use(keys, tokens.OffsetOf(key.Start), areFallbacks: tokens.Is(key.Start, '['));
    }

    // i18next's t($ => $.menu['sign-in']).
    private Value ReadSelector(TokenRange selector)
    {
        var steps = new List<string>();
        var index = tokens.Skip(selector.Start) + 2;
        while (index < selector.End)
        {
            var isName = tokens.Is(index, '.');
            if ((isName ? tokens.TextOf(index + 1).ToString() : tokens.ValueOf(index + 1)) is not { } step
                || !(isName || tokens.Is(index + 2, ']')))
            {
                return new Value(string.Concat(steps.Select(known => known + ".")), IsWhole: false);
            }

            steps.Add(step);
            index += isName ? 2 : 3;
        }

        return steps.Count == 0 ? Value.Unknown : new Value(string.Join('.', steps));
    }
}
