using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Koine.MachineTranslation.Tests;

/// <summary>A stand-in for a translation service, on a real server on loopback. It "translates" into capital letters.</summary>
public abstract class LoopbackService : IAsyncDisposable
{
    public const string Key = "test-key";

    private readonly WebApplication _app;
    private readonly List<ServiceProvider> _providers = [];
    private int _requests;

    protected LoopbackService()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _app = builder.Build();
        _app.Run(async http =>
        {
            Interlocked.Increment(ref _requests);
            await BeforeAnswer();
            await AnswerAsync(http);
        });
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => _app.Urls.Single();

    public int Requests => _requests;

    /// <summary>Every text that was asked for.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>The statuses with which the next requests fail.</summary>
    public Queue<int> Failures { get; } = [];

    /// <summary>Changes each translation before it is sent.</summary>
    public Func<string, string> Distort { get; set; } = text => text;

    public Func<Task> BeforeAnswer { get; set; } = () => Task.CompletedTask;

    public abstract IMachineTranslator Translator(string key = Key);

    public T Get<T>(Action<MachineTranslationOptions>? configure = null)
    {
        _providers.Add(new ServiceCollection().AddKoineMachineTranslation(_ => Translator(), configure).BuildServiceProvider());
        return _providers[^1].GetRequiredService<T>();
    }

    public Task StopAsync() => _app.StopAsync();

    public async ValueTask DisposeAsync()
    {
        _providers.ForEach(provider => provider.Dispose());
        await _app.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected static Task ReplyAsync(HttpContext http, int status, object body)
    {
        http.Response.StatusCode = status;
        return http.Response.WriteAsJsonAsync(body);
    }

    protected abstract Task AnswerAsync(HttpContext http);
}
