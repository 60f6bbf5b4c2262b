using System.Globalization;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Koine.Strings;
using Microsoft.Extensions.DependencyInjection;

namespace Koine.AspNetCore.Localization;

/// <summary>A project of the string store in this process, read from the store's memory.</summary>
internal sealed class StoreSource : TextSource
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private readonly string _name;
    private readonly StoreSourceOptions _options;
    private readonly CodeWriter _writer;
    private readonly IBundleCache _bundles;
    private readonly Outage _outage;
    private readonly MissingKeyQueue _missing = new();
    private readonly Channel<bool> _changes =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    // The cache keeps a bundle that a change did not touch, so an edit costs only the sheets that it concerns.
    private readonly ConditionalWeakTable<Bundle, TextSheet> _sheets = [];
    private readonly Lock _showing = new();
    private IPublishedProject? _shown;
    private bool _owesDefaults;
    private bool _hasFailed;

    public StoreSource(string name, StoreSourceOptions options, SourceContext context)
    {
        var store = context.Services.GetService<IStringStore>() ?? throw new InvalidOperationException(
            $"FromStore(\"{name}\") needs the string store. Call services.AddKoineStrings(database => database.UseSqlite(…)).");
        _name = name;
        _options = options;
        _writer = new CodeWriter(store, name, context);
        _bundles = context.Services.GetRequiredService<IBundleCache>();
        _outage = new Outage($"The project '{name}'", context.Logger);
        _owesDefaults = options.Defaults.Count > 0 || options.CollectMissing;
        _bundles.Changed += changed => _ = changed.Equals(name, StringComparison.OrdinalIgnoreCase) && _changes.Writer.TryWrite(true);
    }

    public override Task StartAsync(CancellationToken cancellationToken) => LoadAsync(cancellationToken);

    public override Task RunAsync(CancellationToken stopping) => Task.WhenAll(FollowAsync(stopping), CollectAsync(stopping));

    public override async Task CatchUpAsync(CancellationToken cancellationToken)
    {
        if (_options.Release is null && await _bundles.GetAsync(_name, cancellationToken) is { } live)
        {
            ShowLatest(live);
        }
    }

    public override void ReportMissing(MissingKey key)
    {
        // Before the text has been seen once, every key would count as missing.
        if (_options.CollectMissing && Table != TextTable.Empty)
        {
            _missing.Add(key);
        }
    }

    private static TextSheet ToSheet(Bundle bundle, LanguageSet languages)
    {
        var sheet = new TextSheet();
        foreach (var entry in PublishedTexts.OwnEntries(bundle, languages))
        {
            PublishedTexts.Add(sheet, entry, languages.Default);
        }

        return sheet;
    }

    private async Task FollowAsync(CancellationToken stopping)
    {
        while (true)
        {
            await (_hasFailed ? Task.Delay(RetryInterval, stopping) : _changes.Reader.ReadAsync(stopping).AsTask());
            await LoadAsync(stopping);
        }
    }

    private async Task CollectAsync(CancellationToken stopping)
    {
        while (_options.CollectMissing)
        {
            await _writer.ReportMissingAsync(await _missing.TakeAsync(this, stopping), stopping);
        }
    }

    private async Task LoadAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (_owesDefaults)
            {
                await _writer.ApplyDefaultsAsync(_options, cancellationToken);
                _owesDefaults = false;
            }

            var live = await _bundles.GetAsync(_name, cancellationToken);
            var project = live is null ? null : await ChooseAsync(live, cancellationToken);
            _hasFailed = false;
            if (project is null)
            {
                _outage.Begin(live is null ? "It does not exist." : $"It has no release '{_options.Release}'.");
                return;
            }

            ShowLatest(project);
            _outage.End();
        }
        catch (StringStoreException error) when (error.Error is not StringStoreError.Invalid)
        {
            _hasFailed = true;
            _outage.Begin(error.Message);
        }
    }

    private ValueTask<IPublishedProject?> ChooseAsync(IPublishedProject live, CancellationToken cancellation) => _options.Release switch
    {
        null => ValueTask.FromResult<IPublishedProject?>(live),
        ReleaseName.Current => _bundles.GetReleaseAsync(_name, live.CurrentRelease ?? 0, cancellation),
        var number => _bundles.GetReleaseAsync(_name, int.Parse(number, CultureInfo.InvariantCulture), cancellation),
    };

    // Of two threads, the one with the older text may come second.
    private void ShowLatest(IPublishedProject project)
    {
        lock (_showing)
        {
            Show(_options.Release is null ? _bundles.Find(_name) ?? project : project);
        }
    }

    private void Show(IPublishedProject project)
    {
        if (ReferenceEquals(project, _shown))
        {
            return;
        }

        if (_shown is not null && !_shown.Languages.SequenceEqual(project.Languages))
        {
            _sheets.Clear();
        }

        var table = new TextTable { Configured = project.Languages };
        foreach (var bundle in PublishedTexts.Bundles(project))
        {
            table.Open(bundle.Namespace, bundle.Language, _sheets.GetValue(bundle, _ => ToSheet(bundle, project.Languages)));
        }

        _shown = project;
        Publish(table);
    }
}
