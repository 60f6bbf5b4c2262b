namespace Koine;

/// <summary>Relates the numbered forms of a gettext catalog to CLDR's categories, by the numbers that each selects.</summary>
/// <remarks>
/// Position says nothing: Latvian catalogs put the form for zero last, and many headers follow an older CLDR. Every form gets a
/// category of its own, even one that the language lacks, so that naming the forms never loses one.
/// </remarks>
public sealed class PluralFormMap
{
    private const int CategoryCount = (int)PluralCategory.Other + 1;
    private const int Unnamed = -1;

    private readonly PluralRules _rules;

    // _shared[form][category] counts the sample numbers that select both.
    private readonly int[][] _shared;
    private readonly int[] _categoryOfForm;
    private readonly PluralForms _forms;

    internal PluralFormMap(PluralForms forms, PluralRules rules)
    {
        _forms = forms;
        _rules = rules;
        _shared = new int[forms.Count][];
        _categoryOfForm = new int[forms.Count];
        for (var form = 0; form < forms.Count; form++)
        {
            _shared[form] = new int[CategoryCount];
            _categoryOfForm[form] = Unnamed;
        }

        for (var number = 0; number <= 1_000_000; number = number < 200 ? number + 1 : NextRoundNumber(number))
        {
            _shared[forms.Select(number)][(int)rules.Select(number)]++;
        }

        NameByOverlap();
        NameTheRest();
    }

    /// <summary>How many forms there are.</summary>
    public int Count => _categoryOfForm.Length;

    /// <summary>The category that names a form. No two forms have the same.</summary>
    public PluralCategory CategoryOf(int form) => (PluralCategory)_categoryOfForm[form];

    /// <summary>
    /// The form that serves a category: the one it names, or else the one that most of its numbers select (French "many" is served by
    /// the plural), or else the general form.
    /// </summary>
    public int FormOf(PluralCategory category)
    {
        var best = FormNamed(category);
        if (best != Unnamed)
        {
            return best;
        }

        best = FormNamed(PluralCategory.Other) is var general and not Unnamed ? general : _forms.Select(100);
        for (var form = 0; form < Count; form++)
        {
            best = _shared[form][(int)category] > _shared[best][(int)category] ? form : best;
        }

        return best;
    }

    private static int NextRoundNumber(int number) => number < 1000 ? 1000 : number * 10;

    private int FormNamed(PluralCategory category) => Array.IndexOf(_categoryOfForm, (int)category);

    private void NameByOverlap()
    {
        if (Count == 1)
        {
            _categoryOfForm[0] = (int)PluralCategory.Other;
        }

        while (true)
        {
            var (bestForm, bestCategory, bestOverlap) = (Unnamed, Unnamed, 0.0);
            for (var form = 0; form < Count; form++)
            {
                for (var category = 0; category < CategoryCount; category++)
                {
                    var isFree = _categoryOfForm[form] == Unnamed && FormNamed((PluralCategory)category) == Unnamed;
                    if (isFree && Overlap(form, category) > bestOverlap)
                    {
                        (bestForm, bestCategory, bestOverlap) = (form, category, Overlap(form, category));
                    }
                }
            }

            if (bestForm == Unnamed)
            {
                return;
            }

            _categoryOfForm[bestForm] = bestCategory;
        }
    }

    // Of the numbers that select the form or the category, the share that selects both.
    private double Overlap(int form, int category)
    {
        var either = SampleCount(form);
        for (var other = 0; other < Count; other++)
        {
            either += other == form ? 0 : _shared[other][category];
        }

        return either == 0 ? 0 : (double)_shared[form][category] / either;
    }

    private int SampleCount(int form)
    {
        var count = 0;
        foreach (var shared in _shared[form])
        {
            count += shared;
        }

        return count;
    }

    private void NameTheRest()
    {
        for (var form = 0; form < Count; form++)
        {
            if (_categoryOfForm[form] == Unnamed)
            {
                _categoryOfForm[form] = (int)LikelyNames(form).First(category => FormNamed(category) == Unnamed);
            }
        }
    }

    private IEnumerable<PluralCategory> LikelyNames(int form)
    {
        if (SampleCount(form) == 0)
        {
            // Some tools add a form for fractions, which gettext itself never selects.
            foreach (var rule in _rules.Rules.Where(rule => !rule.SelectsIntegers))
            {
                yield return rule.Category;
            }
        }
        else if (_forms.Select(1) == form)
        {
            yield return PluralCategory.One;
        }
        else if (_forms.Select(3) == form)
        {
            yield return PluralCategory.Few;
        }
        else if (_forms.Select(2) == form)
        {
            yield return PluralCategory.Two;
        }
        else if (_forms.Select(0) == form)
        {
            yield return PluralCategory.Zero;
        }

        for (var category = PluralCategory.Other; category >= PluralCategory.Zero; category--)
        {
            yield return category;
        }
    }
}
