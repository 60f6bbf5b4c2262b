namespace Koine.Pages;

/// <summary>Offers a property that is not stored to SEO templates, which know every stored field anyway.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class SeoKeyAttribute : Attribute;
