using System.Text.RegularExpressions;

namespace Koine.Checks;

/// <summary>A regular expression from the user's settings.</summary>
internal sealed class UserPattern
{
    private readonly Regex _regex;
    private volatile bool _hasTimedOut;

    /// <exception cref="ArgumentException">The pattern is malformed.</exception>
    public UserPattern(string pattern, Limits limits, bool ignoreCase = false, bool matchesWhole = false)
    {
        Text = pattern;
        var options = RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        try
        {
            _regex = new Regex(pattern, options, limits.RegexTimeout);
            _regex = matchesWhole ? new Regex($@"\A(?:{pattern})\z", options, limits.RegexTimeout) : _regex;
        }
        catch (RegexParseException error)
        {
            throw new ArgumentException($"{error.Message} Correct the regular expression.", error);
        }
    }

    public string Text { get; }

    /// <summary>What to report when <see cref="Match"/> gives up.</summary>
    public Fault Timeout =>
        new($"The pattern {Text} took too long on this text. Simplify it; nested repetition such as (a+)+ is the usual cause.");

    /// <summary>The first match; null if the time ran out.</summary>
    public Match? Match(string text)
    {
        try
        {
            return (_hasTimedOut ? Impatient : _regex).Match(text);
        }
        catch (RegexMatchTimeoutException)
        {
            _hasTimedOut = true;
            return null;
        }
    }

    // A pattern that has run out of time once gets less, or a large catalog would take hours to refuse.
    private Regex Impatient => field ??= new Regex(_regex.ToString(), _regex.Options, _regex.MatchTimeout / 40);
}
