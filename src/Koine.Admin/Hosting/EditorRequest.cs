using System.Text.Json;
using Koine.Admin.Wording;
using Koine.AspNetCore.Authorization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Koine.Admin.Hosting;

/// <summary>One request to the editor: who sends it, what it says, and which sources it may see.</summary>
internal sealed class EditorRequest(EditorLocalizer localizer, IOptions<KoineAdminOptions> options, IAntiforgery antiforgery)
{
    private readonly Dictionary<string, OpenSource> _opened = [];

    public HttpContext Http { get; private set; } = null!;

    public RequestAccess Access { get; private set; } = null!;

    public EditorLocalizer Localizer => localizer;

    public KoineAdminOptions Options => options.Value;

    /// <summary>The sources that the user may read.</summary>
    public List<IUnitSource> Sources { get; } = [];

    /// <summary>The extensions' links that the user may follow.</summary>
    public List<EditorLink> Links { get; } = [];

    public string Actor => Http.User.GetActorName();

    public CancellationToken Aborted => Http.RequestAborted;

    public string Root => field ??= Mount.RootOf(Http);

    public AntiforgeryToken AntiforgeryToken => field ??= AntiforgeryToken.Of(antiforgery.GetAndStoreTokens(Http));

    public void Begin(HttpContext http)
    {
        Http = http;
        Access = new RequestAccess(http);
    }

    /// <summary>A service that the host may not have registered.</summary>
    public TService? Find<TService>() => Http.RequestServices.GetService<TService>();

    /// <summary>A service that comes with the string store.</summary>
    public TService GetStore<TService>() => Find<TService>()
        ?? throw Refusal.NotFound(localizer["This needs the string store. The application must call {0}.", "services.AddKoineStrings(…)"]);

    /// <summary>A parameter of the address; null if it is absent or empty.</summary>
    public string? Query(string name) => Http.Request.Query[name] is [{ Length: > 0 } value, ..] ? value : null;

    /// <summary>A field of the posted form, without white space at its ends.</summary>
    public string Field(string name) => Fields(name) is [var value, ..] ? value.Trim() : "";

    public string[] Fields(string name) => Http.Request.HasFormContentType ? [.. Http.Request.Form[name].OfType<string>()] : [];

    public bool IsChecked(string name) => Field(name).Length > 0;

    public async Task<IFormCollection> ReadFormAsync()
    {
        try
        {
            return Http.Request.HasFormContentType ? await Http.Request.ReadFormAsync(Aborted) : FormCollection.Empty;
        }
        catch (InvalidDataException error)
        {
            throw Refusal.Invalid(error.Message);
        }
    }

    public async Task<TBody> ReadAsync<TBody>() =>
        await JsonSerializer.DeserializeAsync<TBody>(Http.Request.Body, Reply.Json, Aborted) ?? throw new JsonException();

    /// <summary>The address of a screen. Parameters without a value are left out.</summary>
    public string Url(string screen, params IEnumerable<(string Name, string? Value)> query)
    {
        var given = query.Where(parameter => parameter.Value is not null);
        return Root + screen + QueryString.Create(given.Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Value)));
    }

    public string AssetUrl(string name) => $"{Root}assets/{EditorAssets.Version}/{name}";

    /// <summary>Opens the source that the address names.</summary>
    public Task<OpenSource> OpenAsync() => OpenAsync(Query("source"));

    public async Task<OpenSource> OpenAsync(string? id)
    {
        var source = Sources.Find(source => source.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw Refusal.NotFound(localizer["There is no “{0}”, or you may not see it. Choose one from the overview.", id ?? ""]);
        if (!_opened.TryGetValue(source.Id, out var opened))
        {
            _opened[source.Id] = opened = await OpenSource.CreateAsync(this, source);
        }

        return opened;
    }

    public void Require(bool isAllowed)
    {
        if (!isAllowed)
        {
            throw new Refusal(StatusCodes.Status403Forbidden, localizer["You may not do this. Ask an administrator for the permission."]);
        }
    }

    /// <summary>Requires a permission for the whole installation.</summary>
    public async Task RequireAsync(KoineAction action) => Require(await Access.AllowsAsync(action, project: null));
}
