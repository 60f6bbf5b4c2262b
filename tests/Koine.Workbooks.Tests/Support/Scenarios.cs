namespace Koine.Workbooks.Tests;

/// <summary>A sheet, what its cells must be after translation, and a part of the warning, if any.</summary>
public sealed record Scenario(string Cells, string Expected, string? Warning = null, string Rules = "");

/// <summary>Formulas that depend on texts. They share a catalog, so that LibreOffice can recalculate them all in one workbook.</summary>
public static class Scenarios
{
    public const string Catalog = "Yes => Oui | No => Non | Apple => Pomme | Pear => Poire | Plum => Prune | Car => Voiture | "
        + "Automobile => Voiture | Hot => Chaud | Cold => Hot | Sure? => Sûr ? | Maybe => P* | Less => <z | Fruit => Fruits | "
        + "1.5 => 1,5 | Total:  => Somme :  | Say \"hi\" => Dites \"salut\" | d => j | Later => Plus tard, merci | Zebra => Âne";

    private const string Fruits = "A1 Apple | A2 Pear | A3 Plum | B1 1 | B2 2 | B3 4 | ";

    public static IReadOnlyList<Scenario> All { get; } =
    [
        new("""A1 Yes | B1 =IF(A1="Yes",1,2)""", """A1 Oui | B1 =IF(A1="Oui",1,2)"""),
        new("""A1 Yes | A2 YES | B1 =IF("yes"<>A1,1,2)+COUNTIF(A1:A2,"Yes")""", """A2 Oui | B1 =IF("Oui"<>A1,1,2)+COUNTIF(A1:A2,"Oui")"""),
        new("A1 Say \"hi\" | B1 =N(A1=\"Say \"\"hi\"\"\")", "A1 Dites \"salut\" | B1 =N(A1=\"Dites \"\"salut\"\"\")"),
        new("""A1 Yes | A2 No | B1 =COUNTIF(A:A,"<>Yes")+COUNTIF(A:A,"="&"No")""", """B1 =COUNTIF(A:A,"<>Oui")+COUNTIF(A:A,"="&"Non")"""),
        new("""A1 Yes | A2 No | B1 =SUMPRODUCT(COUNTIF(A1:A2,{"Yes","No"}))""", """B1 =SUMPRODUCT(COUNTIF(A1:A2,{"Oui","Non"}))"""),
        new(
            Fruits + """C1 =VLOOKUP("Pear",A1:B3,2,FALSE)+MATCH("Plum",A1:A3,0)""",
            """C1 =VLOOKUP("Poire",A1:B3,2,FALSE)+MATCH("Prune",A1:A3,0)"""),
        new(Fruits + """C1 =SUMPRODUCT((A1:A3="Pear")*B1:B3)""", """A2 Poire | C1 =SUMPRODUCT((A1:A3="Poire")*B1:B3)"""),
        new("""A1 5 | B1 =IF(A1>3,"Yes","No") | C1 =B1 | D1 =COUNTIF(C1,"Yes")""", """B1 =IF(A1>3,"Oui","Non") | D1 =COUNTIF(C1,"Oui")"""),
        new("""A1 No | B1 =_xlfn.SWITCH(A1,"Yes",1,"No",2,3)""", """B1 =_xlfn.SWITCH(A1,"Oui",1,"Non",2,3)"""),
        new("""A1 Hot | A2 Cold | B1 =MATCH("Cold",A1:A2,0)""", """A1 Chaud | A2 Hot | B1 =MATCH("Hot",A1:A2,0)"""),
        new("""A1 Sure? | A2 No | B1 =COUNTIF(A1:A2,A1)""", "A1 Sûr ?"),
        new("""A1 Yes | B1 =IF(LEN(TRIM(A1))>0,1,2)+N(A1<>"")""", "A1 Oui"),
        new("""A1 Apple | B1 ="Total: "&A1""", """A1 Pomme | B1 ="Somme : "&A1"""),
        new("""A1 ="Total: "&C1 | A2 Yes | C1 Apple | B1 =COUNTIF(A1:A2,"Yes")""", "A2 Oui | C1 Pomme"),
        new("""A1 d | B1 =DATEDIF(1,40,"d") | B2 =TEXT(40,"d")""", """A1 j | B1 =DATEDIF(1,40,"d") | B2 =TEXT(40,"d")"""),
        new("""A1 Fruit | A2 1 | A3 5 | B2 Yes | B3 No | C1 3 | D1 =N(VLOOKUP(C1,A1:B3,2)="Yes")""", "A1 Fruits | B2 Oui"),
        new("""A1 Car | A2 Automobile | A3 Yes | B1 =COUNTIF(A1:A3,"Yes")""", "A1 Voiture | A2 Voiture"),
        new(
            Fruits + """C1 =N(INDEX(A1:A3,2)="Pear")+N(OFFSET(A1,2,0)="Plum")""",
            """C1 =N(INDEX(A1:A3,2)="Poire")+N(OFFSET(A1,2,0)="Prune")"""),
        new("""A1 Yes | A2 Yes | B1 =N(LEFT(A1,1)="Y")""", "A1 Yes | A2 Oui", "passes it to LEFT"),
        new("""A1 Yes | B1 =A1 | C1 =LEN(B1) | D1 =N(A1="Yes")""", """A1 Yes | D1 =N(A1="Yes")""", "passes it to LEN"),
        new(Fruits + """C1 =LEN(INDEX(A1:A3,B2))""", "A2 Pear", "LEN"),
        new(Fruits + """C1 =LEN(OFFSET(A1,B2,0))""", "A3 Plum", "LEN"),
        new(Fruits + """C1 =LEN(INDEX(A1:INDEX(A:A,3),2))""", "A2 Pear", "LEN"),
        new("""A1 1 | B1 Apple | C1 Pear | D1 =LEN(VLOOKUP(1,A1:C1,2,0))""", "B1 Apple | C1 Poire", "LEN"),
        new(Fruits + """C1 =COUNTIF(A1:A3,"App*")""", "A1 Apple | A2 Poire", "wildcard"),
        new(Fruits + """C1 =COUNTIF(A1:A3,"Po*")""", "A1 Apple | A2 Pear | A3 Prune", "wildcard"),
        new(Fruits + """C1 Maybe | D1 =COUNTIF(A1:A3,C1)""", "C1 Maybe | A1 Pomme", "wildcard"),
        new("""A1 Less | A2 Apple | A3 Pear | B1 =COUNTIF(A1:A3,A1)""", "A1 Less", "criterion"),
        new(Fruits + """C1 Pear | D1 =COUNTIF(A1:A3,"*"&C1&"*")""", "A2 Pear | C1 Pear", "wildcards"),
        new("""A1 Apple pie | B1 =N(ISNUMBER(SEARCH("Apple",A1)))""", """B1 =N(ISNUMBER(SEARCH("Apple",A1)))""", "part of texts"),
        new("""A1 Car | A2 Automobile | B1 =COUNTIF(A1:A2,"Car")""", "A1 Car | A2 Automobile", "would both be \"Voiture\""),
        new("""A1 Yes | A2 Oui | B1 =COUNTIF(A1:A2,"Yes")""", "A1 Yes | A2 Oui", "would both be \"Oui\""),
        new("""A1 Hot | A2 Cold | B1 =MATCH("Cold",A1:A2,0)+LEN(A1)""", "A1 Hot | A2 Cold", "would both be \"Hot\""),
        new("""A1 Yes | B1 =N(EXACT(A1,"yes"))""", """A1 Yes | B1 =N(EXACT(A1,"yes"))""", "stays as it is"),
        new("""A1 Yes | B1 =N(UPPER(A1)="YES")""", "A1 Yes", "UPPER"),
        new("""A1 Apple | A2 Pear | A3 ApplePear | B1 =N(A1&A2=A3)""", "A1 Apple | A2 Pear", "joining texts"),
        new("""A1 Apple | A2 Zebra | B1 =N(A1<A2)""", "A1 Apple | A2 Zebra", "alphabetical order"),
        new("""A1 Apple | A2 Zebra | B1 =MATCH("Pear",A1:A2)""", "A1 Apple | A2 Zebra", "alphabetical order"),
        new("""A1 '1.5 | A2 '1.5 | B1 =A1*2""", "A1 1.5 | A2 1,5", "as a number"),
        new("""A1 '1.5 | B1 =CHOOSE(A1,5,6)""", "A1 1.5", "as a number"),
        new("""A1 Yes | B1 =LEN(INDIRECT("A1"))""", "A1 Yes", "LEN"),
        new("""A1 Yes | B1 =MYMACRO(A1)""", "A1 Yes", "MYMACRO"),
        new(
            """A1 Later | B1 =N(A1="Later")""",
            """A1 Later | B1 =N(A1="Later")""",
            "cannot hold an item with a comma",
            List("A1", "Yes,Later")),
        new("""B1 =N(LEFT(A1,1)="Y") | C1 =N(A1="Yes")""", """C1 =N(A1="Yes")""", "LEFT", List("A1:A9", "Yes,No")),
        new("""A1 Car | A2 Automobile | B1 =1""", "A1 Car | A2 Automobile", "tell them apart", """
            <conditionalFormatting sqref="A1:A9"><cfRule type="duplicateValues" priority="1"/></conditionalFormatting>
            """),
    ];

    public static string List(string range, string items) =>
        $"<dataValidations><dataValidation type=\"list\" sqref=\"{range}\"><formula1>\"{items}\"</formula1></dataValidation>"
            + "</dataValidations>";
}
