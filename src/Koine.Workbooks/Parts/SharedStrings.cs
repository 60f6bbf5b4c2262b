using System.Globalization;
using System.Xml;
using Koine.Workbooks.Model;
using Koine.Workbooks.Packaging;
using Koine.Workbooks.Translating;

namespace Koine.Workbooks.Parts;

/// <summary>The table of strings that cells refer to by number.</summary>
internal sealed class SharedStrings
{
    private readonly Package _package;
    private readonly string? _part;
    private readonly List<string> _strings = [];
    private readonly Dictionary<int, IReadOnlyList<TextRun>> _runs = [];
    private readonly bool?[] _mayChange;
    private readonly OrderedDictionary<(int Index, string Text), TextSite> _added = [];

    // For each string, a cell whose text it takes. Cells that come to differ from that one get an added string.
    private TextSite?[] _owners = [];

    public SharedStrings(Package package, string workbookPart)
    {
        _package = package;
        _part = package.Related(workbookPart, "sharedStrings").FirstOrDefault();
        if (_part is not null)
        {
            package.Read(_part, Read);
        }

        _mayChange = new bool?[_strings.Count];
    }

    public int Count => _strings.Count;

    /// <summary>A cell for each string that <see cref="Update"/> has changed or added.</summary>
    public IEnumerable<TextSite> ChangedCells => _owners.OfType<TextSite>().Where(owner => owner.IsChanged).Concat(_added.Values);

    public RichString this[int index] => new(_strings[index], _runs.GetValueOrDefault(index));

    /// <summary>The string's number that a cell's value gives.</summary>
    public int IndexFrom(string value, Place cell) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out var index) && index >= 0 && index < _strings.Count
            ? index
            : throw _package.Damaged($"the cell {cell} refers to a shared string that does not exist.");

    /// <summary>Asks <see cref="Glossary.MayChange"/> once for a string, however many cells have it.</summary>
    public bool MayChange(int index, Glossary glossary) => _mayChange[index] ??= glossary.MayChange(_strings[index]);

    /// <summary>The new number of a cell's string; null if it keeps its number.</summary>
    public int? NewIndexOf(TextSite cell) =>
        _owners[cell.SharedIndex]!.Current == cell.Current ? null : _strings.Count + _added.IndexOf((cell.SharedIndex, cell.Current));

    public void Update(Outcome outcome)
    {
        _owners = new TextSite?[_strings.Count];
        var cells = outcome.Workbook.Texts.Where(site => site.SharedIndex >= 0);
        foreach (var cell in cells.Where(cell => _owners[cell.SharedIndex] is null || !cell.IsChanged))
        {
            _owners[cell.SharedIndex] = cell;
        }

        foreach (var cell in cells.Where(cell => _owners[cell.SharedIndex]!.Current != cell.Current))
        {
            _added.TryAdd((cell.SharedIndex, cell.Current), cell);
        }

        if (ChangedCells.Any())
        {
            _package.Rewrite(_part!, copier => Write(copier, outcome));
        }
    }

    private void Read(XmlReader reader)
    {
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            if (reader.LocalName == "si")
            {
                Add(RichString.Read(reader, _package.Guard));
            }
            else
            {
                _package.Guard.Skip(reader);
            }
        }
    }

    private void Add(RichString content)
    {
        _package.Guard.Hold(content.Text.Length);
        if (content.Runs is not null)
        {
            _runs.Add(_strings.Count, content.Runs);
        }

        _strings.Add(content.Text);
    }

    private void Write(XmlCopier copier, Outcome outcome)
    {
        var (reader, writer) = (copier.Reader, copier.Writer);
        var space = reader.NamespaceURI;
        void WriteString(TextSite cell) => outcome.Restyle(cell, this[cell.SharedIndex]).Write(writer, "si", space);

        copier.CopyStartTag(("uniqueCount", (_strings.Count + _added.Count).ToString(CultureInfo.InvariantCulture)));
        var index = 0;
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            var isString = reader.LocalName == "si";
            if (isString && _owners[index] is { IsChanged: true } owner)
            {
                WriteString(owner);
                reader.Skip();
            }
            else
            {
                copier.CopyElement();
            }

            index += isString ? 1 : 0;
            if (isString && index == _strings.Count)
            {
                _added.Values.ToList().ForEach(WriteString);
            }
        }

        writer.WriteEndElement();
    }
}
