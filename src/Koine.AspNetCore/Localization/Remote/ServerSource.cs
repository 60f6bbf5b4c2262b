using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>A project of a Koine server. Only an answer that reads as a whole project replaces the text in memory and on disk.</summary>
internal sealed class ServerSource : TextSource, IDisposable
{
    private readonly ServerSourceOptions _options;
    private readonly Uri _published;
    private readonly Uri _missingKeys;
    private readonly HttpClient _client;
    private readonly LastGoodCopy _copy;
    private readonly Outage _outage;
    private readonly ILogger _logger;
    private readonly MissingKeyQueue _missing = new();
    private EntityTagHeaderValue? _tag;

    public ServerSource(Uri server, string project, ServerSourceOptions options, SourceContext context)
    {
        var root = server.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped).TrimEnd('/');
        var name = Uri.EscapeDataString(project);
        _options = options;
        _logger = context.Logger;
        _published = new Uri($"{root}/bundles/{name}{(options.Release is null ? "" : $"/releases/{options.Release}")}/snapshot");
        _missingKeys = new Uri($"{root}/api/v1/projects/{name}/missing-keys/batch");
        _outage = new Outage(_published.AbsoluteUri, _logger);
        _copy = new LastGoodCopy(options.CopyFolder is null ? null : context.PathOf(options.CopyFolder), _published, _logger);
        _client = CreateClient(options);
        if (_copy.Load() is { } table)
        {
            Publish(table);
        }
    }

    public override Task StartAsync(CancellationToken cancellationToken) => FetchAsync(cancellationToken);

    public override Task RunAsync(CancellationToken stopping) => Task.WhenAll(PollAsync(stopping), CollectAsync(stopping));

    public override void ReportMissing(MissingKey key)
    {
        // Before the text has been seen once, every key would count as missing.
        if (_options.CollectMissing && Table != TextTable.Empty)
        {
            _missing.Add(key);
        }
    }

    public void Dispose() => _client.Dispose();

    private static HttpClient CreateClient(ServerSourceOptions options)
    {
        var handler = options.Handler ?? new SocketsHttpHandler
        {
            AutomaticDecompression = DecompressionMethods.All,

            // So that a server which moves to another address is found again.
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        };
        var client = new HttpClient(handler, disposeHandler: options.Handler is null)
        {
            Timeout = options.Timeout,
            MaxResponseContentBufferSize = Math.Min(Limits.Default.MaxUnpackedSize, int.MaxValue),
        };
        if (!string.IsNullOrWhiteSpace(options.Token))
        {
            client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", options.Token.Trim());
        }

        return client;
    }

    private static void RequireSuccess(HttpResponseMessage response)
    {
        if (!response.IsSuccessStatusCode)
        {
            var remedy = response.StatusCode switch
            {
                HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden => " Check the token and its role.",
                HttpStatusCode.NotFound => " Check the address, the project's name and the release.",
                _ => "",
            };
            throw new HttpRequestException($"The server answered with status {(int)response.StatusCode}.{remedy}");
        }
    }

    // A time-out shows as a cancellation that nobody asked for.
    private static bool IsFailure(Exception error, CancellationToken cancellationToken) =>
        error is HttpRequestException or IOException or InvalidDataException or InvalidOperationException
        || (error is OperationCanceledException && !cancellationToken.IsCancellationRequested);

    private async Task PollAsync(CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(_options.PollInterval);

        // A numbered release never changes.
        while ((_options.Release is null or ReleaseName.Current || _tag is null) && await timer.WaitForNextTickAsync(stopping))
        {
            await FetchAsync(stopping);
        }
    }

    private async Task FetchAsync(CancellationToken cancellationToken)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, _published);
        if (_tag is not null)
        {
            request.Headers.IfNoneMatch.Add(_tag);
        }

        try
        {
            using var response = await _client.SendAsync(request, cancellationToken);
            if (response.StatusCode != HttpStatusCode.NotModified)
            {
                RequireSuccess(response);
                var content = await response.Content.ReadAsByteArrayAsync(cancellationToken);
                var table = ProjectSnapshot.Read(content);
                _copy.Save(content);
                _tag = response.Headers.ETag;
                Publish(table);
                _logger.TextLoaded(_published.AbsoluteUri);
            }

            _outage.End();
        }
        catch (Exception error) when (IsFailure(error, cancellationToken))
        {
            _outage.Begin(error.Message);
        }
    }

    private async Task CollectAsync(CancellationToken stopping)
    {
        while (_options.CollectMissing)
        {
            var texts = await _missing.TakeAsync(this, stopping);
            try
            {
                using var response = await _client.PostAsJsonAsync(_missingKeys, texts, stopping);
                RequireSuccess(response);
            }
            catch (Exception error) when (IsFailure(error, stopping))
            {
                _logger.CollectingFailed(texts.Count, _missingKeys.AbsoluteUri, error.Message);
            }
        }
    }
}
