using System.Globalization;
using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace Koine.Benchmarks.Localizer;

/// <summary>Names the generated RESX files.</summary>
public sealed class Texts;

/// <summary>The same calls on the same RESX files, through ASP.NET Core's localizer and through Koine's.</summary>
[MemoryDiagnoser]
public class Lookups
{
    private const int KeyCount = 1000;

    private IStringLocalizer _resx = null!;
    private IStringLocalizer _koine = null!;
    private string[] _keys = [];

    public enum Scenario
    {
        Translated,
        FromParent,
        FromDefault,
        Unknown,
        WithArgument,
    }

    [ParamsAllValues]
    public Scenario Lookup { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _resx = Create(new ServiceCollection().AddLogging().AddLocalization());
        _koine = Create(new ServiceCollection().AddKoineLocalization());
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("de");

        // Copies in a shuffled order, so that no comparison is won by reference and no look-up by the one before it.
        var suffix = Lookup == Scenario.Unknown ? "?" : "";
        _keys = [.. _resx.GetAllStrings().Select(text => new string((text.Name + suffix).AsSpan())).Order(StringComparer.Ordinal)];
        new Random(1).Shuffle(_keys);
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(Lookup switch
        {
            Scenario.FromParent => "de-AT",
            Scenario.FromDefault => "fr",
            _ => "de",
        });

        // Koine gets copies of its own to remember, as it would from a first request.
        if (_keys.Length != KeyCount
            || !Array.TrueForAll(_keys, key => Read(_resx, key).Value == Read(_koine, new string(key.AsSpan())).Value))
        {
            throw new InvalidOperationException("The two localizers do not give the same texts, so their times cannot be compared.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = KeyCount)]
    public LocalizedString? Resx() => ReadAll(_resx);

    [Benchmark(OperationsPerInvoke = KeyCount)]
    public LocalizedString? Koine() => ReadAll(_koine);

    private static IStringLocalizer Create(IServiceCollection services) =>
        services.BuildServiceProvider().GetRequiredService<IStringLocalizer<Texts>>();

    private LocalizedString Read(IStringLocalizer localizer, string key) =>
        Lookup == Scenario.WithArgument ? localizer[key, 42] : localizer[key];

    private LocalizedString? ReadAll(IStringLocalizer localizer)
    {
        LocalizedString? last = null;
        foreach (var key in _keys)
        {
            last = Read(localizer, key);
        }

        return last;
    }
}
