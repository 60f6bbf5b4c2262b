namespace Koine.AspNetCore.Localization;

/// <summary>Leads from any of Koine's localizers to the one that does the work.</summary>
internal interface ITextLookup
{
    KoineStringLocalizer Core { get; }
}
