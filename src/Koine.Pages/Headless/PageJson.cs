using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Koine.Pages.Text;

namespace Koine.Pages.Headless;

/// <summary>The headless API's JSON, which is the same whatever the host has configured for its own.</summary>
internal static class PageJson
{
    // A converter lives as long as its options, so it learns here which request it is writing for.
    [ThreadStatic]
    private static PageView? _describing;

    public static JsonSerializerOptions Plain { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new ContentConverter(), new LanguageConverter() },
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        ReferenceHandler = ReferenceHandler.IgnoreCycles,
    };

    public static PageResponseModel Describe(PageView view, IReadOnlyList<PageLink> menu)
    {
        _describing = view;
        try
        {
            return new PageResponseModel(
                view.Kind.Name,
                view.Page is ErrorPage ? null : view.Page.Id,
                view.HttpContext.Response.StatusCode,
                view.Site,
                view.Language.Tag,
                view.Url,
                FieldsOf(view.Page),
                [.. view.Components.Select(Describe)],
                ToJson(view.Context),
                view.SubRoute is null ? null : new SubRouteModel(view.SubRoute, view.RouteValues),
                view.Seo,
                view.Breadcrumbs,
                menu);
        }
        finally
        {
            _describing = null;
        }
    }

    private static ComponentModel Describe(ComponentView shown) =>
        new(KindOf(shown.Component).Name, shown.Component.Id, FieldsOf(shown.Component), ToJson(shown.Context));

    private static ContentKind KindOf(object content) => _describing!.Model.KindOf(content);

    private static JsonObject ToJson(IDictionary<string, object?> context) => JsonSerializer.SerializeToNode(context, Plain)!.AsObject();

    private static JsonObject FieldsOf(object content) => ToJson(KindOf(content).Fields, content);

    private static JsonObject ToJson(List<ContentProperty> fields, object content)
    {
        var json = new JsonObject();
        foreach (var field in fields.Where(field => field.IsPublic))
        {
            json[field.Key] = field.Get(content) switch
            {
                null => null,
                string markdown when field.IsMarkdown => RichText.ToHtml(markdown, _describing!.Urls.Root),
                IEnumerable<object> items when field.IsCollection => new JsonArray([.. items.Select(item => ToJson(field.Parts, item))]),
                var value when field.Composite is not null => ToJson(field.Parts, value),
                var value => JsonSerializer.SerializeToNode(value, Plain),
            };
        }

        return json;
    }

    /// <summary>Writes a page or component in a context with its own type's fields, and its Markdown sanitized.</summary>
    private sealed class ContentConverter : JsonConverter<object>
    {
        public override bool CanConvert(Type typeToConvert) =>
            typeToConvert.IsAssignableTo(typeof(Page)) || typeToConvert.IsAssignableTo(typeof(PageComponent));

        public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
        {
            var id = value is Page page ? page.Id : ((PageComponent)value).Id;
            new JsonObject { ["type"] = KindOf(value).Name, ["id"] = id, ["fields"] = FieldsOf(value) }.WriteTo(writer, options);
        }
    }

    private sealed class LanguageConverter : JsonConverter<Language>
    {
        public override Language Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Language.Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Language value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Tag);
    }
}
