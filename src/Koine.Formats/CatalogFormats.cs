using Koine.Formats.AngularGettext;
using Koine.Formats.Gettext;
using Koine.Formats.Json;
using Koine.Formats.Resx;
using Koine.Formats.Tables;
using Koine.Formats.Trees;
using Koine.Formats.Xliff;
using Koine.Formats.Yaml;

namespace Koine.Formats;

/// <summary>The formats that Koine reads and writes.</summary>
public static class CatalogFormats
{
    private static readonly Lock Registering = new();

    /// <summary>GNU gettext's PO.</summary>
    public static ICatalogFormat Po { get; } = new PoFormat(isTemplate: false);

    /// <summary>A gettext template. The texts of a monolingual catalog become its source texts.</summary>
    public static ICatalogFormat Pot { get; } = new PoFormat(isTemplate: true);

    /// <summary>GNU gettext's compiled MO.</summary>
    public static ICatalogFormat Mo { get; } = new MoFormat();

    /// <summary>JSON, nested or flat as its keys are. i18next's plural suffixes are recognized.</summary>
    public static ICatalogFormat Json { get; } = new JsonFormat("json");

    /// <summary>JSON that is written with dotted keys in one object.</summary>
    public static ICatalogFormat FlatJson { get; } = new JsonFormat("json-flat", layout: KeyLayout.Flat);

    /// <summary>JSON that is written with dotted keys split into nested objects.</summary>
    public static ICatalogFormat NestedJson { get; } = new JsonFormat("json-nested", layout: KeyLayout.Nested);

    /// <summary>JSON in which every plural suffix of i18next, old or new, marks a plural form.</summary>
    public static ICatalogFormat I18Next { get; } = new JsonFormat("i18next", PluralDialect.Suffixes);

    /// <summary>JSON in which pipes separate plural forms.</summary>
    public static ICatalogFormat VueI18n { get; } = new JsonFormat("vue-i18n", PluralDialect.Pipes);

    /// <summary>JSON of ICU messages. Plural forms are written as one message over <c>count</c>.</summary>
    public static ICatalogFormat Icu { get; } = new JsonFormat("icu", PluralDialect.Icu);

    /// <summary>A JavaScript module whose default export is the JSON.</summary>
    public static ICatalogFormat EsModule { get; } = new JsonFormat("es-module", isModule: true);

    /// <summary>angular-gettext's <c>translations.js</c>, or its JSON for a file named <c>.json</c>.</summary>
    public static ICatalogFormat AngularGettext { get; } = new AngularGettextFormat();

    /// <summary>YAML, as Rails, Symfony and JavaScript libraries use it.</summary>
    public static ICatalogFormat Yaml { get; } = new YamlFormat();

    /// <summary>.NET's RESX.</summary>
    public static ICatalogFormat Resx { get; } = new ResxFormat();

    /// <summary>XLIFF, written in the version that a catalog came from, or else 1.2.</summary>
    public static ICatalogFormat Xliff { get; } = new XliffFormat("xliff");

    /// <summary>XLIFF, written as version 1.2.</summary>
    public static ICatalogFormat Xliff1 { get; } = new XliffFormat("xliff1.2", "1.2");

    /// <summary>XLIFF, written as version 2.0.</summary>
    public static ICatalogFormat Xliff2 { get; } = new XliffFormat("xliff2.0", "2.0");

    /// <summary>A table with a column for each language, written with commas.</summary>
    public static ICatalogFormat Csv { get; } = new CsvFormat(usesTabs: false);

    /// <summary>A table with a column for each language, written with tabs.</summary>
    public static ICatalogFormat Tsv { get; } = new CsvFormat(usesTabs: true);

    /// <summary>Every format. Of those that share an extension, the first is its default.</summary>
    public static IReadOnlyList<ICatalogFormat> All
    {
        get
        {
            RegisterOnDemand?.Invoke();
            return Registered;
        }
    }

    /// <summary>Registers formats whose assemblies are not worth loading until the others fail to answer.</summary>
    internal static Action? RegisterOnDemand { get; set; }

    private static IReadOnlyList<ICatalogFormat> Registered { get; set; } = new[]
    {
        Po, Pot, Mo, Json, FlatJson, NestedJson, I18Next, VueI18n, Icu, EsModule, AngularGettext, Yaml, Resx,
        Xliff, Xliff1, Xliff2, Csv, Tsv,
    };

    internal static string Names => string.Join(", ", All.Select(format => format.Name));

    /// <summary>Adds a format for the whole process, such as XLSX from Koine.Workbooks. Adding it again does nothing.</summary>
    /// <exception cref="ArgumentException">Another format has that name.</exception>
    public static void Register(ICatalogFormat format)
    {
        ArgumentNullException.ThrowIfNull(format);
        lock (Registering)
        {
            var formats = new List<ICatalogFormat>(Registered);
            var known = formats.Find(other => other.Name.Equals(format.Name, StringComparison.OrdinalIgnoreCase));
            if (known is null)
            {
                formats.Add(format);
                Registered = formats.ToArray();
            }
            else if (known != format)
            {
                throw new ArgumentException($"There is a format named '{format.Name}' already. Give this one another name.", nameof(format));
            }
        }
    }

    /// <summary>Finds a format by its name or by an extension without the dot, in any letter case.</summary>
    public static ICatalogFormat? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        foreach (var format in Registered)
        {
            if (format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return format;
            }
        }

        return name.ToUpperInvariant() switch
        {
            "XLIFF1" or "XLIFF12" or "XLIFF-1.2" => Xliff1,
            "XLIFF2" or "XLIFF20" or "XLIFF-2.0" or "XLF2" => Xliff2,
            "FLAT" or "FLAT-JSON" => FlatJson,
            "NESTED" or "NESTED-JSON" => NestedJson,
            "ESM" => EsModule,
            _ => FromFileName("." + name),
        };
    }

    /// <summary>Like <see cref="Find"/>, but an unknown name is an error that lists the known ones.</summary>
    /// <exception cref="CatalogException">There is no such format.</exception>
    public static ICatalogFormat Get(string name) =>
        Find(name) ?? throw new CatalogException(DiagnosticKind.Unsupported, $"There is no format '{name}'. Use one of: {Names}.");

    /// <summary>The default format for a file's extension; null if Koine knows none.</summary>
    public static ICatalogFormat? FromFileName(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var extension = Path.GetExtension(path);
        return WithExtension(Registered, extension) ?? WithExtension(All, extension);
    }

    /// <summary>Tells a file's format from its name, or else from its content.</summary>
    /// <exception cref="CatalogException">Neither tells.</exception>
    public static ICatalogFormat Detect(CatalogInput input, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return FormatDetector.Detect(input, options ?? ReadOptions.Default) ?? throw new CatalogException(
            DiagnosticKind.Unsupported,
            $"Neither the name nor the content tells the file's format. Name one of these: {Names}.",
            input.Name);
    }

    private static ICatalogFormat? WithExtension(IReadOnlyList<ICatalogFormat> formats, string extension)
    {
        foreach (var format in formats)
        {
            foreach (var known in format.Extensions)
            {
                if (known.Equals(extension, StringComparison.OrdinalIgnoreCase))
                {
                    return format;
                }
            }
        }

        return null;
    }
}
