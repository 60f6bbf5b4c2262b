namespace Koine.Workbooks.Tests;

/// <summary>A workbook with one of everything, and its catalog.</summary>
public static class Samples
{
    public const string Catalog = "Sales data => Ventes d'été | Summary => Synthèse | Region => Région | Amount => Montant [€] | "
        + "Paid => Payé | North => Nord | South => Sud | Yes => Oui | No => Non | Total => Somme | "
        + "Sales by region => Ventes par région | Target => Objectif | Read this first => À lire d'abord | "
        + "Second line => Deuxième ligne | A bar chart => Un histogramme | Tick me => Cochez-moi | Choose => Choisissez | "
        + "Has it been paid? => Est-ce payé ? | Wrong => Erreur | Pick from the list => Prenez dans la liste | "
        + "Page &P of &N => Page &P sur &N | R&D report => Rapport R&D | Go there => Y aller | Open the data => Ouvrir les données | "
        + "Sum of Amount => Somme des montants | Ann:\nCheck this => Ann :\nÀ vérifier | Looks fine => Tout va bien | Revenue => Recettes";

    public const string Chart = "xl/charts/chart1.xml";
    public const string Drawing = "xl/drawings/drawing1.xml";
    public const string PivotCache = "xl/pivotCache/pivotCacheDefinition1.xml";
    public const string PivotTable = "xl/pivotTables/pivotTable1.xml";
    public const string Legacy = "xl/drawings/vmlDrawing1.vml";

    private const string Office = "application/vnd.openxmlformats-officedocument.";
    private const string Spaces = """
        xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
        xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"
        xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
        """;

    public static Book Everything()
    {
        var book = new Book { WorkbookTail = """<pivotCaches><pivotCache cacheId="1" r:id="cache"/></pivotCaches>""" };
        AddData(book);
        AddSummary(book);
        AddDrawing(book);
        AddPivot(book);
        return book
            .Name("_xlnm.Print_Area", "'Sales data'!$A$1:$D$5", sheet: 0)
            .Name("start_year", "Summary!$B$1")
            .Part(Drawing, "image", "xl/media/image1.png", "image/png", [0x89, 0x50, 0, 0xFF, 13, 10])
            .Part(Book.WorkbookPart, "http://example.org/unknown", "custom/item.xml", "application/xml", "<a  b='1' >Summary!A1 Yes</a>");
    }

    private static void AddData(Book book) => book
        .Sheet(
            "Sales data",
            "A1 Region | B1 Amount | C1 Paid | D1 Revenue | A2 North | B2 10 | C2 Yes | A3 South | B3 20 | C3 No | A4 North | B4 40 | "
                + "C4 Yes | "
                + string.Concat(
                    Enumerable.Range(2, 3).Select(row => $"D{row} =IF(Sales[[#This Row],[Paid]]=\"Yes\",Sales[[#This Row],[Amount]],0) | "))
                + "A5 Total | B5 =SUBTOTAL(109,Sales[Amount])",
            """
            <sheetProtection sheet="1" password="CC1A"/>
            <conditionalFormatting sqref="C2:C4">
              <cfRule type="cellIs" priority="1" operator="equal"><formula>"Yes"</formula></cfRule>
              <cfRule type="containsText" priority="2" operator="containsText" text="No">
              <formula>NOT(ISERROR(SEARCH("No",C2)))</formula></cfRule>
              <cfRule type="expression" priority="3"><formula>Summary!$B$1&gt;2000</formula></cfRule>
            </conditionalFormatting>
            <dataValidations><dataValidation type="list" sqref="C2:C4" promptTitle="Choose" prompt="Has it been paid?" errorTitle="Wrong"
              error="Pick from the list"><formula1>"Yes, No"</formula1></dataValidation></dataValidations>
            <headerFooter><oddHeader>&amp;L&amp;"Arial,Bold"&amp;12R&amp;&amp;D report&amp;RPage &amp;P of &amp;N</oddHeader></headerFooter>
            <legacyDrawing r:id="vml"/><tableParts><tablePart r:id="Sales"/></tableParts>
            """)
        .Table(
            "Sales",
            "A1:D5",
            """
            <tableColumn id="1" name="Region" totalsRowLabel="Total"/><tableColumn id="2" name="Amount" totalsRowFunction="sum"/>
            <tableColumn id="3" name="Paid"/><tableColumn id="4" name="Revenue">
            <calculatedColumnFormula>IF(Sales[[#This Row],[Paid]]="Yes",Sales[[#This Row],[Amount]],0)</calculatedColumnFormula>
            </tableColumn>
            """,
            "totalsRowCount=\"1\"")
        .Part(book.LastSheet, "comments", "xl/comments1.xml", Book.Spreadsheet + "comments+xml", $"""
            <comments xmlns="{Book.Main}"><authors><author>Ann</author></authors><commentList><comment ref="B2" authorId="0"><text>
            <r><rPr><b/></rPr><t>Ann:</t></r><r><t xml:space="preserve">&#10;Check this</t></r></text></comment></commentList></comments>
            """)
        .Part(book.LastSheet, "vmlDrawing", Legacy, Office + "vmlDrawing", """
            <xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel"><v:shape id="_x0000_s1025">
            <v:textbox><div><font face="Tahoma">Tick
              me</font><br></div></v:textbox>
            <x:ClientData ObjectType="Checkbox"><x:FmlaLink>Summary!$H$1</x:FmlaLink></x:ClientData></v:shape></xml>
            """, "vml");

    private static void AddSummary(Book book) => book.Sheet(
        "Summary",
        "A1 Go there | B1 2024 | B2 =SUMIFS(Sales[Amount],Sales[Paid],\"Yes\",Sales[Region],A2) | A2 North | "
            + "B3 =SUM(Sales[Revenue])+start_year | "
            + "B4 ='Sales data'!A3 -> South | B5 =GETPIVOTDATA(\"Amount\",$A$8,\"Region\",\"North\") | "
            + "A8 Region | B8 Sum of Amount | A9 North | B9 50 | A10 South | B10 20",
        """
        <dataValidations><dataValidation type="list" sqref="A2">
        <formula1>'Sales data'!$A$2:$A$3</formula1></dataValidation></dataValidations>
        <hyperlinks><hyperlink ref="A1" location="'Sales data'!A1" display="Go there" tooltip="Open the data"/></hyperlinks>
        <drawing r:id="drawing"/>
        <extLst><ext uri="{05C60535-1F16-4fd2-B633-F4F36F0B64E0}" xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main">
        <x14:sparklineGroups xmlns:xm="http://schemas.microsoft.com/office/excel/2006/main"><x14:sparklineGroup>
        <x14:colorSeries rgb="FF376092"/><x14:sparklines><x14:sparkline><xm:f>'Sales data'!B2:B4</xm:f>
        <xm:sqref>C1</xm:sqref></x14:sparkline>
        </x14:sparklines></x14:sparklineGroup></x14:sparklineGroups></ext></extLst>
        """);

    private static string Anchor(int top, int bottom, string content) => $"""
        <xdr:twoCellAnchor><xdr:from><xdr:col>3</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>{top}</xdr:row>
        <xdr:rowOff>0</xdr:rowOff></xdr:from>
        <xdr:to><xdr:col>8</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>{bottom}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:to>
        {content}<xdr:clientData/></xdr:twoCellAnchor>
        """;

    private static void AddDrawing(Book book)
    {
        var box = Anchor(1, 4, """
            <xdr:sp><xdr:nvSpPr><xdr:cNvPr id="2" name="Box"><a:hlinkClick r:id="jump"/></xdr:cNvPr><xdr:cNvSpPr txBox="1"/></xdr:nvSpPr>
            <xdr:spPr><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr><xdr:txBody><a:bodyPr/>
            <a:p><a:r><a:rPr lang="en-US" b="1"/><a:t>Read this </a:t></a:r><a:r><a:rPr lang="en-US" b="1" err="1"/>
            <a:t>first</a:t></a:r></a:p>
            <a:p><a:r><a:t>Second line</a:t></a:r></a:p></xdr:txBody></xdr:sp>
            """);
        var frame = Anchor(5, 18, """
            <xdr:graphicFrame><xdr:nvGraphicFramePr><xdr:cNvPr id="3" name="Chart" descr="A bar chart"/><xdr:cNvGraphicFramePr/>
            </xdr:nvGraphicFramePr><xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm><a:graphic>
            <a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart r:id="chart"/></a:graphicData>
            </a:graphic></xdr:graphicFrame>
            """);
        book.Part(book.LastSheet, "drawing", Drawing, Office + "drawing+xml", $"<xdr:wsDr {Spaces}>{box}{frame}</xdr:wsDr>", "drawing")
            .Link(Drawing, $"{Book.Links}/hyperlink", "#'Sales%20data'!A1", "jump")
            .Part(Drawing, "chart", Chart, Office + "drawingml.chart+xml", $"""
                <c:chartSpace {Spaces}><c:chart><c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r>
                <a:t>Sales by region</a:t></a:r></a:p></c:rich></c:tx>
                </c:title><c:plotArea><c:barChart><c:barDir val="col"/><c:ser><c:idx val="0"/><c:order val="0"/><c:tx>
                <c:v>Target</c:v></c:tx>
                <c:cat><c:strRef><c:f>'Sales data'!$A$2:$A$3</c:f><c:strCache><c:ptCount val="2"/><c:pt idx="0"><c:v>North</c:v></c:pt>
                <c:pt idx="1"><c:v>South</c:v></c:pt></c:strCache></c:strRef></c:cat>
                <c:val><c:numRef><c:f>'Sales data'!$B$2:$B$3</c:f></c:numRef></c:val></c:ser><c:axId val="1"/><c:axId val="2"/></c:barChart>
                <c:catAx><c:axId val="1"/><c:scaling/><c:delete val="0"/><c:axPos val="b"/><c:crossAx val="2"/></c:catAx>
                <c:valAx><c:axId val="2"/><c:scaling/><c:delete val="0"/><c:axPos val="l"/><c:crossAx val="1"/></c:valAx>
                </c:plotArea></c:chart></c:chartSpace>
                """, "chart");
    }

    private static void AddPivot(Book book) => book
        .Part(Book.WorkbookPart, "pivotCacheDefinition", PivotCache, Book.Spreadsheet + "pivotCacheDefinition+xml", $"""
            <pivotCacheDefinition xmlns="{Book.Main}" saveData="0"><cacheSource type="worksheet"><worksheetSource ref="A1:B4"
            sheet="Sales data"/>
            </cacheSource><cacheFields count="2"><cacheField name="Region"><sharedItems count="2"><s v="North"/><s v="South"/></sharedItems>
            </cacheField><cacheField name="Amount"><sharedItems containsSemiMixedTypes="0" containsString="0"
            containsNumber="1"/></cacheField>
            </cacheFields></pivotCacheDefinition>
            """, "cache")
        .Part(book.LastSheet, "pivotTable", PivotTable, Book.Spreadsheet + "pivotTable+xml", $"""
            <pivotTableDefinition xmlns="{Book.Main}" name="Pivot" cacheId="1" dataCaption="Values" rowGrandTotals="0" colGrandTotals="0">
            <location ref="A8:B10" firstHeaderRow="1" firstDataRow="1" firstDataCol="1"/><pivotFields count="2">
            <pivotField axis="axisRow" showAll="0"><items count="3"><item x="0"/><item x="1"/><item t="default"/></items></pivotField>
            <pivotField dataField="1" showAll="0"/></pivotFields><rowFields count="1"><field x="0"/></rowFields>
            <dataFields count="1"><dataField name="Sum of Amount" fld="1"/></dataFields></pivotTableDefinition>
            """)
        .Link(PivotTable, $"{Book.Links}/pivotCacheDefinition", "../pivotCache/pivotCacheDefinition1.xml");
}
