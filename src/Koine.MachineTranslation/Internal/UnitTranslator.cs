namespace Koine.MachineTranslation;

/// <summary>A machine's text for a unit, or else why there is none.</summary>
internal sealed record Proposal(Unit Unit, UnitText? Text, string? Reason);

/// <summary>Translates whole units, form by form, and keeps only those of which every form is sound.</summary>
internal sealed class UnitTranslator(GuardedTranslator translator, MachineTranslationRequest template)
{
    public async Task<List<Proposal>> TranslateAsync(IReadOnlyList<Unit> units, CancellationToken cancellationToken)
    {
        var forms = units.Where(unit => FindFault(unit) is null).SelectMany(unit => UnitForm.Of(unit, template.TargetLanguage)).ToList();
        var answers = await translator.TranslateAsync(forms.Select(form => form.Numbered ?? form.Plain), template, cancellationToken);
        var outputs = forms.ConvertAll(form => form.Numbered is { } numbered ? form.Restore(answers[numbered]) : answers[form.Plain]);

        // Where the number came back as a word, the placeholder itself has to be sent.
        var again = forms.Where((_, position) => outputs[position] is null).Select(form => form.Plain);
        var plain = await translator.TranslateAsync(again, template, cancellationToken);
        var byUnit =
            forms.Zip(outputs, (form, output) => (Form: form, Output: output ?? plain[form.Plain])).ToLookup(item => item.Form.Unit.Id);
        return [.. units.Select(
            unit => FindFault(unit) is { } fault ? new Proposal(unit, null, fault) : Judge(unit, [.. byUnit[unit.Id]]))];
    }

    private string? FindFault(Unit unit) => unit.Source is null || !unit.Source.Texts.Any()
        ? "It has no source text yet. Write that first."
        : unit.Source.Texts.Select(translator.FindFault).FirstOrDefault(fault => fault is not null);

    private Proposal Judge(Unit unit, List<(UnitForm Form, string Output)> forms)
    {
        var text = forms is [({ Category: null }, var only)]
            ? new UnitText(only)
            : new UnitText(new PluralTexts(forms.Select(item => (item.Form.Category!.Value, item.Output))));
        var fault = forms
            .Where(item => item.Output != item.Form.Source)
            .Select(item => OutputGuard.FindFault(item.Form.Source, item.Output, template.TargetLanguage, unit.Flags))
            .FirstOrDefault(found => found is not null);
        if (fault is null && text.Length > unit.MaxLength)
        {
            fault = $"It has {text.Length} characters, but the limit is {unit.MaxLength}.";
        }

        return fault is null ? new Proposal(unit, text, null) : new Proposal(unit, null, translator.Rejection(fault));
    }
}
