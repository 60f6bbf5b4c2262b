using System.Text.Json.Nodes;
using Koine.EntityFrameworkCore.Internals;

namespace Koine.Pages.Headless;

internal sealed record PageResponseModel(
    string Type,
    int? Id,
    int Status,
    string Site,
    string Language,
    string? Url,
    JsonObject Fields,
    IReadOnlyList<ComponentModel> Components,
    JsonObject Context,
    SubRouteModel? SubRoute,
    PageSeo Seo,
    IReadOnlyList<PageLink> Breadcrumbs,
    IReadOnlyList<PageLink> Menu);

internal sealed record ComponentModel(string Type, int Id, JsonObject Fields, JsonObject Context);

internal sealed record SubRouteModel(string Key, IReadOnlyDictionary<string, string?> Values);

internal sealed record RedirectModel(int Status, string Url);

internal sealed record PageTypesModel(IReadOnlyList<TypeModel> Pages, IReadOnlyList<TypeModel> Components);

internal sealed record TypeModel(string Type, IReadOnlyList<TypeFieldModel> Fields, IReadOnlyList<TypeRouteModel> SubRoutes)
{
    public static TypeModel Of(ContentKind kind) => new(
        kind.Name,
        [.. kind.Fields.Where(field => field.IsPublic).Select(field => new TypeFieldModel(field.Key, KindOf(field), field.IsTranslated))],
        [.. kind.SubRoutes.Select(route => new TypeRouteModel(route.Key, route.Template, route.Policy is not null))]);

    private static string KindOf(ContentProperty field) => new ValueSpelling(field.Type, mapping: null) switch
    {
        _ when field.IsMarkdown => "html",
        { IsPossible: false } => "json",
        { Kind: FieldKind.YesNo } => "boolean",
        { Kind: FieldKind.WholeNumber or FieldKind.Number } => "number",
        { Kind: FieldKind.Date } => "date",
        { Kind: FieldKind.DateAndTime } => "dateTime",
        _ => "text",
    };
}

internal sealed record TypeFieldModel(string Name, string Kind, bool IsTranslated);

internal sealed record TypeRouteModel(string Key, string Template, bool IsProtected);
