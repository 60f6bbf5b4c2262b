namespace Koine.Tests.Docs;

/// <summary>The examples of docs/messages.md.</summary>
public class MessageExamples
{
    [Fact]
    public void Choosing_a_plural_form()
    {
        var russian = PluralRules.Cardinal(Language.Parse("ru"));

        var whole = russian.Select(21);                         // One
        var fraction = russian.Select(1.5m);                    // Other
        var examples = russian.Examples(PluralCategory.Few);    // 2, 3, 4, 22, 23, …
        var rank = PluralRules.Ordinal(Language.Parse("en")).Select(22); // Two, as in "22nd"

        Assert.Equal((PluralCategory.One, PluralCategory.Other, PluralCategory.Two), (whole, fraction, rank));
        Assert.Equal([2m, 3m, 4m, 22m, 23m], examples.Take(5));
    }

    [Fact]
    public void Reading_a_gettext_header()
    {
        var forms = PluralForms.Parse("nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);");
        var map = forms.MapTo(Language.Parse("lv"));

        var last = map.CategoryOf(2);                                  // Zero
        var header = PluralForms.For(Language.Parse("fr")).ToString(); // nplurals=2; plural=(n > 1);

        Assert.Equal((PluralCategory.Zero, "nplurals=2; plural=(n > 1);"), (last, header));
    }

    [Fact]
    public void Listing_placeholders()
    {
        var message = Message.Parse("%(user)s has %(count)d files");

        var syntax = message.Syntax;                                // Printf
        var names = message.Placeholders.Select(item => item.Name); // user, count

        Assert.Equal(MessageSyntax.Printf, syntax);
        Assert.Equal(["user", "count"], names);
    }

    [Fact]
    public void Formatting()
    {
        var german = new MessageFormatter(Language.Parse("de"));

        var total = german.Format(Message.Parse("Summe: {0:N2}"), 1234.5); // Summe: 1.234,50

        var files = Message.Parse("{user} hat {count, plural, one {eine Datei} other {# Dateien}}");
        var text = german.FormatNamed(files, ("user", "Ada"), ("count", 1200)); // Ada hat 1.200 Dateien

        Assert.Equal(("Summe: 1.234,50", "Ada hat 1.200 Dateien"), (total, text));
    }
}
