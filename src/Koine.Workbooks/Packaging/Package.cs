using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Koine.Workbooks.Packaging;

/// <summary>The parts of a workbook. Saving writes those that were changed, and copies all others byte for byte.</summary>
internal sealed class Package : IDisposable
{
    private readonly ZipArchive _archive;
    private readonly Dictionary<string, ZipArchiveEntry> _entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, XElement> _trees = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Action<XmlWriter>> _writers = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _removed = new(StringComparer.OrdinalIgnoreCase);

    public Package(CatalogInput input, Limits limits)
    {
        Name = input.Name;
        Guard = new ReadGuard(limits, Name);
        _archive = Archive.Open(input, limits);
        foreach (var entry in _archive.Entries)
        {
            if (!_entries.TryAdd(PathOf(entry), entry) && entry.Name.Length > 0)
            {
                throw Damaged($"it holds the part {entry.FullName} twice.");
            }
        }
    }

    public string? Name { get; }

    public ReadGuard Guard { get; }

    public bool HasChanges => _writers.Count > 0;

    public bool Contains(string part) => _entries.ContainsKey(part);

    public bool IsChanged(string part) => _writers.ContainsKey(part);

    public CatalogException Damaged(string cause) => Archive.Damaged(cause, Name);

    /// <summary>The path of the workbook's main part.</summary>
    public string FindWorkbook()
    {
        if (Contains("mimetype") && Contains("content.xml"))
        {
            throw Archive.NotXlsx("The file is in OpenDocument format (.ods).", Name);
        }

        var part = Related("", "officeDocument").FirstOrDefault() ?? throw Damaged("the archive has no main part.");
        if (part.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
        {
            throw Archive.NotXlsx("The file is a binary workbook (.xlsb).", Name);
        }

        return Load(part).Name.LocalName == "workbook"
            ? part
            : throw new CatalogException(DiagnosticKind.Unsupported, "The file is an Office document, but not a workbook.", Name);
    }

    /// <summary>The links of a part, or of the package if <paramref name="part"/> is empty.</summary>
    public IEnumerable<Relationship> Relationships(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        foreach (var link in Contains(list) ? Load(list).Children("Relationship") : [])
        {
            var target = link.Text("TargetMode") == "External" ? null : Resolve(folder, link.Attribute("Target")?.Value ?? "");
            yield return new Relationship(link.Text("Id"), (link.Text("Type") ?? "").Split('/')[^1], target, link);
        }
    }

    public IEnumerable<string> Related(string part, params string[] kinds) =>
        Relationships(part).Where(link => kinds.Contains(link.Kind)).Select(link => link.Part).OfType<string>();

    /// <summary>A part as a tree. Any change to the tree is saved.</summary>
    /// <inheritdoc cref="TreeReader.Read" />
    public XElement Load(string part, Func<XmlReader, bool>? stream = null)
    {
        if (!_trees.TryGetValue(part, out var tree))
        {
            Read(part, reader => tree = TreeReader.Read(reader, Guard, stream));
            Track(part, tree!);
        }

        return tree!;
    }

    /// <summary>Makes a tree the content of a part, from the moment that it changes.</summary>
    public XElement Track(string part, XElement tree)
    {
        _trees[part] = tree;
        tree.Changed += (_, _) => _writers.TryAdd(part, tree.WriteTo);
        return tree;
    }

    /// <summary>Streams a part. The reader starts on the root element.</summary>
    public void Read(string part, Action<XmlReader> read) => ReadXml(part, Guard, read);

    /// <summary>A part that may be no valid XML, as text.</summary>
    public string ReadText(string part)
    {
        var text = "";
        Guard.Hold(_entries[part].Length);
        ReadBytes(part, stream => text = new StreamReader(stream).ReadToEnd());
        return text;
    }

    /// <summary>Streams a part that was read before into its new content, when the package is saved.</summary>
    public void Rewrite(string part, Action<XmlCopier> rewrite) =>
        _writers[part] = writer => ReadXml(part, guard: null, reader => rewrite(new XmlCopier(reader, writer)));

    /// <summary>Removes a link, and the part that it leads to.</summary>
    public void Remove(Relationship link)
    {
        link.Element.Remove();
        Load("[Content_Types].xml").Elements().Where(type => type.Text("PartName") == "/" + link.Part).Remove();
        _removed.Add(link.Part ?? "");
    }

    public ReadOnlyMemory<byte> Save()
    {
        var content = new MemoryStream();
        using (var saved = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in _archive.Entries.Where(entry => !_removed.Contains(PathOf(entry))))
            {
                Save(saved.CreateEntry(entry.FullName), PathOf(entry), entry.LastWriteTime);
            }

            foreach (var added in _writers.Keys.Where(part => !Contains(part)))
            {
                Save(saved.CreateEntry(added), added, _archive.Entries[0].LastWriteTime);
            }
        }

        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }

    public void Dispose() => _archive.Dispose();

    private static string PathOf(ZipArchiveEntry entry) => Uri.UnescapeDataString(entry.FullName).Replace('\\', '/').TrimStart('/');

    private void ReadXml(string part, ReadGuard? guard, Action<XmlReader> read) => ReadBytes(part, stream =>
    {
        stream.Guard = guard;
        using var reader = Xml.CreateReader(stream);
        reader.MoveToContent();
        read(reader);

        // The checksum is known at the end.
        stream.Guard = null;
        stream.CopyTo(Stream.Null);
    });

    private void ReadBytes(string part, Action<CheckedStream> read)
    {
        // The shared strings are read in the middle of the first sheet that needs them.
        var outerPart = Guard.Part;
        Guard.Part = part;
        try
        {
            using var stream = new CheckedStream(_entries.GetValueOrDefault(part) ?? throw Damaged($"the part {part} is missing."));
            read(stream);
        }
        catch (Exception error) when (error is XmlException or InvalidDataException or IOException)
        {
            var hasDtd = error.Message.Contains("DtdProcessing", StringComparison.Ordinal);
            throw Damaged($"the part {part} cannot be read. {(hasDtd ? "It declares a DTD, which no workbook may." : error.Message)}");
        }

        Guard.Part = outerPart;
    }

    private void Save(ZipArchiveEntry entry, string part, DateTimeOffset time)
    {
        // With the original's times, the same input always gives the same bytes.
        entry.LastWriteTime = time;
        using var output = new BackgroundStream(entry.Open());
        if (_writers.TryGetValue(part, out var write))
        {
            using var writer = Xml.CreateWriter(output);
            writer.WriteStartDocument(standalone: true);
            write(writer);
        }
        else
        {
            ReadBytes(part, input => input.CopyTo(output));
        }
    }

    private string? Resolve(string folder, string target)
    {
        var steps = new List<string>();
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        foreach (var step in (target.StartsWith('/') ? target : folder + target).Split('/'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        var path = string.Join('/', steps);
        return Contains(path) ? path : null;
    }
}
