using Microsoft.Extensions.Caching.Memory;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Gives the storage columns and tables to the design-time model alone, which migrations and <c>EnsureCreated</c> work from.
/// At run time entities have no shadow properties: nothing extra is selected, tracked, or written back by <c>Update</c>.
/// </summary>
internal sealed class TranslatingModelSource(IModelSource inner, ModelSourceDependencies dependencies) : IModelSource
{
    public IModel GetModel(DbContext context, ModelCreationDependencies modelCreationDependencies, bool designTime)
    {
        if (!designTime)
        {
            // Reading the translations here makes a misconfiguration fail at the context's first use.
            var model = inner.GetModel(context, modelCreationDependencies, designTime: false);
            TranslationModel.Of(model, context);
            return model;
        }

        // The context's own model, since EF Core's cache may have replaced that by now.
        var translations = TranslationModel.Of(context);
        return translations.DesignTimeModels.GetOrAdd(TranslationSession.Of(context).Languages.Schema, languages =>
        {
            var storage = context.GetService<StorageConvention>();
            storage.Request = (translations, languages);
            try
            {
                // EF Core's own cache would answer with the model that the run-time one was made from.
                using var emptyCache = new MemoryCache(new MemoryCacheOptions());
                return new ModelSource(dependencies with { MemoryCache = emptyCache })
                    .GetModel(context, modelCreationDependencies, designTime: true);
            }
            finally
            {
                storage.Request = null;
            }
        });
    }
}
