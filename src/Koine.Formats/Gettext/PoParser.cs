using System.Text;
using Koine.Formats.Text;

namespace Koine.Formats.Gettext;

/// <summary>Parses the entries of a PO file. After an error it goes on with the next entry, so that one run reports them all.</summary>
internal sealed class PoParser(SourceText source, Limits limits, PluralNumbering numbering, List<Diagnostic> diagnostics)
{
    private const int MaxErrors = 50;

    private readonly PoLexer _lexer = new(source);
    private readonly List<PoBlock> _blocks = [];
    private readonly List<string> _comments = [];
    private readonly StringBuilder _joined = new();
    private bool _isObsolete;
    private int _textStart;
    private int _textEnd;

    public List<PoBlock> Parse()
    {
        for (var errors = 0; errors < MaxErrors; errors++)
        {
            var entryStart = _lexer.End;
            try
            {
                _lexer.Next();
                while (_lexer.Token != PoToken.End)
                {
                    entryStart = _lexer.Start;
                    ParseEntry();
                }

                break;
            }
            catch (CatalogException error)
            {
                diagnostics.AddRange(error.Diagnostics);
                _lexer.Recover(earliest: entryStart + 1);
            }
        }

        return _blocks;
    }

    private void ParseEntry()
    {
        var start = _lexer.LeadStart;
        var previous = ReadComments();
        if (_lexer.Token == PoToken.End)
        {
            return;
        }

        _isObsolete = _lexer.IsObsolete;
        var keyStart = _lexer.LeadStart;
        var entry = ReadKey();
        entry.Previous = previous;
        foreach (var comment in _comments)
        {
            PoComments.Add(entry, comment);
        }

        var translationStart = _lexer.LeadStart;
        ReadTranslation(entry);
        _blocks.Add(new PoBlock(entry)
        {
            IsObsolete = _isObsolete,
            Index = _blocks.Count,
            Start = start,
            KeyStart = keyStart,
            TranslationStart = translationStart,
            End = _textEnd,
        });
    }

    private PreviousSource? ReadComments()
    {
        _comments.Clear();
        PreviousSource? previous = null;
        while (_lexer.Token != PoToken.End)
        {
            _isObsolete = _lexer.IsObsolete;
            if (_lexer.Token == PoToken.Comment)
            {
                ReadLimits.CheckText(_lexer.Value.Length, source, _lexer.Start, limits);
                _comments.Add(_lexer.Value);
                _lexer.Next();
            }
            else if (_lexer.Token == PoToken.Domain)
            {
                ReadText();
            }
            else if (_lexer.IsPrevious)
            {
                previous ??= new PreviousSource("");
                previous = _lexer.Token switch
                {
                    PoToken.Context => previous with { Context = ReadText() },
                    PoToken.Id => previous with { Source = ReadText() },
                    PoToken.IdPlural => previous with { SourcePlural = ReadText() },
                    _ => throw _lexer.Error(
                        "Only msgctxt, msgid and msgid_plural may follow '#|'. Remove the line, or begin it with '# '."),
                };
            }
            else
            {
                break;
            }
        }

        return previous;
    }

    private CatalogEntry ReadKey()
    {
        var start = _lexer.Start;
        var context = _lexer.Token == PoToken.Context ? ReadText() : null;
        if (_lexer.Token != PoToken.Id)
        {
            throw _lexer.Error("An entry needs a msgid here. Add it, or remove what is left of the entry.");
        }

        var id = ReadText();
        return new CatalogEntry(new MessageKey(id, context))
        {
            Source = id,
            Location = source.Span(start, _textEnd),
            SourcePlural = _lexer.Token == PoToken.IdPlural ? ReadText() : null,
        };
    }

    private void ReadTranslation(CatalogEntry entry)
    {
        var start = _lexer.Start;
        switch (_lexer.Token, entry.SourcePlural)
        {
            case (PoToken.Translation, null):
                entry.Translation = ReadText() is { Length: > 0 } text ? text : null;
                break;
            case (PoToken.Form, not null):
                entry.Plurals = ReadForms();
                break;
            case (PoToken.Translation, not null):
                throw _lexer.Error(
                    "An entry with a msgid_plural needs msgstr[0], msgstr[1] and so on. Number it, or remove the msgid_plural.");
            case (PoToken.Form, null):
                throw _lexer.Error("Plural forms need a msgid_plural after the msgid. Add it, or write one msgstr without a number.");
            default:
                var message = "This entry has no msgstr. Add the line msgstr \"\" right after it.";
                throw new CatalogException(DiagnosticKind.Syntax, message, source.Name, entry.Location, entry.Key);
        }

        entry.TranslationLocation = source.Span(start, _textEnd);
    }

    private PluralTexts ReadForms()
    {
        var forms = new List<string>();
        while (_lexer.Token == PoToken.Form)
        {
            if (_lexer.FormIndex != forms.Count)
            {
                throw _lexer.Error($"Expected msgstr[{forms.Count}] here. Number the plural forms from 0, without gaps.");
            }

            forms.Add(ReadText());
        }

        return new PluralTexts([.. forms], numbering);
    }

    // Reads a keyword and joins the strings that follow it.
    private string ReadText()
    {
        var isPrevious = _lexer.IsPrevious;
        _textStart = _lexer.Start;
        CheckObsoleteMark();
        _lexer.Next();
        if (_lexer.Token != PoToken.String)
        {
            throw source.Error(
                DiagnosticKind.Syntax,
                "A text in double quotes must follow this keyword. Add it, even if empty.",
                _textStart);
        }

        var first = TakeString();
        var text = first;
        if (_lexer.Token == PoToken.String && _lexer.IsPrevious == isPrevious)
        {
            _joined.Clear().Append(first);
            while (_lexer.Token == PoToken.String && _lexer.IsPrevious == isPrevious)
            {
                _joined.Append(TakeString());
            }

            text = _joined.ToString();
        }

        ReadLimits.CheckText(text.Length, source, _textStart, limits);
        return text;
    }

    private string TakeString()
    {
        CheckObsoleteMark();
        var value = _lexer.Value;
        _textEnd = _lexer.End;
        _lexer.Next();
        return value;
    }

    private void CheckObsoleteMark()
    {
        if (_lexer.IsObsolete != _isObsolete)
        {
            throw _lexer.Error("Only part of this entry is marked obsolete. Begin all of its lines with '#~', or none.");
        }
    }
}
