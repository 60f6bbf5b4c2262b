namespace Koine.Extraction;

/// <summary>How a source file is read.</summary>
public enum SourceKind
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>As C#.</summary>
    CSharp,

    /// <summary>As a Razor view, page or component.</summary>
    Razor,

    /// <summary>As HTML, with its scripts, any Django or Jinja tags, and without server code in <c>&lt;% %&gt;</c>.</summary>
    Html,

    /// <summary>As HTML whose <c>&lt;% %&gt;</c> blocks are C#.</summary>
    Aspx,

    /// <summary>As JavaScript, which may hold JSX.</summary>
    JavaScript,

    /// <summary>As TypeScript without JSX.</summary>
    TypeScript,

    /// <summary>As TypeScript with JSX.</summary>
    Tsx,

    /// <summary>As a Vue single-file component.</summary>
    Vue,

    /// <summary>As Python.</summary>
    Python,

    /// <summary>As a Django or Jinja template of anything but HTML.</summary>
    Template,

    /// <summary>As a list of messages: one a line, or a JSON array.</summary>
    List,
}
