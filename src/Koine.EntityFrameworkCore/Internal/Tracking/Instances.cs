using System.Reflection;
using System.Runtime.CompilerServices;

namespace Koine.EntityFrameworkCore.Internals;

internal static class Instances
{
    /// <summary>An object to set properties on, also of a type whose constructor wants arguments.</summary>
    public static object Create(Type type) =>
        type.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, []) is null
            ? RuntimeHelpers.GetUninitializedObject(type)
            : Activator.CreateInstance(type, nonPublic: true)!;
}
