using System.Reflection;
using System.Resources;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Koine.AspNetCore.Localization;

/// <summary>Names the text of types and views. Being the framework's factory, it finds RESX files where they always were.</summary>
internal sealed class TextScopes(IOptions<LocalizationOptions> options, Language defaultLanguage)
    : ResourceManagerStringLocalizerFactory(options, NullLoggerFactory.Instance)
{
    private const string UsualFolder = "Resources";

    private readonly string _resourcesPath = options.Value.ResourcesPath ?? "";

    public TextScope Of(Type type) =>
        Build(type.Assembly, type.FullName ?? type.Name, GetResourcePrefix(type.GetTypeInfo()), type.Name);

    public TextScope Of(string baseName, string location) =>
        Build(Assembly.Load(new AssemblyName(location)), baseName, GetResourcePrefix(baseName, location), simpleName: null);

    /// <summary>The namespace of compiled resources: their name without the root namespace and the folder of resources.</summary>
    public string NamespaceOf(Assembly assembly, string resourceName)
    {
        var folder = GetResourceLocationAttribute(assembly)?.ResourceLocation ?? (_resourcesPath.Length > 0 ? _resourcesPath : UsualFolder);
        return TrimPrefix(TrimPrefix(resourceName, RootOf(assembly)), folder.Replace('/', '.').Replace('\\', '.'));
    }

    private static string TrimPrefix(string name, string prefix) =>
        name.StartsWith(prefix + ".", StringComparison.Ordinal) ? name[(prefix.Length + 1)..] : name;

    private string RootOf(Assembly assembly) => GetRootNamespaceAttribute(assembly)?.RootNamespace ?? assembly.GetName().Name!;

    private TextScope Build(Assembly assembly, string fullName, string resourceName, string? simpleName)
    {
        string?[] namespaces = [NamespaceOf(assembly, resourceName), fullName, TrimPrefix(fullName, RootOf(assembly)), simpleName];
        var resources = new CompiledResources(new ResourceManager(resourceName, assembly), defaultLanguage);
        return new TextScope(fullName, [.. namespaces.OfType<string>().Distinct()], resources);
    }
}
