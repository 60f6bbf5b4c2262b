using CsCheck;

namespace Koine.Tests.Catalogs;

public class MessageKeyTests
{
    [Fact]
    public void Keys_with_one_name_differ_by_path_and_context()
    {
        MessageKey[] keys = [new("a.0"), new(["a", "0"]), new(["a", 0]), new("a.0", ""), new("a.0", "verb")];

        Assert.All(keys, key => Assert.Equal("a.0", key.Name));
        Assert.Equal(keys.Length, keys.Distinct().Count());
        Assert.Equal([@"a\.0", "a.0", "a[0]"], keys[..3].Select(key => key.ToPathString()));
        Assert.Equal(new MessageKey("a"), new MessageKey(["a"]));
    }

    [Fact]
    public void Every_path_has_a_text_of_its_own()
    {
        string[] pieces = ["a", ".", "[", "]", "0", "\\", "_", "[1]"];
        var names = Gen.Int[0, 7].Array[0, 3].Select(picks => new KeySegment(string.Concat(picks.Select(pick => pieces[pick]))));
        var paths = Gen.OneOf(names, Gen.Int[0, 12].Select(index => new KeySegment(index))).Array[1, 4];

        foreach (var path in Seeded.Samples(paths, 5000))
        {
            Assert.Equal(path, MessageKey.FromPathString(new MessageKey(path).ToPathString()).Path);
        }
    }
}
