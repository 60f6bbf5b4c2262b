namespace Koine.Strings.Storage;

/// <summary>The path column of a key. For most nested keys it equals the name, and needs no parser.</summary>
internal static class KeyPaths
{
    /// <summary>Null for a flat key.</summary>
    public static string? Of(MessageKey key)
    {
        if (!key.IsNested)
        {
            return null;
        }

        for (var step = 0; step < key.Path.Count; step++)
        {
            if (key.Path[step].Index is not null || key.Path[step].Name.ContainsAny('.', '[', '\\'))
            {
                return key.ToPathString();
            }
        }

        return key.Name;
    }

    public static MessageKey ToKey(string name, string? path, string? context) =>
        path is null ? new MessageKey(name, context)
        : path == name ? new MessageKey(Array.ConvertAll(name.Split('.'), step => new KeySegment(step)), context)
        : MessageKey.FromPathString(path, context);
}
