using Microsoft.EntityFrameworkCore.Query;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Functions that name one language's value inside a query: <c>EF.Functions.Translation(c.Name, "fr")</c>.</summary>
public static class TranslationFunctions
{
    /// <summary>The property's value in that language alone, or null. Cast a number to its nullable type first.</summary>
    public static T? Translation<T>(this DbFunctions functions, T property, [NotParameterized] string language) =>
        throw OutsideQuery(nameof(Translation));

    /// <summary>The property's value as a reader of that language sees it, after fallback.</summary>
    public static T InLanguage<T>(this DbFunctions functions, T property, [NotParameterized] string language) =>
        throw OutsideQuery(nameof(InLanguage));

    /// <summary>Tells whether the property has a value in that very language.</summary>
    public static bool HasTranslation<T>(this DbFunctions functions, T property, [NotParameterized] string language) =>
        throw OutsideQuery(nameof(HasTranslation));

    internal static InvalidOperationException OutsideQuery(string name) => new(
        $"{name} works only inside a query, on a translated property of a context with UseTranslations. " +
        "For a loaded entity, use db.Entry(entity).GetTranslation.");
}
