using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Lays out a PO file. Entries that an original file has unchanged are copied from it, with the space between them.</summary>
internal sealed class PoWriter
{
    private const int GettextWidth = 79;

    private readonly StringBuilder _output;
    private readonly SourceText _source;
    private readonly List<PoBlock> _blocks;
    private readonly PoEntryWriter _entryWriter;
    private PoBlock? _lastBlock;
    private bool _isEmpty = true;

    private PoWriter(PoDocument? original, int? lineWidth)
    {
        _source = original?.Source ?? SourceText.New("");
        _blocks = original?.Blocks ?? [];
        _output = new StringBuilder(_source.Text.Length + 4096);
        _entryWriter = new PoEntryWriter(_output, _source, lineWidth ?? (IsUnwrapped(_source.Text) ? 0 : GettextWidth));
    }

    /// <param name="catalog">The catalog as gettext is to see it.</param>
    /// <param name="original">The file to stay close to.</param>
    /// <param name="lineWidth">The width for lines that are written anew.</param>
    public static string Write(Catalog catalog, PoDocument? original, int? lineWidth)
    {
        var writer = new PoWriter(original, lineWidth);
        writer.WriteAll(catalog, original?.HeaderBlock);
        return writer._output.ToString();
    }

    // A file saved with --no-wrap has long lines that could have been broken.
    private static bool IsUnwrapped(string text)
    {
        const int ClearlyTooLong = GettextWidth + 10;
        for (var rest = text.AsSpan(); rest.IndexOf('\n') is >= 0 and var length; rest = rest[(length + 1)..])
        {
            if (length > ClearlyTooLong && rest.StartsWith("msg") && rest[20..GettextWidth].Contains(' '))
            {
                return true;
            }
        }

        return false;
    }

    private void WriteAll(Catalog catalog, PoBlock? headerBlock)
    {
        var header = GettextHeader.ToEntry(catalog.Header, headerBlock?.Entry);
        var blocksByKey = new Dictionary<MessageKey, PoBlock>(_blocks.Count);
        foreach (var block in _blocks)
        {
            if (!block.IsObsolete && catalog.Find(block.Entry.Key) is not null)
            {
                blocksByKey[block.Entry.Key] = block;
            }
        }

        // Obsolete entries and a misplaced header stay in front of the entry that they preceded; the others go to the end.
        var obsoleteBlocks = MatchObsolete(catalog);
        var waiting = new Dictionary<PoBlock, CatalogEntry>();
        foreach (var (entry, block) in obsoleteBlocks)
        {
            waiting[block] = entry;
        }

        _output.Append(_source.Text, 0, _blocks.Count > 0 ? _blocks[0].Start : 0);
        if (header is not null && headerBlock is { Index: > 0 })
        {
            waiting[headerBlock] = header;
        }
        else if (header is not null)
        {
            WriteEntry(header, isObsolete: false, headerBlock);
        }

        foreach (var entry in catalog.Entries)
        {
            if (blocksByKey.TryGetValue(entry.Key, out var block) && waiting.Count > 0)
            {
                WriteWaitingBefore(block.Index, blocksByKey, waiting);
            }

            WriteEntry(entry, isObsolete: false, block);
        }

        if (headerBlock is not null && waiting.ContainsKey(headerBlock))
        {
            WriteWaitingBefore(headerBlock.Index + 1, blocksByKey, waiting);
        }

        foreach (var entry in catalog.Obsolete)
        {
            if (!obsoleteBlocks.TryGetValue(entry, out var block) || waiting.ContainsKey(block))
            {
                WriteEntry(entry, isObsolete: true, block);
            }
        }

        WriteEnd();
    }

    // gettext lets a key be obsolete more than once, so they are paired in order.
    private Dictionary<CatalogEntry, PoBlock> MatchObsolete(Catalog catalog)
    {
        var candidates = new Dictionary<MessageKey, Queue<PoBlock>>();
        foreach (var block in _blocks)
        {
            if (block.IsObsolete)
            {
                candidates.TryAdd(block.Entry.Key, new Queue<PoBlock>());
                candidates[block.Entry.Key].Enqueue(block);
            }
        }

        var matches = new Dictionary<CatalogEntry, PoBlock>();
        foreach (var entry in catalog.Obsolete)
        {
            if (candidates.TryGetValue(entry.Key, out var blocks) && blocks.TryDequeue(out var block))
            {
                matches[entry] = block;
            }
        }

        return matches;
    }

    private void WriteWaitingBefore(int end, Dictionary<MessageKey, PoBlock> blocksInUse, Dictionary<PoBlock, CatalogEntry> waiting)
    {
        var first = end;
        while (first > 0 && (_blocks[first - 1].IsObsolete || !blocksInUse.ContainsKey(_blocks[first - 1].Entry.Key)))
        {
            first--;
        }

        for (var index = first; index < end; index++)
        {
            if (waiting.Remove(_blocks[index], out var entry))
            {
                WriteEntry(entry, _blocks[index].IsObsolete, _blocks[index]);
            }
        }
    }

    private void WriteEntry(CatalogEntry entry, bool isObsolete, PoBlock? block)
    {
        var isUnchanged = block is not null && block.Entry.HasSameContent(entry);
        var gap = block is not null && block.Index - 1 == _lastBlock?.Index ? _source.Text.AsSpan()[_lastBlock.End..block.Start] : [];
        if (gap.ContainsAny('\n', '\r') || (isUnchanged && block!.Index - 1 == _lastBlock?.Index))
        {
            _output.Append(gap);
        }
        else if (!_isEmpty)
        {
            _output.Append(_source.NewLine).Append(_source.NewLine);
        }

        if (isUnchanged)
        {
            _output.Append(_source.Text, block!.Start, block.End - block.Start);
        }
        else
        {
            _entryWriter.Write(entry, isObsolete, block);
        }

        _lastBlock = block;
        _isEmpty = false;
    }

    // What follows the last entry is white space and stray comments.
    private void WriteEnd()
    {
        if (_blocks.Count == 0 && !_isEmpty)
        {
            _output.Append(_source.NewLine).Append(string.IsNullOrWhiteSpace(_source.Text) ? "" : _source.NewLine + _source.Text);
            return;
        }

        _output.Append(_source.Text.AsSpan(_blocks.Count > 0 ? _blocks[^1].End : 0));
    }
}
