using System.ComponentModel;
using System.Text.Json.Serialization;
using Koine.Strings;
using Koine.Strings.Storage;

namespace Koine.AspNetCore.Api.Models;

internal sealed record ImportModel(
    bool Applied,
    [property: Description("The change to revert, with batch=true, to undo the import.")] string? Batch,
    int KeysAdded,
    int KeysRemoved,
    int Added,
    int Updated,
    int Unchanged,
    int Kept,
    int Removed,
    int Conflicts,
    [property: Description("Those that concern a stored text come first.")] List<DifferenceModel> Differences,
    List<DiagnosticModel> Warnings)
{
    private const int MaxWarnings = 100;

    public static ImportModel Of(ImportReport report, int listed) => new(
        report.IsApplied,
        report.Batch is { } batch ? Numbers.Format(batch) : null,
        report.KeysAdded,
        report.KeysRemoved,
        report.Count(ImportOutcome.Added),
        report.Count(ImportOutcome.Updated),
        report.Unchanged,
        report.Count(ImportOutcome.Kept),
        report.Count(ImportOutcome.Removed),
        report.Count(ImportOutcome.Conflict),
        [.. report.Differences.OrderBy(difference => difference.Outcome == ImportOutcome.Added).Take(listed).Select(DifferenceModel.Of)],
        [.. report.Diagnostics.TakeLast(MaxWarnings).Select(DiagnosticModel.Of)]);
}

internal sealed record DifferenceModel(
    [property: JsonConverter(typeof(ApiJson.Words<ImportOutcome>))] ImportOutcome Outcome,
    string Key,
    string? Context,
    string Language,
    TextValue? Stored,
    TextValue? Imported)
{
    public static DifferenceModel Of(ImportDifference difference) => new(
        difference.Outcome,
        difference.Key.Name,
        difference.Key.Context,
        difference.Language.Tag,
        TextValue.Of(difference.Stored),
        TextValue.Of(difference.Imported));
}

internal sealed record DiagnosticModel(string Message, int? Line, int? Column, string? Key)
{
    public static DiagnosticModel Of(Diagnostic diagnostic) => diagnostic.Span.IsKnown
        ? new(diagnostic.Message, diagnostic.Span.Line, diagnostic.Span.Column, diagnostic.Key?.Name)
        : new(diagnostic.Message, null, null, diagnostic.Key?.Name);
}
