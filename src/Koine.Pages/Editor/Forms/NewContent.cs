using Koine.Admin.Hosting;
using Koine.EntityFrameworkCore.Internals;

namespace Koine.Pages.Editor.Forms;

/// <summary>What the dialog for a new page or component offers.</summary>
internal sealed record NewContent(string Title, string Url, List<ContentKind> Kinds)
{
    /// <summary>Makes what the dialog describes, and has the context take its texts as being in the chosen language.</summary>
    public static object Read(PagesRequest request, OpenSource source, List<ContentKind> kinds)
    {
        var editor = request.Editor;
        var kind = kinds.Find(kind => kind.Name == editor.Field("type"))
            ?? throw Refusal.Invalid(request.Localizer["Choose one of the types."]);
        var title = kind.Fields.First(field => field.Name == nameof(Page.Title));
        var text = editor.Field("title");
        var limit = title.Column!.GetMaxLength() ?? int.MaxValue;
        if (text.Length == 0 || text.Length > limit || !ValueRules.IsStorable(text))
        {
            throw Refusal.Invalid(request.Localizer["Give it a title of at most {0} characters.", limit]);
        }

        var content = kind.Create();
        SharedField.Fill(editor, kind, content);
        title.Set(content, text);
        request.Db.Context.UseLanguage(source.GetLanguage(editor.Field("language")).Tag);
        return content;
    }
}
