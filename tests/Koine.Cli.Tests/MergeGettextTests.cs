namespace Koine.Cli.Tests;

public class MergeGettextTests : Workspace
{
    private const string Delete = "msgid \"Delete the selected file\"\nmsgstr \"Ausgewählte Datei löschen\"";

    [Fact]
    public async Task A_changed_message_becomes_fuzzy_and_its_translation_returns_when_the_change_is_undone()
    {
        WritePo("de.po", "de", "# Checked by legal\n#: app.c:1\n" + Delete);
        var original = Read("de.po");
        WritePo("new.pot", null, "#. A button\n#: app.c:9\nmsgid \"Delete the selected files\"\nmsgstr \"\"");
        WritePo("old.pot", null, "#: app.c:1\nmsgid \"Delete the selected file\"\nmsgstr \"\"");

        Has("1 in draft, 1 now obsolete", Succeed("merge de.po --template new.pot").Error);
        Has(
            "# Checked by legal\n#. A button\n#: app.c:9\n#, fuzzy\n#| msgid \"Delete the selected file\"\n"
            + "msgid \"Delete the selected files\"\nmsgstr \"Ausgewählte Datei löschen\"\n",
            Read("de.po"));
        await Gettext("msgfmt de.po");

        Has("1 revived", Succeed("merge de.po --template old.pot").Error);
        Assert.StartsWith(original, Read("de.po"), StringComparison.Ordinal);
        await Gettext("msgfmt de.po");
    }

    [Fact]
    public void A_catalog_that_is_up_to_date_keeps_every_byte_and_passes_the_check()
    {
        WritePo("de.po", "de", "#:   a.c:1\nmsgid   \"Open\"\nmsgstr \"\"\n\"Öff\"\n\"nen\"\n\n\n#~ msgid \"Old\"\n#~ msgstr \"Alt\"");
        WritePo("same.pot", null, "#: a.c:1\nmsgid \"Open\"\nmsgstr \"\"");
        WritePo("other.pot", null, "msgid \"Quit\"\nmsgstr \"\"");
        var before = Snapshot();

        Succeed("merge de.po --template same.pot");
        Succeed("merge de.po --template same.pot --check");
        var stale = Koine("merge de.po --template other.pot --check");

        Assert.Equal(1, stale.ExitCode);
        Has("de.po: out of date", stale.Output);
        Assert.Equal(before, Snapshot());
    }

    [Fact]
    public async Task A_new_plural_message_gets_the_forms_of_the_language()
    {
        WritePo("ru.po", "ru", "msgid \"%d file\"\nmsgstr \"%d файл\"");
        WritePo("a.pot", null, """
            msgid "%d file"
            msgid_plural "%d files"
            msgstr[0] ""
            msgstr[1] ""

            msgid "One week"
            msgid_plural "Weeks"
            msgstr[0] ""
            msgstr[1] ""
            """);

        Succeed("merge ru.po --template a.pot");

        Has("#, fuzzy\n#| msgid \"%d file\"\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"%d файл\"", Read("ru.po"));
        Has("msgid_plural \"Weeks\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\nmsgstr[2] \"\"\n", Read("ru.po"));
        await Gettext("msgfmt ru.po");
    }

    [Fact]
    public void A_compendium_serves_its_own_language_only()
    {
        WritePo("app/de.po", "de", "");
        WritePo("app/fr.po", "fr", "");
        WritePo("memory.po", "de", Delete);
        WritePo("a.pot", null, "msgid \"Delete the selected file\"\nmsgstr \"\"");

        Succeed("merge app --template a.pot --compendium memory.po -o out");

        Has("\n\n" + Delete, Read("out/de.po"));
        Lacks("löschen", Read("out/fr.po"));
        Lacks("Delete", Read("app/de.po"));
    }

    [Fact]
    public void One_broken_catalog_stops_all_before_any_is_written()
    {
        WritePo("po/de.po", "de", Delete);
        WritePo("po/fr.po", "fr", "msgid \"unclosed\nmsgstr \"\"");
        WritePo("a.pot", null, "msgid \"Quit\"\nmsgstr \"\"");

        AssertRefused("merge po --template a.pot", "fr.po:7:");
    }

    [Theory]
    [InlineData("merge locale --template app.pot", "One template cannot be right")]
    [InlineData("merge locale/de/LC_MESSAGES/app.po --template app.pot -o app.pot", "This is an input")]
    [InlineData("merge locale/de/LC_MESSAGES/app.po locale/de/LC_MESSAGES/js.po -t app.pot -o one.po", "Several catalogs")]
    [InlineData("merge locale/de/LC_MESSAGES/app.po -t app.pot -C locale/de/LC_MESSAGES/js.po -o locale/de/LC_MESSAGES/js.po", "an input")]
    public void A_merge_that_would_bury_or_overwrite_other_text_is_refused(string commandLine, string reason)
    {
        WritePo("locale/de/LC_MESSAGES/app.po", "de", Delete);
        WritePo("locale/de/LC_MESSAGES/js.po", "de", "msgid \"Quit\"\nmsgstr \"Beenden\"");
        WritePo("app.pot", null, "msgid \"Delete the selected file\"\nmsgstr \"\"");

        AssertRefused(commandLine, reason);
    }

    [Fact]
    public void A_file_that_was_saved_meanwhile_is_not_overwritten()
    {
        WritePo("de.po", "de", Delete);
        var pending = PendingFile.Render("de.po", [Formats.CatalogFile.Read("de.po")], WriteOptions.Default);
        File.AppendAllText("de.po", "\nmsgid \"New\"\nmsgstr \"Neu\"\n");
        using var terminal = new Terminal(() => Stream.Null, () => Stream.Null, () => Stream.Null, () => false);

        Has("was changed", Assert.Throws<CatalogException>(() => PendingFile.WriteAll(terminal, [pending])).Message);
        Has("Neu", Read("de.po"));
    }

    [Theory]
    [InlineData("de")]
    [InlineData("ar")]
    [InlineData("he")]
    [InlineData("ga")]
    public async Task Real_catalogs_get_the_same_messages_as_from_msgmerge(string language)
    {
        CopyFromCorpus($"po/django/{language}/LC_MESSAGES", ".");
        Write("django.pot", Read(Corpus.PathOf("po/django/en/LC_MESSAGES/django.po")).Replace("Enter a valid", "Please enter a valid"));

        Succeed("merge django.po --template django.pot -o ours.po");
        await Gettext("msgmerge --previous django.po django.pot -o theirs.po");

        // msgmerge fills a new message from any look-alike, so only the drafts of the changed ones are compared.
        foreach (var filter in new[] { "--no-obsolete --no-fuzzy --translated", "--no-obsolete --only-fuzzy" })
        {
            async Task<IEnumerable<string>> Entries(string file) => (await Gettext($"msgattrib {filter} --no-wrap {file}")).Output
                .Split("\n\n")
                .Skip(1)
                .Where(entry => !filter.Contains("only") || entry.Contains("Please enter a valid"))
                .Select(entry => entry.Trim());

            Assert.NotEmpty(await Entries("theirs.po"));
            Assert.Equal(await Entries("theirs.po"), await Entries("ours.po"));
        }
    }
}
