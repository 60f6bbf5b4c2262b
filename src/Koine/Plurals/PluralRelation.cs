using System.Globalization;

namespace Koine;

/// <summary>One comparison in a CLDR plural rule, such as <c>i % 100 != 12..14</c>.</summary>
internal sealed class PluralRelation
{
    private readonly char _operand;
    private readonly ulong _modulus;
    private readonly bool _isNegated;
    private readonly ulong[] _lows;
    private readonly ulong[] _highs;

    public PluralRelation(string text)
    {
        var words = text.Split(' ');
        _operand = words[0][0];
        _modulus = words[1] == "%" ? ParseNumber(words[2]) : 0;
        _isNegated = words[^2] == "!=";

        var ranges = words[^1].Split(',');
        _lows = new ulong[ranges.Length];
        _highs = new ulong[ranges.Length];
        for (var index = 0; index < ranges.Length; index++)
        {
            var ends = ranges[index].Split("..");
            _lows[index] = ParseNumber(ends[0]);
            _highs[index] = ParseNumber(ends[^1]);
        }
    }

    /// <summary>False where every whole number gives the same answer, as for a test of the fraction.</summary>
    public bool DependsOnInteger => _operand is 'n' or 'i';

    public bool TestsExponent => _operand is 'e' or 'c';

    public bool Holds(in PluralOperands number)
    {
        // A range holds whole numbers only, so 1.5 is not in 1..2.
        if (_operand == 'n' && number.Fraction != 0)
        {
            return _isNegated;
        }

        var value = _modulus == 0 ? number.Get(_operand) : number.Get(_operand) % _modulus;
        for (var index = 0; index < _lows.Length; index++)
        {
            if (value >= _lows[index] && value <= _highs[index])
            {
                return !_isNegated;
            }
        }

        return _isNegated;
    }

    /// <summary>The same test of a whole number <c>n</c>, in C and fit to be an operand of <c>&amp;&amp;</c>.</summary>
    public string ToGettext()
    {
        var subject = _modulus == 0 ? "n" : $"n%{_modulus}";
        if (!_isNegated && _lows is [0, 1] && _highs is [0, 1])
        {
            return $"{subject}<=1";
        }

        var tests = new string[_lows.Length];
        for (var index = 0; index < tests.Length; index++)
        {
            tests[index] = RangeToGettext(subject, _lows[index], _highs[index]);
        }

        return _isNegated || tests.Length == 1 ? string.Join(" && ", tests) : $"({string.Join(" || ", tests)})";
    }

    private static ulong ParseNumber(string digits) => ulong.Parse(digits, CultureInfo.InvariantCulture);

    private string RangeToGettext(string subject, ulong low, ulong high)
    {
        if (low == high)
        {
            return _isNegated ? $"{subject}!={low}" : $"{subject}=={low}";
        }

        if (low == 0)
        {
            return _isNegated ? $"{subject}>{high}" : $"{subject}<={high}";
        }

        return _isNegated ? $"({subject}<{low} || {subject}>{high})" : $"{subject}>={low} && {subject}<={high}";
    }
}
