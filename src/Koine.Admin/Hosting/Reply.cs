using System.Text.Json;
using System.Text.Json.Serialization;

namespace Koine.Admin.Hosting;

/// <summary>The answer to every request that a script makes. <c>http.js</c> describes the same shape.</summary>
internal sealed record Reply : IResult
{
    /// <summary>The editor's own options, since the host's must not change what the scripts receive.</summary>
    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    [JsonIgnore]
    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>What to tell the user.</summary>
    public string? Message { get; init; }

    /// <summary>Markup to show.</summary>
    public string? Html { get; init; }

    /// <summary>The address to go to next.</summary>
    public string? Go { get; init; }

    public object? Data { get; init; }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = Status;
        return httpContext.Response.WriteAsJsonAsync(this, Json, httpContext.RequestAborted);
    }
}
