using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

#pragma warning disable CA1814 // Prefer jagged arrays over multidimensional

namespace Atlas.Data.Migrations
{
    /// <inheritdoc />
    public partial class Create : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Continents",
                columns: table => new
                {
                    Code = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Continents", x => x.Code);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_components",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Title = table.Column<string>(type: "TEXT", maxLength: 200, nullable: false),
                    DeletedAt = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column"),
                    Type = table.Column<string>(type: "TEXT", maxLength: 200, nullable: false),
                    TextComponent_Body = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_components", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_state",
                columns: table => new
                {
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Value = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_state", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "koine_pages",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    ParentId = table.Column<int>(type: "INTEGER", nullable: true),
                    Position = table.Column<int>(type: "INTEGER", nullable: false),
                    Title = table.Column<string>(type: "TEXT", maxLength: 200, nullable: false),
                    Slug = table.Column<string>(type: "TEXT", maxLength: 100, nullable: true),
                    SeoTitle = table.Column<string>(type: "TEXT", nullable: true),
                    SeoDescription = table.Column<string>(type: "TEXT", nullable: true),
                    SeoKeywords = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    SeoAuthor = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    OpenGraphType = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    OpenGraphImage = table.Column<string>(type: "TEXT", maxLength: 2000, nullable: true),
                    IsHome = table.Column<bool>(type: "INTEGER", nullable: false),
                    IsInMenu = table.Column<bool>(type: "INTEGER", nullable: false),
                    Policy = table.Column<string>(type: "TEXT", nullable: true),
                    DeletedWith = table.Column<int>(type: "INTEGER", nullable: true),
                    DeletedAt = table.Column<DateTime>(type: "TEXT", nullable: true),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column"),
                    Type = table.Column<string>(type: "TEXT", maxLength: 200, nullable: false),
                    Article_Summary = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    Article_Body = table.Column<string>(type: "TEXT", nullable: true),
                    Article_CountryCode = table.Column<string>(type: "TEXT", maxLength: 2, nullable: true),
                    TextPage_Body = table.Column<string>(type: "TEXT", nullable: true),
                    ListPage_PageSize = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_pages", x => x.Id);
                    table.ForeignKey(
                        name: "FK_koine_pages_koine_pages_ParentId",
                        column: x => x.ParentId,
                        principalTable: "koine_pages",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "koine_seo_templates",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    PageType = table.Column<string>(type: "TEXT", nullable: true),
                    Field = table.Column<string>(type: "TEXT", nullable: true),
                    Value = table.Column<string>(type: "TEXT", nullable: true),
                    Site = table.Column<string>(type: "TEXT", nullable: true),
                    Priority = table.Column<int>(type: "INTEGER", nullable: false),
                    Title = table.Column<string>(type: "TEXT", nullable: true),
                    Description = table.Column<string>(type: "TEXT", nullable: true),
                    Keywords = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    Author = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    OpenGraphType = table.Column<string>(type: "TEXT", maxLength: 200, nullable: true),
                    OpenGraphImage = table.Column<string>(type: "TEXT", maxLength: 2000, nullable: true),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_seo_templates", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "KoineContentChanges",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Actor = table.Column<string>(type: "text", nullable: false),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Entity = table.Column<string>(type: "text", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: false),
                    Language = table.Column<string>(type: "text", nullable: false),
                    NewFingerprint = table.Column<string>(type: "text", nullable: true),
                    NewState = table.Column<int>(type: "INTEGER", nullable: false),
                    NewText = table.Column<string>(type: "text", nullable: true),
                    OldFingerprint = table.Column<string>(type: "text", nullable: true),
                    OldState = table.Column<int>(type: "INTEGER", nullable: false),
                    OldText = table.Column<string>(type: "text", nullable: true),
                    Unit = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_KoineContentChanges", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "KoineContentStates",
                columns: table => new
                {
                    Entity = table.Column<string>(type: "text", nullable: false),
                    Language = table.Column<string>(type: "text", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: false),
                    Field = table.Column<string>(type: "text", nullable: false),
                    SourceFingerprint = table.Column<string>(type: "text", nullable: true),
                    SourceText = table.Column<string>(type: "text", nullable: true),
                    State = table.Column<int>(type: "INTEGER", nullable: false),
                    Text = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_KoineContentStates", x => new { x.Entity, x.Language, x.Key, x.Field });
                });

            migrationBuilder.CreateTable(
                name: "Countries",
                columns: table => new
                {
                    Code = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Population = table.Column<long>(type: "INTEGER", nullable: false),
                    ContinentCode = table.Column<string>(type: "TEXT", nullable: false),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Countries", x => x.Code);
                    table.ForeignKey(
                        name: "FK_Countries_Continents_ContinentCode",
                        column: x => x.ContinentCode,
                        principalTable: "Continents",
                        principalColumn: "Code",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_component_dates",
                columns: table => new
                {
                    ComponentId = table.Column<int>(type: "INTEGER", nullable: false),
                    Language = table.Column<string>(type: "TEXT", nullable: false),
                    Fingerprint = table.Column<string>(type: "TEXT", nullable: false),
                    ModifiedAt = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_component_dates", x => new { x.ComponentId, x.Language });
                    table.ForeignKey(
                        name: "FK_koine_page_component_dates_koine_page_components_ComponentId",
                        column: x => x.ComponentId,
                        principalTable: "koine_page_components",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_addresses",
                columns: table => new
                {
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    Site = table.Column<string>(type: "TEXT", nullable: false),
                    Language = table.Column<string>(type: "TEXT", nullable: false),
                    PageId = table.Column<int>(type: "INTEGER", nullable: false),
                    IsCurrent = table.Column<bool>(type: "INTEGER", nullable: false),
                    Policies = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_addresses", x => new { x.Path, x.Site, x.Language });
                    table.ForeignKey(
                        name: "FK_koine_page_addresses_koine_pages_PageId",
                        column: x => x.PageId,
                        principalTable: "koine_pages",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_placements",
                columns: table => new
                {
                    PageId = table.Column<int>(type: "INTEGER", nullable: false),
                    Position = table.Column<int>(type: "INTEGER", nullable: false),
                    ComponentId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_placements", x => new { x.PageId, x.Position });
                    table.ForeignKey(
                        name: "FK_koine_page_placements_koine_page_components_ComponentId",
                        column: x => x.ComponentId,
                        principalTable: "koine_page_components",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_koine_page_placements_koine_pages_PageId",
                        column: x => x.PageId,
                        principalTable: "koine_pages",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_publications",
                columns: table => new
                {
                    PageId = table.Column<int>(type: "INTEGER", nullable: false),
                    Language = table.Column<string>(type: "TEXT", nullable: false),
                    IsOnline = table.Column<bool>(type: "INTEGER", nullable: false),
                    Type = table.Column<string>(type: "TEXT", nullable: false),
                    Title = table.Column<string>(type: "TEXT", nullable: false),
                    Slug = table.Column<string>(type: "TEXT", nullable: false),
                    Fields = table.Column<string>(type: "TEXT", nullable: false),
                    Fallbacks = table.Column<string>(type: "TEXT", nullable: false),
                    ComponentIds = table.Column<string>(type: "TEXT", nullable: false),
                    SearchText = table.Column<string>(type: "TEXT", nullable: false),
                    ModifiedAt = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_publications", x => new { x.PageId, x.Language });
                    table.ForeignKey(
                        name: "FK_koine_page_publications_koine_pages_PageId",
                        column: x => x.PageId,
                        principalTable: "koine_pages",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "koine_page_sites",
                columns: table => new
                {
                    PageId = table.Column<int>(type: "INTEGER", nullable: false),
                    Site = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_koine_page_sites", x => new { x.PageId, x.Site });
                    table.ForeignKey(
                        name: "FK_koine_page_sites_koine_pages_PageId",
                        column: x => x.PageId,
                        principalTable: "koine_pages",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Cities",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    TimeZone = table.Column<string>(type: "TEXT", nullable: false),
                    CountryCode = table.Column<string>(type: "TEXT", nullable: false),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Cities", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Cities_Countries_CountryCode",
                        column: x => x.CountryCode,
                        principalTable: "Countries",
                        principalColumn: "Code",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Stays",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Title = table.Column<string>(type: "TEXT", maxLength: 80, nullable: false),
                    Description = table.Column<string>(type: "TEXT", maxLength: 1000, nullable: false),
                    WrittenIn = table.Column<string>(type: "TEXT", nullable: false),
                    PostedOn = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    CountryCode = table.Column<string>(type: "TEXT", nullable: false),
                    Translations = table.Column<string>(type: "TEXT", nullable: true, comment: "Translations by language and column")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Stays", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Stays_Countries_CountryCode",
                        column: x => x.CountryCode,
                        principalTable: "Countries",
                        principalColumn: "Code",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.InsertData(
                table: "koine_page_state",
                columns: new[] { "Name", "Value" },
                values: new object[,]
                {
                    { "format", "1" },
                    { "stamp", "" }
                });

            migrationBuilder.CreateIndex(
                name: "IX_Cities_CountryCode",
                table: "Cities",
                column: "CountryCode");

            migrationBuilder.CreateIndex(
                name: "IX_Countries_ContinentCode",
                table: "Countries",
                column: "ContinentCode");

            migrationBuilder.CreateIndex(
                name: "IX_koine_page_addresses_PageId_Language_Site",
                table: "koine_page_addresses",
                columns: new[] { "PageId", "Language", "Site" });

            migrationBuilder.CreateIndex(
                name: "IX_koine_page_placements_ComponentId",
                table: "koine_page_placements",
                column: "ComponentId");

            migrationBuilder.CreateIndex(
                name: "IX_koine_pages_DeletedWith",
                table: "koine_pages",
                column: "DeletedWith",
                filter: "\"DeletedWith\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_koine_pages_Menu",
                table: "koine_pages",
                column: "Position",
                filter: "\"IsInMenu\"");

            migrationBuilder.CreateIndex(
                name: "IX_koine_pages_ParentId_Position",
                table: "koine_pages",
                columns: new[] { "ParentId", "Position" });

            migrationBuilder.CreateIndex(
                name: "IX_KoineContentChanges_Entity_Id",
                table: "KoineContentChanges",
                columns: new[] { "Entity", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_KoineContentChanges_Entity_Unit_Id",
                table: "KoineContentChanges",
                columns: new[] { "Entity", "Unit", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_Stays_CountryCode",
                table: "Stays",
                column: "CountryCode");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Cities_sources\" BEFORE UPDATE ON \"Cities\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'City', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')) COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Continents_sources\" BEFORE UPDATE ON \"Continents\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Continent', tags.tag, OLD.\"Code\", 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')) COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Countries_sources\" BEFORE UPDATE ON \"Countries\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Country', tags.tag, OLD.\"Code\", 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')) COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Stays_sources\" BEFORE UPDATE ON \"Stays\"\nWHEN (OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\")) OR (OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Stay', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Title', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')), OLD.\"Title\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Title'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Title') || '\".Title')) COLLATE BINARY IS OLD.\"Title\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Stay', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Description', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')), OLD.\"Description\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Description'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Description') || '\".Description')) COLLATE BINARY IS OLD.\"Description\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_koine_page_components_sources\" BEFORE UPDATE ON \"koine_page_components\"\nWHEN (OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\")) OR (OLD.\"TextComponent_Body\" IS NOT NULL AND NOT (OLD.\"TextComponent_Body\" COLLATE BINARY IS NEW.\"TextComponent_Body\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'PageComponent', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Title', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')), OLD.\"Title\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Title'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Title') || '\".Title')) COLLATE BINARY IS OLD.\"Title\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'PageComponent', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'TextComponent:Body', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"TextComponent_Body\"')), OLD.\"TextComponent_Body\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"TextComponent_Body\" IS NOT NULL AND NOT (OLD.\"TextComponent_Body\" COLLATE BINARY IS NEW.\"TextComponent_Body\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"TextComponent_Body\"')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".\"TextComponent_Body\"'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".\"TextComponent_Body\"') || '\".\"TextComponent_Body\"')) COLLATE BINARY IS OLD.\"TextComponent_Body\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_koine_pages_sources\" BEFORE UPDATE ON \"koine_pages\"\nWHEN (OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\")) OR (OLD.\"Slug\" IS NOT NULL AND NOT (OLD.\"Slug\" COLLATE BINARY IS NEW.\"Slug\")) OR (OLD.\"SeoTitle\" IS NOT NULL AND NOT (OLD.\"SeoTitle\" COLLATE BINARY IS NEW.\"SeoTitle\")) OR (OLD.\"SeoDescription\" IS NOT NULL AND NOT (OLD.\"SeoDescription\" COLLATE BINARY IS NEW.\"SeoDescription\")) OR (OLD.\"SeoKeywords\" IS NOT NULL AND NOT (OLD.\"SeoKeywords\" COLLATE BINARY IS NEW.\"SeoKeywords\")) OR (OLD.\"SeoAuthor\" IS NOT NULL AND NOT (OLD.\"SeoAuthor\" COLLATE BINARY IS NEW.\"SeoAuthor\")) OR (OLD.\"Article_Summary\" IS NOT NULL AND NOT (OLD.\"Article_Summary\" COLLATE BINARY IS NEW.\"Article_Summary\")) OR (OLD.\"Article_Body\" IS NOT NULL AND NOT (OLD.\"Article_Body\" COLLATE BINARY IS NEW.\"Article_Body\")) OR (OLD.\"TextPage_Body\" IS NOT NULL AND NOT (OLD.\"TextPage_Body\" COLLATE BINARY IS NEW.\"TextPage_Body\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Title', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')), OLD.\"Title\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Title'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Title') || '\".Title')) COLLATE BINARY IS OLD.\"Title\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Slug', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Slug')), OLD.\"Slug\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Slug\" IS NOT NULL AND NOT (OLD.\"Slug\" COLLATE BINARY IS NEW.\"Slug\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Slug')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Slug'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Slug') || '\".Slug')) COLLATE BINARY IS OLD.\"Slug\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'SeoTitle', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoTitle')), OLD.\"SeoTitle\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"SeoTitle\" IS NOT NULL AND NOT (OLD.\"SeoTitle\" COLLATE BINARY IS NEW.\"SeoTitle\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoTitle')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".SeoTitle'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".SeoTitle') || '\".SeoTitle')) COLLATE BINARY IS OLD.\"SeoTitle\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'SeoDescription', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoDescription')), OLD.\"SeoDescription\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"SeoDescription\" IS NOT NULL AND NOT (OLD.\"SeoDescription\" COLLATE BINARY IS NEW.\"SeoDescription\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoDescription')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".SeoDescription'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".SeoDescription') || '\".SeoDescription')) COLLATE BINARY IS OLD.\"SeoDescription\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'SeoKeywords', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoKeywords')), OLD.\"SeoKeywords\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"SeoKeywords\" IS NOT NULL AND NOT (OLD.\"SeoKeywords\" COLLATE BINARY IS NEW.\"SeoKeywords\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoKeywords')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".SeoKeywords'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".SeoKeywords') || '\".SeoKeywords')) COLLATE BINARY IS OLD.\"SeoKeywords\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'SeoAuthor', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoAuthor')), OLD.\"SeoAuthor\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"SeoAuthor\" IS NOT NULL AND NOT (OLD.\"SeoAuthor\" COLLATE BINARY IS NEW.\"SeoAuthor\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".SeoAuthor')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".SeoAuthor'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".SeoAuthor') || '\".SeoAuthor')) COLLATE BINARY IS OLD.\"SeoAuthor\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Article:Summary', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"Article_Summary\"')), OLD.\"Article_Summary\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Article_Summary\" IS NOT NULL AND NOT (OLD.\"Article_Summary\" COLLATE BINARY IS NEW.\"Article_Summary\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"Article_Summary\"')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".\"Article_Summary\"'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".\"Article_Summary\"') || '\".\"Article_Summary\"')) COLLATE BINARY IS OLD.\"Article_Summary\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Article:Body', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"Article_Body\"')), OLD.\"Article_Body\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Article_Body\" IS NOT NULL AND NOT (OLD.\"Article_Body\" COLLATE BINARY IS NEW.\"Article_Body\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"Article_Body\"')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".\"Article_Body\"'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".\"Article_Body\"') || '\".\"Article_Body\"')) COLLATE BINARY IS OLD.\"Article_Body\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Page', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'TextPage:Body', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"TextPage_Body\"')), OLD.\"TextPage_Body\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"TextPage_Body\" IS NOT NULL AND NOT (OLD.\"TextPage_Body\" COLLATE BINARY IS NEW.\"TextPage_Body\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".\"TextPage_Body\"')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".\"TextPage_Body\"'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".\"TextPage_Body\"') || '\".\"TextPage_Body\"')) COLLATE BINARY IS OLD.\"TextPage_Body\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_koine_seo_templates_sources\" BEFORE UPDATE ON \"koine_seo_templates\"\nWHEN (OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\")) OR (OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\")) OR (OLD.\"Keywords\" IS NOT NULL AND NOT (OLD.\"Keywords\" COLLATE BINARY IS NEW.\"Keywords\")) OR (OLD.\"Author\" IS NOT NULL AND NOT (OLD.\"Author\" COLLATE BINARY IS NEW.\"Author\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'SeoTemplate', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Title', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')), OLD.\"Title\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Title'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Title') || '\".Title')) COLLATE BINARY IS OLD.\"Title\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'SeoTemplate', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Description', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')), OLD.\"Description\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Description'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Description') || '\".Description')) COLLATE BINARY IS OLD.\"Description\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'SeoTemplate', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Keywords', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Keywords')), OLD.\"Keywords\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Keywords\" IS NOT NULL AND NOT (OLD.\"Keywords\" COLLATE BINARY IS NEW.\"Keywords\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Keywords')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Keywords'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Keywords') || '\".Keywords')) COLLATE BINARY IS OLD.\"Keywords\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'SeoTemplate', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Author', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Author')), OLD.\"Author\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Author\" IS NOT NULL AND NOT (OLD.\"Author\" COLLATE BINARY IS NEW.\"Author\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Author')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Author'), 'en') IS NOT NULL AND ((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Author') || '\".Author')) COLLATE BINARY IS OLD.\"Author\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TABLE IF NOT EXISTS \"KoineFormat\" (\"Table\" text NOT NULL PRIMARY KEY, \"Format\" integer NOT NULL, \"DefaultLanguage\" text NOT NULL);");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('Cities', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('Continents', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('Countries', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('koine_page_components', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('koine_pages', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('koine_seo_templates', 1, 'en') ON CONFLICT DO NOTHING;");

            migrationBuilder.Sql("INSERT INTO \"KoineFormat\" (\"Table\", \"Format\", \"DefaultLanguage\") VALUES ('Stays', 1, 'en') ON CONFLICT DO NOTHING;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Cities_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Continents_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Countries_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Stays_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_koine_page_components_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_koine_pages_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_koine_seo_templates_sources\";");

            migrationBuilder.DropTable(
                name: "Cities");

            migrationBuilder.DropTable(
                name: "koine_page_addresses");

            migrationBuilder.DropTable(
                name: "koine_page_component_dates");

            migrationBuilder.DropTable(
                name: "koine_page_placements");

            migrationBuilder.DropTable(
                name: "koine_page_publications");

            migrationBuilder.DropTable(
                name: "koine_page_sites");

            migrationBuilder.DropTable(
                name: "koine_page_state");

            migrationBuilder.DropTable(
                name: "koine_seo_templates");

            migrationBuilder.DropTable(
                name: "KoineContentChanges");

            migrationBuilder.DropTable(
                name: "KoineContentStates");

            migrationBuilder.DropTable(
                name: "Stays");

            migrationBuilder.DropTable(
                name: "koine_page_components");

            migrationBuilder.DropTable(
                name: "koine_pages");

            migrationBuilder.DropTable(
                name: "Countries");

            migrationBuilder.DropTable(
                name: "Continents");

            migrationBuilder.Sql("CREATE TABLE IF NOT EXISTS \"KoineFormat\" (\"Table\" text NOT NULL PRIMARY KEY, \"Format\" integer NOT NULL, \"DefaultLanguage\" text NOT NULL);");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'Cities';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'Continents';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'Countries';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'koine_page_components';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'koine_pages';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'koine_seo_templates';");

            migrationBuilder.Sql("DELETE FROM \"KoineFormat\" WHERE \"Table\" = 'Stays';");
        }
    }
}
