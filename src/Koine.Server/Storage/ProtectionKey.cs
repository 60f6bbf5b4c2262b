namespace Koine.Server.Storage;

/// <summary>One entry of ASP.NET Core's key ring.</summary>
internal sealed record ProtectionKey(string Name, string Xml);
