using System.Text.Json;
using System.Text.Json.Serialization;

namespace Koine.Server.Access;

/// <summary>A set of things that someone may do. <see cref="Grant.Allows"/> says which.</summary>
[JsonConverter(typeof(RoleConverter))]
internal enum Role
{
    Reader,

    Translator,

    Reviewer,

    Developer,

    Admin,
}

/// <summary>Reads exactly one role. The usual converter would add "translator, reviewer" up to a developer.</summary>
internal sealed class RoleConverter : JsonConverter<Role>
{
    public static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    public override Role Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var name = reader.GetString() ?? "";
        return name.All(char.IsAsciiLetter) && Enum.TryParse<Role>(name, ignoreCase: true, out var role) ? role : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, Role value, JsonSerializerOptions options) => writer.WriteStringValue(NameOf(value));
}
