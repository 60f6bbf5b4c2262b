namespace Koine.Workbooks.Tests;

/// <summary>The sample workbook, with what Excel 2010 and later add to the format.</summary>
public static class ExtendedSample
{
    public const string Catalog = Samples.Catalog + " | More => Suite | Sales of the year => Ventes de l'année | "
        + "Ask @Team now => Demandez vite à @Team";

    public const string Sheet = "xl/worksheets/sheet3.xml";
    public const string Notes = "xl/comments2.xml";
    public const string Threads = "xl/threadedComments/threadedComment1.xml";
    public const string Slicers = "xl/slicers/slicer1.xml";
    public const string SlicerCache = "xl/slicerCaches/slicerCache1.xml";
    public const string Table = "xl/tables/Towns.xml";
    public const string View = "xl/namedSheetViews/namedSheetView1.xml";
    public const string Properties = "docProps/app.xml";

    private const string Office = "http://schemas.microsoft.com/office";
    private const string X14 = Office + "/spreadsheetml/2009/9/main";
    private const string Id = "{00000000-0000-0000-0000-000000000001}";

    public static Book Make()
    {
        var book = Samples.Everything();
        AddSheet(book);
        AddThread(book);
        AddSlicer(book);
        return book.Part("", "extended-properties", Properties, "application/vnd.openxmlformats-officedocument.extended-properties+xml", """
            <Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties"
              xmlns:vt="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes">
            <TitlesOfParts><vt:vector size="5" baseType="lpstr"><vt:lpstr>Sales data</vt:lpstr><vt:lpstr>Summary</vt:lpstr>
            <vt:lpstr>More</vt:lpstr><vt:lpstr>More</vt:lpstr><vt:lpstr>'Sales data'!Print_Area</vt:lpstr></vt:vector></TitlesOfParts>
            </Properties>
            """).Name("More", "More!$A$1");
    }

    private static void AddSheet(Book book) => book
        .Sheet(
            "More",
            """A1 Region | A2 North | A3 @ t="inlineStr"><is><t>South</t></is> | """
                + """C1 @ t="str"><f t="shared" ref="C1:C2" si="0">Summary!A2&amp;""</f><v>North</v> | """
                + """C2 @ t="str"><f t="shared" si="0"/><v></v> | """
                + """D1 @ t="str"><f t="array" ref="D1:D2">A2:A3</f><v>North</v> | D2 @ t="str"><v>South</v>""",
            $$"""
            <tableParts><tablePart r:id="Towns"/></tableParts><extLst>
            <ext uri="{78C0D931-6437-407d-A8EE-F0AAD7539E65}" xmlns:x14="{{X14}}" xmlns:xm="{{Office}}/excel/2006/main">
            <x14:conditionalFormattings><x14:conditionalFormatting><x14:cfRule type="expression" priority="1" id="{{Id}}">
            <xm:f>'Sales data'!$C$2="Yes"</xm:f><x14:dxf/></x14:cfRule><xm:sqref>A2</xm:sqref></x14:conditionalFormatting>
            </x14:conditionalFormattings></ext>
            <ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}" xmlns:x14="{{X14}}" xmlns:xm="{{Office}}/excel/2006/main">
            <x14:dataValidations count="1"><x14:dataValidation type="list" prompt="Choose"><x14:formula1>
            <xm:f>'Sales data'!$A$2:$A$3</xm:f></x14:formula1><xm:sqref>A2:A3</xm:sqref></x14:dataValidation></x14:dataValidations></ext>
            </extLst>
            """)
        .Part(Sheet, "table", Table, Book.Spreadsheet + "table+xml", $$"""
            <table xmlns="{{Book.Main}}" id="77" name="Towns" displayName="Towns" ref="A1:A3"><autoFilter ref="A1:A3"/>
            <tableColumns><tableColumn id="1" name="Region"/></tableColumns><extLst>
            <ext uri="{504A1905-F514-4f6f-8877-14C23A59335A}" xmlns:x14="{{X14}}"><x14:table altText="Sales of the year"/></ext></extLst>
            </table>
            """, "Towns")
        .Part(Sheet, $"{Office}/2019/04/relationships/namedSheetView", View, "application/vnd.ms-excel.namedsheetviews+xml", $"""
            <namedSheetViews xmlns="{Office}/spreadsheetml/2019/namedsheetviews" xmlns:x="{Book.Main}">
            <namedSheetView name="View1" id="{Id}"><nsvFilter filterId="{Id}" ref="A1:A3" tableId="77"><columnFilter colId="0">
            <filter colId="0"><x:filters><x:filter val="North"/></x:filters></filter></columnFilter></nsvFilter></namedSheetView>
            </namedSheetViews>
            """);

    private static void AddThread(Book book) => book
        .Part(Sheet, "comments", Notes, Book.Spreadsheet + "comments+xml", $"""
            <comments xmlns="{Book.Main}"><authors><author>tc={Id}</author></authors><commentList><comment ref="A2" authorId="0"><text>
            <t>[Threaded comment]&#10;&#10;Comment:&#10;    Ask @Team now&#10;Reply:&#10;    Looks fine</t></text></comment></commentList>
            </comments>
            """)
        .Part(Sheet, $"{Office}/2017/10/relationships/threadedComment", Threads, "application/vnd.ms-excel.threadedcomments+xml", $"""
            <ThreadedComments xmlns="{Office}/spreadsheetml/2018/threadedcomments">
            <threadedComment ref="A2" personId="{Id}" id="{Id}"><text>Ask @Team now</text><mentions>
            <mention mentionpersonId="{Id}" mentionId="{Id}" startIndex="4" length="5"/></mentions></threadedComment>
            <threadedComment ref="A2" personId="{Id}" id="{Id.Replace('1', '2')}" parentId="{Id}"><text>Looks fine</text></threadedComment>
            </ThreadedComments>
            """);

    private static void AddSlicer(Book book) => book
        .Part(Sheet, $"{Office}/2007/relationships/slicer", Slicers, "application/vnd.ms-excel.slicer+xml", $"""
            <slicers xmlns="{X14}"><slicer name="Region" cache="Slicer_Region" caption="Region" rowHeight="241300"/></slicers>
            """)
        .Part(Book.WorkbookPart, $"{Office}/2007/relationships/slicerCache", SlicerCache, "application/vnd.ms-excel.slicerCache+xml", $$"""
            <slicerCacheDefinition xmlns="{{X14}}" xmlns:x="{{Book.Main}}" name="Slicer_Region" sourceName="Region"><extLst>
            <x:ext uri="{2F2917AC-EB37-4324-AD4E-5DD8C200BD13}" xmlns:x15="{{Office}}/spreadsheetml/2010/11/main">
            <x15:tableSlicerCache tableId="77" column="1"/></x:ext></extLst></slicerCacheDefinition>
            """);
}
