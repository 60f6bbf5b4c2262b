using Koine.Admin.Hosting;
using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Koine.Pages.Editor.Forms;

/// <summary>A field that is the same in all languages. The record form has the translated ones.</summary>
internal sealed class SharedField(ContentProperty property, IProperty column)
{
    private readonly ValueSpelling _spelling = new(column.ClrType, column.GetRelationalTypeMapping())
    {
        Digits = (column.GetPrecision(), column.GetScale()),
    };

    public string InputName => $"field.{property.Name}";

    public string Label => Labels.Of(property.Name);

    public FieldKind Kind => _spelling.Kind;

    public bool IsOptional => column.IsNullable;

    public bool IsLong => property.IsMarkdown;

    public string[] Choices => _spelling.Type.IsEnum ? Enum.GetNames(_spelling.Type) : [];

    public static List<SharedField> AllOf(ContentKind kind) =>
    [
        .. from field in kind.Fields
           where field is { IsTranslated: false, Column.IsConcurrencyToken: false }
           where field.Column!.GetAfterSaveBehavior() == PropertySaveBehavior.Save
           let shared = new SharedField(field, field.Column!)
           where shared._spelling.IsPossible && shared._spelling.Type != typeof(byte[])
           select shared,
    ];

    /// <summary>Gives a new page or component the posted fields, and an empty text where one is required that the form lacks.</summary>
    public static void Fill(EditorRequest editor, ContentKind kind, object content)
    {
        foreach (var text in kind.Fields.Where(field => field.Type == typeof(string) && field.Column?.IsNullable == false))
        {
            text.Set(content, text.Get(content) ?? "");
        }

        foreach (var field in AllOf(kind).Where(field => editor.Fields(field.InputName).Length > 0))
        {
            field.Write(editor, content);
        }
    }

    /// <summary>Saves the fields that the user changed, unless someone else has changed one of those too.</summary>
    public static Task SaveAsync<TContent>(PagesRequest request, IQueryable<TContent> row)
        where TContent : class =>
        request.Db.ChangeAsync(
            async () =>
            {
                var db = request.Db;
                var content = await row.AsTracking().FirstOrDefaultAsync(request.Aborted) ?? throw request.Missing();
                try
                {
                    AllOf(db.Model.KindOf(content)).ForEach(field => field.Update(request.Editor, content));
                    await db.Context.SaveChangesAsync(request.Aborted);
                }
                finally
                {
                    db.Forget([content]);
                }
            },
            request.Aborted);

    public string Read(object content) => property.Get(content) is { } value ? _spelling.Format(value) : "";

    private static string Posted(EditorRequest editor, string name) => editor.Fields(name).FirstOrDefault("").ReplaceLineEndings("\n");

    private void Update(EditorRequest editor, object content)
    {
        var typed = Posted(editor, InputName);
        var shown = Posted(editor, $"was.{InputName}");
        var stored = Read(content).ReplaceLineEndings("\n");
        if (typed == shown || typed == stored)
        {
            return;
        }

        if (stored != shown)
        {
            throw Refusal.Conflict(
                editor.Localizer["Someone has changed “{0}” to “{1}” meanwhile. Copy your text, and load the page again.", Label, stored]);
        }

        Write(editor, content);
    }

    private void Write(EditorRequest editor, object content)
    {
        var text = Posted(editor, InputName);
        if (column.GetMaxLength() is > 0 and var limit && text.EnumerateRunes().Count() > limit)
        {
            throw Refusal.Invalid(editor.Localizer["“{0}” may have {1} characters at most. Shorten it.", Label, limit]);
        }

        if (text.Length == 0 && IsOptional)
        {
            property.Set(content, value: null);
            return;
        }

        if (!ValueRules.IsStorable(text) || _spelling.Parse(text) is not { } value)
        {
            throw Refusal.Invalid(editor.Localizer["“{0}” cannot be read. Use {1}.", Label, _spelling.Expectation]);
        }

        property.Set(content, value);
    }
}
