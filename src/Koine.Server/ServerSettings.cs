using Koine.Server.Storage;
using Microsoft.Extensions.Logging;

namespace Koine.Server;

/// <summary>What <c>koine serve</c> was told.</summary>
internal sealed record ServerSettings(ServerDatabase Database)
{
    public const string DefaultUrl = "http://127.0.0.1:5646";

    /// <summary>The addresses to listen on, separated by semicolons.</summary>
    public string Urls { get; init; } = DefaultUrl;

    /// <summary>The path under which a proxy offers the server, such as <c>/translations</c>.</summary>
    public string? PathBase { get; init; }

    /// <summary>The addresses and networks whose <c>X-Forwarded-*</c> headers are believed.</summary>
    public IReadOnlyList<string> TrustedProxies { get; init; } = [];

    public bool LogsAsJson { get; init; }

    /// <summary>Takes the log in place of standard error.</summary>
    public ILoggerProvider? Log { get; init; }

    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
