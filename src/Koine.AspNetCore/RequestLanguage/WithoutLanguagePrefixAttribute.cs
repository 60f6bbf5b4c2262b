namespace Koine.AspNetCore;

/// <summary>Marks a controller, action or page that is served without redirecting to a language prefix.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class WithoutLanguagePrefixAttribute : Attribute;
