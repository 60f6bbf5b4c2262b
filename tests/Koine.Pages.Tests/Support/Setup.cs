using Koine.AspNetCore;
using Microsoft.AspNetCore.Builder;

namespace Koine.Pages.Tests;

public sealed record Setup
{
    public DatabaseKind Kind { get; init; }

    /// <summary>The database of another node.</summary>
    public TestDatabase Database { get; init; }

    public Action<KoinePagesOptions> Pages { get; init; }

    public Action<RequestLanguageOptions> Languages { get; init; } = sources => sources.FromUrlPrefix().FromAcceptLanguage();

    public Action<IServiceCollection> Services { get; init; }

    public bool IsCached { get; init; }

    public bool IsPooled { get; init; }

    /// <summary>Adds to the model. Each delegate costs a model of its own, so tests share them.</summary>
    public Action<ModelBuilder> Model { get; init; }

    /// <summary>False leaves the model with the built-in types and those of <see cref="Model"/>.</summary>
    public bool HasUsualTypes { get; init; } = true;

    public LanguageSet LanguageSet { get; init; } = Web.Languages;

    public string PathBase { get; init; }

    public string WebRoot { get; init; }

    public Action<WebApplication> Map { get; init; }

    /// <summary>Another layout than the default. It comes with a schema and with names in snake case.</summary>
    public TranslationStorage? Storage { get; init; }
}
