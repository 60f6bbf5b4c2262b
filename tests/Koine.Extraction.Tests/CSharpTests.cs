namespace Koine.Extraction.Tests;

public class CSharpTests : Project
{
    [Theory]
    [InlineData("""_localizer["Hi {0}", name]""", "Hi {0}")]
    [InlineData("""this.Localizer?["a"] + text["b"] + settings["no"]""", "a ¦ b")]
    [InlineData("""text.GetString("a") + reader.GetString("no") + text.Plural(n, "One", "{0} more")""", "a ¦ One|{0} more")]
    [InlineData("""text[@"C:\dir ""x"" "]""", """C:\dir "x" """)]
    [InlineData("text[\"\"\"\n    one \"1\"\n      two\n    \"\"\"]", "one \"1\"\n  two")]
    [InlineData("""text["a" + "b" + Tail] + text[$"{{0}}{Tail}"] + text[nameof(Page.Title)]""", "ab! ¦ {0}! ¦ Title")]
    [InlineData("""text[on ? "On" : "Off"] + text[n switch { 0 => "None", _ => "Some" }]""", "On ¦ Off ¦ None ¦ Some")]
    [InlineData("""_("a") + _p("menu", "Open") + catalog.GetPluralString("cat", "cats", n)""", "a ¦ menu@Open ¦ cat|cats")]
    [InlineData("""text.Format("Hi {name}", ("name", n)) + string.Format("no {0}", n) + text.Plural(n, "Files")""", "Hi {name} ¦ Files|")]
    [InlineData("""text.InContext("verb")["Open"] + text.InContext("bird").Plural(n, "Bat", "Bats")""", "verb@Open ¦ bird@Bat|Bats")]
    [InlineData("""/* text["no"] */ "text[\"no\"]" + $"{text["yes"]}" """, "yes")]
    public void Lookups_are_found(string expression, string expected) => AssertFinds(
        "Page.cs",
        $$"""
        class Page(IStringLocalizer<Page> text, Dictionary<string, string> settings)
        {
            object Title => {{expression}};
            const string Tail = "!";
        }
        """,
        expected);

    [Fact]
    public void Elements_with_the_localize_attribute_are_found() => AssertFinds(
        "Cart.cshtml",
        """
        <h1 localize>Your
            <b>cart</b></h1>
        <button localize localize-context="verb">Open</button>
        <p localize localize-count="Model.Items.Count" localize-plural="{count} items">One item</p>
        """,
        "Your <b>cart</b> ¦ verb@Open ¦ One item|{count} items");

    [Fact]
    public void Data_annotations_are_found() => AssertFinds(
        "Form.cs",
        """
        record Form([property: DisplayName("Age")] int Age)
        {
            [Display(Name = "E-mail", Prompt = "you@…", Order = 1), Column(Name = "no")]
            [RegularExpression("no", ErrorMessage = "{0} is " + "wrong")]
            public string Mail { get; set; }
        }
        """,
        "Age ¦ E-mail ¦ you@… ¦ {0} is wrong");

    [Fact]
    public void Constants_and_localizers_may_be_declared_in_other_files()
    {
        Folder.Write("Keys.cs", """static class Keys { public const string Save = Area + "save"; const string Area = "form."; }""");
        Folder.Write("Base.cs", "class Base { protected IHtmlLocalizer Words { get; } }");
        Folder.Write("Other.cs", """class Other(Dictionary<string, int> Words) { int Count => Words["no"]; }""");

        AssertFinds("Page.cs", """class Page : Base { object A => Words[Keys.Save]; object B => Words["b"]; }""", "form.save ¦ b");
    }

    [Fact]
    public void Both_branches_of_a_directive_are_read_once() =>
        AssertFinds(
            "Program.cs",
            "#:package A@1\n_(\"all\");\n#if DEBUG\n_(\"debug\");\n#else\n_(\"release\");\n#endif\n",
            "all ¦ debug ¦ release");

    [Fact]
    public void A_computed_key_and_a_syntax_error_are_located_and_the_rest_is_read()
    {
        var result = Extract("Page.cs", "_(\"a\");\n_($\"error.{code}\");\nint x = ;\n_(\"b\");\n");

        Assert.Equal(["a", "b"], result.Messages.Select(Spell));
        Assert.Equal(["2:3", "3:9"], result.Diagnostics.Select(warning => warning.Span.ToString()));
        Assert.Contains("computed after 'error.'", result.Diagnostics[0].Message);
    }

    [Fact]
    public void A_view_is_read_with_the_localizer_that_its_imports_inject()
    {
        Folder.Write("_ViewImports.cshtml", "@inject IStringLocalizer<Site> Text\n");
        var result = Extract("Index.cshtml", """
            @page "/x"
            @model Index
            @{ ViewData["Title"] = Text["Home"]; Func<int, object> row = @<li>@Text["Row"]</li>; }
            @* @Text["no"] *@
            @* Translators: a verb *@
            <a title="@Text["Open"]" href="mailto:a@b.c">@(on ? Text["On"] : Text["Off"])</a> Text["no"]
            @foreach (var item in items)
            {
                @:@Text["Item {0}", item]
            }
            @section Scripts { <script>alert(gettext('Script'), @Json.Serialize(x));</script> }
            @functions { string Name() => Text["Function"]; }
            """);

        Assert.Empty(result.Diagnostics);
        Assert.Equal(
            ["Home 3", "Row 3", "Open 6", "On 6", "Off 6", "Item {0} 9", "Script 11", "Function 12"],
            result.Messages.Select(message => $"{message.Key} {message.Span.Line}"));
        Assert.Equal(["Translators: a verb"], result.Messages[2].Notes);
    }

    [Fact]
    public void A_component_is_read_with_its_directive_attributes_and_code() => AssertFinds(
        "Counter.razor",
        """"
        @rendermode InteractiveServer
        @inject IStringLocalizer<Counter> Strings
        <Field Label=@Strings["Label"] @bind-Value="name" @onclick="() => Show(Strings["Clicked"])" @onclick:preventDefault />
        @code {
            [Parameter] public string Name { get; set; }
            protected override void OnInitialized() => Show(Strings["""
                Raw
                """]);
        }
        """",
        "Label ¦ Clicked ¦ Raw");

    [Fact]
    public void Web_forms_mix_server_code_and_directives() => AssertFinds(
        "Default.aspx",
        """
        <%@ Page Language="C#" %><%-- <p translate>no</p> --%>
        <% if (a < b) { %><p class="<%= kind %>" translate>Client</p><% } %>
        <asp:Label Text="<%$ Resources:Site, Welcome %>" runat="server" /><%: _("Server") %>
        """,
        "Client ¦ Welcome ¦ Server");

    [Fact]
    public void Keywords_apply_to_calls_indexers_attributes_and_constructors()
    {
        Options = new() { Keywords = [.. "Tr:2 Texts Caption Phrase".Split(' ').Select(Keyword.Parse)] };

        AssertFinds("A.cs", """[Caption("c")] class A { object B => (Tr(1, "a"), Texts["b"], new Phrase("d")); }""", "c ¦ a ¦ b ¦ d");
    }
}
