using System.Text.Json;
using System.Threading.Channels;
using Koine.Admin.Details;
using Koine.Admin.Glossary;

namespace Koine.Admin.Machine;

/// <summary>Suggests one translation by machine, or fills a language.</summary>
internal static class MachineEndpoints
{
    public static void Map(RouteGroupBuilder screens)
    {
        screens.MapPost("/machine/suggest", SuggestAsync);
        screens.MapGet("/machine/fill", ShowFillAsync);
        screens.MapPost("/machine/fill", FillAsync);
    }

    private static IMachineTranslationService ServiceOf(EditorRequest editor) => editor.Find<IMachineTranslationService>()
        ?? throw Refusal.NotFound(editor.Localizer["Machine translation is off until the application configures it."]);

    private static async Task<Reply> SuggestAsync(EditorRequest editor)
    {
        var (source, unit, language) = await editor.OpenTextAsync();
        editor.Require(source.MayWrite(language) && language != source.Default && unit.Source is not null);
        var terms = await GlossaryTerms.FindAsync(editor, source, unit, language);
        var text = await ServiceOf(editor).SuggestAsync(unit, source.Default, language, terms.ToPairs(), editor.Aborted);
        return await editor.FragmentAsync<MachineSuggestion>(text, language);
    }

    private static async Task<Reply> ShowFillAsync(EditorRequest editor) =>
        await editor.FragmentAsync<FillDialog>(await editor.OpenAsync(), ServiceOf(editor));

    // The work runs inside the request, where the host's query filters know the user, and on whichever node has it.
    // Each line of the response is a reply; closing the request stops the work.
    private static async Task<IResult> FillAsync(EditorRequest editor)
    {
        var source = await editor.OpenAsync();
        var language = source.GetLanguage(editor.Field("language"));
        editor.Require(source.MayWrite(language) && language != source.Default);
        var service = ServiceOf(editor);
        var request = new FillRequest(language, editor.Actor)
        {
            UnitIds = editor.Fields("unit") is [_, ..] ids ? ids : null,
            Glossary = (await GlossaryTerms.ListAsync(editor, source, language)).ToPairs(),
        };

        editor.Http.Response.ContentType = "application/x-ndjson";
        editor.Http.Response.Headers["X-Accel-Buffering"] = "no";
        var progress = new LatestProgress();
        var filling = RunAsync(editor, () => service.FillAsync(source.Units, request, progress, editor.Aborted), progress);
        await foreach (var step in progress.Steps.Reader.ReadAllAsync())
        {
            await SendAsync(editor, new Reply { Data = new { Done = step.Saved + step.Skipped.Count, step.Total } });
        }

        var outcome = await filling;
        await SendAsync(editor, await editor.FragmentAsync<FillReport>(source, language, outcome));
        return Results.Empty;
    }

    private static async Task<FillOutcome> RunAsync(EditorRequest editor, Func<Task<FillProgress>> fill, LatestProgress progress)
    {
        try
        {
            return new FillOutcome(await Task.Run(fill), null);
        }
        catch (OperationCanceledException) when (editor.Aborted.IsCancellationRequested)
        {
            return new FillOutcome(progress.Last, null);
        }
        catch (Exception error) when (EditorGuard.Explain(editor, error) is { } refusal)
        {
            return new FillOutcome(progress.Last, refusal.Message);
        }
        finally
        {
            progress.Steps.Writer.Complete();
        }
    }

    // Not cancelled with the request, whose services must outlive the work.
    private static async Task SendAsync(EditorRequest editor, Reply reply) =>
        await editor.Http.Response.WriteAsync(JsonSerializer.Serialize(reply, Reply.Json) + "\n", CancellationToken.None);

    private sealed class LatestProgress : IProgress<FillProgress>
    {
        public Channel<FillProgress> Steps { get; } =
            Channel.CreateBounded<FillProgress>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });

        public FillProgress Last { get; private set; } = new(0, 0, []);

        public void Report(FillProgress value)
        {
            Last = value;
            Steps.Writer.TryWrite(value);
        }
    }
}

/// <summary>How far a fill came, and why it stopped there if it did not finish.</summary>
internal sealed record FillOutcome(FillProgress Progress, string? Failure);
