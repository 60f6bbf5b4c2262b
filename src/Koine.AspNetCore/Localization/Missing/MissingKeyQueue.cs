using System.Threading.Channels;

namespace Koine.AspNetCore.Localization;

/// <summary>Carries missing keys from lookups, which must not wait, to a store.</summary>
internal sealed class MissingKeyQueue
{
    private const int Capacity = 1000;
    private const int MaxKeyLength = 1000;

    // A page asks for its keys within moments, and they make one write.
    private static readonly TimeSpan GatheringTime = TimeSpan.FromMilliseconds(200);

    private readonly Channel<MissingKey> _keys =
        Channel.CreateBounded<MissingKey>(new BoundedChannelOptions(Capacity) { FullMode = BoundedChannelFullMode.DropWrite });

    public void Add(MissingKey key)
    {
        if (key.Name.Length is > 0 and <= MaxKeyLength)
        {
            _keys.Writer.TryWrite(key);
        }
    }

    /// <summary>Waits for keys. Each goes to its owner's namespace if the project has that, and otherwise to the default one.</summary>
    public async Task<List<MissingKeyReport>> TakeAsync(TextSource source, CancellationToken stopping)
    {
        await _keys.Reader.WaitToReadAsync(stopping);
        await Task.Delay(GatheringTime, stopping);
        var reports = new List<MissingKeyReport>();
        while (_keys.Reader.TryRead(out var key))
        {
            var name = key.Scope.Namespaces.FirstOrDefault(source.Table.HasNamespace) ?? "";
            reports.Add(new MissingKeyReport(key.Name, name, key.Context, key.Source, key.SourcePlural));
        }

        return [.. reports.DistinctBy(report => (report.Namespace, report.Key, report.Context))];
    }
}
