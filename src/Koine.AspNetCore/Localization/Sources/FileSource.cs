using System.Threading.Channels;
using Koine.Formats;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.FileProviders.Physical;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;

namespace Koine.AspNetCore.Localization;

/// <summary>The catalog files in a folder, read again when they change. A file that breaks keeps the text it last had.</summary>
internal sealed class FileSource : TextSource
{
    // An editor's save or a deployment is several events; they are read as one.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(150);

    private readonly string _folder;
    private readonly bool _reloads;
    private readonly Language _defaultLanguage;
    private readonly ILogger _logger;
    private Dictionary<string, ReadFile> _files = [];

    public FileSource(string folder, bool reloads, Language defaultLanguage, ILogger logger)
    {
        _folder = folder;
        _reloads = reloads;
        _defaultLanguage = defaultLanguage;
        _logger = logger;
        CatalogFolder.Require(folder);
        Load();
    }

    public override async Task RunAsync(CancellationToken stopping)
    {
        try
        {
            await (_reloads ? WatchAsync(stopping) : Task.CompletedTask);
        }
        catch (IOException error)
        {
            // Linux allows each user only so many watchers, which is no reason to stop the application.
            _logger.WatchingFailed(_folder, error.Message);
        }
    }

    private async Task WatchAsync(CancellationToken stopping)
    {
        // Hidden names are watched too: Kubernetes updates a mounted folder by swapping the link "..data".
        using var files = new PhysicalFileProvider(_folder, ExclusionFilters.None);
        var changes = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
        using var watching = ChangeToken.OnChange(() => files.Watch("**/*"), () => changes.Writer.TryWrite(true));

        // The first round finds what changed before the watching began.
        do
        {
            await Task.Delay(SettlingTime, stopping);
            changes.Reader.TryRead(out _);
            Load();
        }
        while (await changes.Reader.WaitToReadAsync(stopping));
    }

    private void Load()
    {
        Dictionary<string, ReadFile> files;
        try
        {
            files = CatalogFolder.List(_folder).ToDictionary(path => path, Read);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _logger.FileUnreadable($"{_folder}: {error.Message}");
            return;
        }

        if (files.Count != _files.Count || files.Any(file => !ReferenceEquals(file.Value, _files.GetValueOrDefault(file.Key))))
        {
            _files = files;
            Publish(BuildTable());
            _logger.TextLoaded(_folder);
        }
    }

    private ReadFile Read(string path)
    {
        var previous = _files.GetValueOrDefault(path);
        ReadOnlyMemory<byte> content = default;
        try
        {
            var input = CatalogFile.Open(Path.Combine(_folder, path));
            content = input.Content;
            return previous is not null && previous.Content.Span.SequenceEqual(content.Span)
                ? previous
                : new ReadFile(content, CatalogFolder.Read(_folder, path, content, _defaultLanguage));
        }
        catch (CatalogException error)
        {
            _logger.FileUnreadable(error.Message);
            return new ReadFile(content, previous?.Catalogs ?? []);
        }
    }

    private TextTable BuildTable()
    {
        var table = new TextTable();
        var catalogs = _files.Values.SelectMany(file => file.Catalogs).ToList();
        foreach (var (name, language, catalog, isResx) in catalogs)
        {
            var origin = language == _defaultLanguage ? TextOrigin.Code : TextOrigin.Translation;
            table.Open(name, language).AddTranslations(catalog.Entries, language, origin, keepsEmpty: isResx);
        }

        // After the translations, because a catalog of the default language may reword its source texts.
        foreach (var (name, _, catalog, _) in catalogs)
        {
            table.Open(name, _defaultLanguage).AddSources(catalog.Entries, _defaultLanguage, TextOrigin.EditedSource);
        }

        return table;
    }

    private sealed record ReadFile(ReadOnlyMemory<byte> Content, IReadOnlyList<FolderCatalog> Catalogs);
}
