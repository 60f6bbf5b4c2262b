using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Atlas.Data.Migrations
{
    /// <inheritdoc />
    public partial class History : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "WrittenIn",
                table: "Stays",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            // A place that has no English text yet still says which language its columns borrow from.
            migrationBuilder.Sql("""UPDATE "Stays" SET "WrittenIn" = COALESCE("Translations" ->> '$._origin.Description', 'en');""");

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

            migrationBuilder.CreateIndex(
                name: "IX_KoineContentChanges_Entity_Id",
                table: "KoineContentChanges",
                columns: new[] { "Entity", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_KoineContentChanges_Entity_Unit_Id",
                table: "KoineContentChanges",
                columns: new[] { "Entity", "Unit", "Id" });

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Cities_sources\" BEFORE UPDATE ON \"Cities\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'City', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND (COALESCE((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')), OLD.\"Name\") COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Continents_sources\" BEFORE UPDATE ON \"Continents\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Continent', tags.tag, OLD.\"Code\", 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND (COALESCE((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')), OLD.\"Name\") COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Countries_sources\" BEFORE UPDATE ON \"Countries\"\nWHEN (OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Country', tags.tag, OLD.\"Code\", 'Name', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')), OLD.\"Name\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Name\" IS NOT NULL AND NOT (OLD.\"Name\" COLLATE BINARY IS NEW.\"Name\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Name')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Name'), 'en') IS NOT NULL AND (COALESCE((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Name') || '\".Name')), OLD.\"Name\") COLLATE BINARY IS OLD.\"Name\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");

            migrationBuilder.Sql("CREATE TRIGGER IF NOT EXISTS \"koine_Stays_sources\" BEFORE UPDATE ON \"Stays\"\nWHEN (OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\")) OR (OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\")) BEGIN\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Stay', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Title', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')), OLD.\"Title\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Title\" IS NOT NULL AND NOT (OLD.\"Title\" COLLATE BINARY IS NEW.\"Title\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Title')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Title'), 'en') IS NOT NULL AND (COALESCE((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Title') || '\".Title')), OLD.\"Title\") COLLATE BINARY IS OLD.\"Title\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nINSERT INTO \"KoineContentStates\" (\"Entity\", \"Language\", \"Key\", \"Field\", \"State\", \"Text\", \"SourceText\")\nSELECT 'Stay', tags.tag, CAST(OLD.\"Id\" AS TEXT), 'Description', 3,\n  (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')), OLD.\"Description\"\nFROM (SELECT key AS tag FROM json_each(OLD.\"Translations\")) AS tags\nWHERE OLD.\"Description\" IS NOT NULL AND NOT (OLD.\"Description\" COLLATE BINARY IS NEW.\"Description\") AND tags.tag NOT IN ('en', '_origin')\n  AND (OLD.\"Translations\" ->> ('$.\"' || tags.tag || '\".Description')) IS NOT NULL AND NOT (NULLIF((OLD.\"Translations\" ->> '$.\"_origin\".Description'), 'en') IS NOT NULL AND (COALESCE((OLD.\"Translations\" ->> ('$.\"' || (OLD.\"Translations\" ->> '$.\"_origin\".Description') || '\".Description')), OLD.\"Description\") COLLATE BINARY IS OLD.\"Description\"))\nON CONFLICT (\"Entity\", \"Language\", \"Key\", \"Field\") DO UPDATE SET\n  \"State\" = CASE WHEN \"KoineContentStates\".\"Text\" = excluded.\"Text\" THEN \"KoineContentStates\".\"State\" ELSE 3 END,\n  \"Text\" = excluded.\"Text\", \"SourceText\" = excluded.\"SourceText\", \"SourceFingerprint\" = NULL\nWHERE \"KoineContentStates\".\"Text\" <> excluded.\"Text\" OR COALESCE(\"KoineContentStates\".\"SourceText\", \"KoineContentStates\".\"SourceFingerprint\") IS NULL;\nEND;");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Cities_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Continents_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Countries_sources\";");

            migrationBuilder.Sql("DROP TRIGGER IF EXISTS \"koine_Stays_sources\";");

            migrationBuilder.DropTable(
                name: "KoineContentChanges");

            migrationBuilder.DropTable(
                name: "KoineContentStates");

            migrationBuilder.DropColumn(
                name: "WrittenIn",
                table: "Stays");
        }
    }
}
