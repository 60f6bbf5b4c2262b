using System.Text;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Koine.Admin.Hosting;

/// <summary>Renders components. Models reach them as cascading values, because a parameter's type would have to be public.</summary>
internal static class Views
{
    public static async Task<IResult> PageAsync<TPage>(this EditorRequest editor, params object[] models)
        where TPage : IComponent =>
        Results.Content(await editor.RenderAsync<TPage>(models), "text/html", Encoding.UTF8);

    public static async Task<Reply> FragmentAsync<TFragment>(this EditorRequest editor, params object[] models)
        where TFragment : IComponent =>
        new() { Html = await editor.RenderAsync<TFragment>(models) };

    public static async Task<string> RenderAsync<TComponent>(this EditorRequest editor, params object[] models)
        where TComponent : IComponent
    {
        RenderFragment content = builder =>
        {
            builder.OpenComponent<TComponent>(0);
            builder.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = editor,
            [nameof(CascadingValue<>.ChildContent)] = models.Aggregate(content, Cascade),
        });

        var services = editor.Http.RequestServices;
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<CascadingValue<EditorRequest>>(parameters)).ToHtmlString());
    }

    private static RenderFragment Cascade(RenderFragment content, object model) => builder =>
    {
        builder.OpenComponent(0, typeof(CascadingValue<>).MakeGenericType(model.GetType()));
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), model);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(3, nameof(CascadingValue<>.ChildContent), content);
        builder.CloseComponent();
    };
}
