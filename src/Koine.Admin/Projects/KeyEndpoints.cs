using System.Globalization;
using Koine.AspNetCore.Api.Models;
using Koine.Strings;

namespace Koine.Admin.Projects;

/// <summary>Adds, changes and deletes the keys of a project.</summary>
internal static class KeyEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapGet("/keys/edit", EditAsync);
        screens.MapPost("/keys/add", AddAsync);
        screens.MapPost("/keys/change", ChangeAsync);
        screens.MapPost("/keys/delete", DeleteAsync);
    }

    private static async Task<(OpenSource Source, IStringProject Project)> OpenAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        editor.Require(source.MayDevelop);
        return (source, source.GetProject());
    }

    private static async Task<Reply> EditAsync(EditorRequest editor)
    {
        var (source, _) = await OpenAsync(editor);
        return editor.Query("unit") is { } id
            ? await editor.FragmentAsync<KeyDialog>(source, await source.GetUnitAsync(id))
            : await editor.FragmentAsync<KeyDialog>(source);
    }

    private static async Task<Reply> AddAsync(EditorRequest editor)
    {
        var (source, project) = await OpenAsync(editor);
        var singular = editor.Fields("text").FirstOrDefault("");
        var plural = editor.Fields("plural").FirstOrDefault("");
        if (singular.Length == 0)
        {
            throw Refusal.Invalid(editor.Localizer["A source text cannot be empty. Write one, or cancel."]);
        }

        var forms = new PluralTexts((PluralCategory.One, singular), (PluralCategory.Other, plural));
        var text = plural.Length == 0 ? new UnitText(singular) : new UnitText(forms);
        var edit = ReadDetails(editor) with { Key = await ReadKeyAsync(editor, project), Texts = [new UnitEdit("", source.Default, text)] };
        var added = await project.EditKeysAsync([edit], editor.Actor, editor.Aborted);
        return new Reply { Message = editor.Localizer["Added a key"], Go = source.Url("texts", ("unit", added[0].Id)) };
    }

    private static async Task<Reply> ChangeAsync(EditorRequest editor)
    {
        var (source, project) = await OpenAsync(editor);
        var unit = await source.GetUnitAsync(editor.Query("unit"));

        // An input cannot hold every key, a msgid of several lines for one, so only a name that was edited is read from it.
        var isRenamed = editor.Field("name") != unit.Key.Name.Replace("\r", "").Replace("\n", "").Trim();
        var key = isRenamed ? await ReadKeyAsync(editor, project) : unit.Key;
        var context = editor.Field("context") == (unit.Key.Context ?? "").Trim() ? unit.Key.Context : ReadContext(editor);
        var edit = ReadDetails(editor) with
        {
            Id = unit.Id,
            ExpectedVersion = editor.Field("version"),
            Key = key.WithContext(context),
            Tags = editor.Field("tags") == string.Join(", ", unit.Tags) ? null : ReadTags(editor),
        };
        await project.EditKeysAsync([edit], editor.Actor, editor.Aborted);
        return new Reply { Message = editor.Localizer["Saved."] };
    }

    private static async Task<Reply> DeleteAsync(EditorRequest editor)
    {
        var (_, project) = await OpenAsync(editor);
        var keys = await editor.ReadAsync<List<SeenKey>>();
        var edits = keys.ConvertAll(key => new KeyEdit { Id = key.Unit, ExpectedVersion = key.Version, Delete = true });
        await project.EditKeysAsync(edits, editor.Actor, editor.Aborted);
        return new Reply { Message = editor.Localizer.Plural(keys.Count, "Deleted {0} key.", "Deleted {0} keys.") };
    }

    private static KeyEdit ReadDetails(EditorRequest editor) => new()
    {
        Namespace = editor.Field("namespace"),
        Description = editor.Field("description"),
        Tags = ReadTags(editor),
        MaxLength = editor.Field("limit") is not { Length: > 0 } typed ? 0
            : int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out var limit) ? limit
            : throw Refusal.Invalid(editor.Localizer["The maximum length must be a whole number, or empty for no limit."]),
    };

    private static string[] ReadTags(EditorRequest editor) =>
        editor.Field("tags").Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string? ReadContext(EditorRequest editor) => editor.Field("context") is { Length: > 0 } context ? context : null;

    // Dots nest a name such as menu.open, unless the project's files spell such names flat. In a sentence they are just dots.
    private static async Task<MessageKey> ReadKeyAsync(EditorRequest editor, IStringProject project)
    {
        if (editor.Field("name") is not { Length: > 0 } name)
        {
            throw Refusal.Invalid(editor.Localizer["The key needs a name."]);
        }

        var query = new UnitQuery { Group = editor.Field("namespace"), Languages = [project.Languages.Default] };
        var neighbour = (await project.QueryAsync(query, editor.Aborted)).Items
            .FirstOrDefault(unit => KeyRequest.ParseName(unit.Key.Name, context: null).IsNested);
        var context = ReadContext(editor);
        return neighbour?.Key.IsNested == false ? new MessageKey(name, context) : KeyRequest.ParseName(name, context);
    }

    private sealed record SeenKey(string Unit, string Version);
}
