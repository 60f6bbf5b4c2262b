using CsCheck;

namespace Koine.Formats.Tests.Properties;

public class RoundTripProperties
{
    public static TheoryData<string> Names => ["de.po", "de.json", "de.js", "de.yaml", "de.xlf", "de.xlf2", "de.csv", "de.tsv"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_key_and_text_comes_back_and_a_second_write_changes_nothing(string name)
    {
        foreach (var catalog in Seeded.Samples(Catalogs.Plain, 200))
        {
            var bytes = Render(catalog, name).Content.ToArray();

            var read = Read(name, bytes);

            Assert.Equal(Texts(catalog).Order(StringComparer.Ordinal), Texts(read).Order(StringComparer.Ordinal));
            Assert.Equal(bytes, Render(read, name).Content.ToArray());
        }
    }

    [Theory]
    [InlineData("de.resx")]
    [InlineData("de.mo")]
    public void A_flat_format_keeps_every_name_and_text(string name)
    {
        foreach (var texts in Seeded.Samples(Gen.Dictionary(Catalogs.Text, Catalogs.Text)[0, 8], 200))
        {
            var read = Through(
                CatalogOf("de", [.. texts.Select(pair => new CatalogEntry(new(pair.Key)) { Translation = pair.Value })]),
                name);

            Assert.Equal(texts, read.Entries.ToDictionary(entry => entry.Key.Name, entry => entry.Translation));
        }
    }

    [Fact]
    public void PO_keeps_everything_at_any_width()
    {
        foreach (var (catalog, width) in Seeded.Samples(Gen.Select(Catalogs.Rich, Gen.Int[0, 80]), 400))
        {
            var read = Read("x.po", Write(catalog, "x.po", new() { LineWidth = width }));

            Assert.Equal([.. catalog.Entries, .. catalog.Obsolete], read.Entries.Concat(read.Obsolete), SameContent);
        }
    }

    [Fact]
    public void Any_PO_catalog_can_be_written_over_any_other()
    {
        foreach (var (before, after) in Seeded.Samples(Gen.Select(Catalogs.Rich, Catalogs.Rich), 300))
        {
            var old = Through(before, "x.po");
            var mixed = old.CloneEmpty();
            foreach (var (kept, content) in old.Entries.Reverse().Zip(after.Entries))
            {
                var entry = content.Clone(kept.Key);
                entry.Source = kept.Source;
                mixed.TryAdd(entry);
                mixed.TryAdd(content);
            }

            old.Obsolete.Skip(1).Concat(after.Obsolete).ToList().ForEach(mixed.Obsolete.Add);
            var read = Through(mixed, "x.po");

            Assert.Equal(mixed.Entries, read.Entries, SameContent);
            Assert.Equal(mixed.Obsolete, read.Obsolete, SameContent);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Edits_to_a_file_come_back_and_are_made_in_place(string name)
    {
        var edits = Gen.Select(Gen.Int[0, 3], Gen.Int[0, 100], Catalogs.Entry).Array[1, 4];
        foreach (var (original, changes) in Seeded.Samples(Gen.Select(Catalogs.Plain, edits), 200))
        {
            var catalog = Through(original, name);
            foreach (var (kind, position, entry) in changes)
            {
                Apply(catalog, kind, position, entry);
            }

            var output = Render(catalog, name);

            Assert.Equal(
                Texts(catalog).Order(StringComparer.Ordinal),
                Texts(Read(name, output.Content.ToArray())).Order(StringComparer.Ordinal));
            Assert.DoesNotContain("layout", Warnings(output), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Json_comes_back_from_PO_in_its_order()
    {
        foreach (var catalog in Seeded.Samples(Catalogs.Plain, 300))
        {
            var json = Write(catalog, "de.json");

            Assert.Equal(json, Write(Through(Read("de.json", json), "x.po"), "de.json"));
            Assert.Equal(json, Write(Through(Read("de.json", json).WithSource(Read("en.json", json)), "x.po"), "de.json"));
        }
    }

    private static bool SameContent(CatalogEntry left, CatalogEntry right) => left.HasSameContent(right);

    private static void Apply(Catalog catalog, int kind, int position, CatalogEntry entry)
    {
        var target = catalog.Entries.Count == 0 ? null : catalog.Entries[position % catalog.Entries.Count];
        if (kind == 0 || target is null)
        {
            catalog.Remove(entry.Key);
            catalog.Insert(position % (catalog.Entries.Count + 1), entry);
        }
        else if (kind == 1)
        {
            target.Translation = entry.Translation;
            target.Plurals = entry.Plurals;
            target.SourcePlural = null;
        }
        else
        {
            catalog.Remove(target.Key);
            if (kind == 2)
            {
                catalog.Add(target);
            }
        }
    }
}
