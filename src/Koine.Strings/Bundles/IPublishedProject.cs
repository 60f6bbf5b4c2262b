namespace Koine.Strings;

/// <summary>What a project publishes at one moment. It never changes, and nothing here touches the database.</summary>
public interface IPublishedProject
{
    /// <summary>The project's name.</summary>
    string Name { get; }

    /// <summary>The project's settings.</summary>
    ProjectSettings Settings { get; }

    /// <summary>The project's languages, with their fallbacks.</summary>
    LanguageSet Languages { get; }

    /// <summary>The namespaces, inherited ones included. The default namespace, the empty string, is always among them.</summary>
    IReadOnlyList<string> Namespaces { get; }

    /// <summary>The number of the release that is served as "current"; null before the first.</summary>
    int? CurrentRelease { get; }

    /// <summary>
    /// The bundle that best serves a reader of <paramref name="language"/>, in any spelling, or else the default language's.
    /// A bundle that a change did not touch is the same object before and after it.
    /// </summary>
    /// <returns>Null if there is no such namespace.</returns>
    Bundle? GetBundle(string language, string namespaceName = "");
}
