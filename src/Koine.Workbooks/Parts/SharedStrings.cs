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
    private readonly List<RichString> _strings = [];

    // For each string, a cell whose text it takes. Cells that come to differ from that one get an added string.
    private readonly OrderedDictionary<(int Index, string Text), TextSite> _added = [];
    private TextSite?[] _owners = [];

    public SharedStrings(Package package, string workbookPart)
    {
        _package = package;
        _part = package.Related(workbookPart, "sharedStrings").FirstOrDefault();
        if (_part is not null)
        {
            package.Read(_part, Read);
        }
    }

    public RichString this[int index] => _strings[index];

    /// <summary>The string's number that a cell's value gives.</summary>
    public int IndexFrom(string value, Place cell) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out var index) && index >= 0 && index < _strings.Count
            ? index
            : throw _package.Damaged($"the cell {cell} refers to a shared string that does not exist.");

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

        if (_added.Count > 0 || Array.Exists(_owners, owner => owner is { IsChanged: true }))
        {
            _package.Write(_part!, writer => _package.Read(_part!, reader => Write(reader, writer, outcome)));
        }
    }

    private void Read(XmlReader reader)
    {
        for (var isOpen = reader.Enter(); isOpen && reader.NextChild();)
        {
            if (reader.LocalName == "si")
            {
                _strings.Add(RichString.Read(reader, _package.Trees));
            }
            else
            {
                reader.Skip();
            }
        }
    }

    private void Write(XmlReader reader, XmlWriter writer, Outcome outcome)
    {
        var space = reader.NamespaceURI;
        void WriteString(TextSite cell) => outcome.Restyle(cell, _strings[cell.SharedIndex]).Write(writer, "si", space);

        writer.CopyStartTag(reader, ("uniqueCount", (_strings.Count + _added.Count).ToString(CultureInfo.InvariantCulture)));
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
                writer.WriteNode(reader, defattr: false);
            }

            index += isString ? 1 : 0;
            foreach (var cell in isString && index == _strings.Count ? _added.Values : Enumerable.Empty<TextSite>())
            {
                WriteString(cell);
            }
        }

        writer.WriteEndElement();
    }
}
