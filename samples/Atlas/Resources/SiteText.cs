namespace Atlas.Resources;

/// <summary>Names the RESX files beside it for <c>IStringLocalizer</c>. Their translations are model-written.</summary>
public sealed class SiteText;
