using Microsoft.EntityFrameworkCore.Update;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Leaves a save without translated entities entirely to the provider.</summary>
internal sealed class TranslatingBatchFactory(
    IModificationCommandBatchFactory inner,
    TranslationSession session) : IModificationCommandBatchFactory
{
    public ModificationCommandBatch Create() => session.Save is { } plan ? new TranslatingBatch(inner, plan) : inner.Create();
}
