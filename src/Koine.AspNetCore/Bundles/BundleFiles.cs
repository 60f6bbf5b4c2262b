using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Koine.AspNetCore.Localization;
using Koine.Strings;
using Koine.Strings.Bundles;

namespace Koine.AspNetCore.Bundles;

/// <summary>The files that have been made of one bundle. They live as long as it does.</summary>
internal sealed class BundleFiles(Bundle bundle)
{
    // Spellings arrive in URLs, so what is compressed and kept for them must not grow with what strangers send.
    private const int MaxSpellings = 16;

    private static readonly ConditionalWeakTable<Bundle, BundleFiles> OfBundles = [];
    private static readonly ConditionalWeakTable<IPublishedProject, Lazy<BundleFile>> Snapshots = [];

    private readonly Lazy<BundleFile>[] _byFormat =
        Array.ConvertAll(Enum.GetValues<BundleFormat>(), format => new Lazy<BundleFile>(() => new(bundle.ToJson(format))));

    private readonly Lazy<byte[]> _angularStrings = new(() => BundleJson.WriteAngularStrings(bundle));
    private readonly ConcurrentDictionary<string, BundleFile> _angularBySpelling = new(StringComparer.Ordinal);

    /// <param name="bundle">The bundle.</param>
    /// <param name="format">The format.</param>
    /// <param name="requested">The language as the client spelled it. angular-gettext looks for its texts under that name.</param>
    public static BundleFile Get(Bundle bundle, BundleFormat format, string requested)
    {
        var files = OfBundles.GetValue(bundle, static key => new BundleFiles(key));
        return format == BundleFormat.AngularGettext ? files.ForAngularGettext(requested) : files._byFormat[(int)format].Value;
    }

    /// <summary>A whole project, for the localizers of other applications.</summary>
    public static BundleFile GetSnapshot(IPublishedProject project) =>
        Snapshots.GetValue(project, static key => new(() => new BundleFile(ProjectSnapshot.Write(key)))).Value;

    private BundleFile ForAngularGettext(string spelling)
    {
        if (_angularBySpelling.TryGetValue(spelling, out var file))
        {
            return file;
        }

        var json = BundleJson.UnderLanguage(spelling, _angularStrings.Value);
        return _angularBySpelling.Count < MaxSpellings
            ? _angularBySpelling.GetOrAdd(spelling, new BundleFile(json))
            : new BundleFile(json, compresses: false);
    }
}
