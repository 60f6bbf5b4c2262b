SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public."koine_InColumns_sources"() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'InColumns', tags.tag, CAST(OLD."Id" AS text), 'Name', 3,
  CASE tags.tag WHEN 'de' THEN OLD."Name_de" WHEN 'fr-CA' THEN OLD."Name_fr_CA" END, OLD."Name"
FROM (SELECT 'en' AS tag UNION ALL SELECT 'de' AS tag UNION ALL SELECT 'fr-CA' AS tag) AS tags
WHERE OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND CASE tags.tag WHEN 'de' THEN OLD."Name_de" WHEN 'fr-CA' THEN OLD."Name_fr_CA" END IS NOT NULL AND NOT (NULLIF(OLD."Name_origin", 'en') IS NOT NULL AND (CAST(CASE OLD."Name_origin" WHEN 'de' THEN OLD."Name_de" WHEN 'fr-CA' THEN OLD."Name_fr_CA" END AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Name" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public."koine_InJson_sources"() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'InJson', tags.tag, CAST(OLD."Id" AS text), 'Name', 3,
  (OLD."Translations" -> tags.tag ->> 'Name'), OLD."Name"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Name') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Name}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Name}') ->> 'Name') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Name" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public."koine_InSharedTableTag_SharedTable"() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM "KoineTranslations" WHERE "KoineTranslations"."Table" = 'InSharedTableTag';
      ELSE
        DELETE FROM "KoineTranslations" USING deleted WHERE "KoineTranslations"."Table" = 'InSharedTableTag' AND "KoineTranslations"."Key" = CAST(jsonb_build_array(deleted."InSharedTableId", deleted."TagsId") AS text);
      END IF;
      RETURN NULL;
    END $$;
CREATE FUNCTION public."koine_InSharedTable_SharedTable"() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM "KoineTranslations" WHERE "KoineTranslations"."Table" = 'InSharedTable';
      ELSE
        DELETE FROM "KoineTranslations" USING deleted WHERE "KoineTranslations"."Table" = 'InSharedTable' AND "KoineTranslations"."Key" = CAST(deleted."Id" AS text);
      END IF;
      RETURN NULL;
    END $$;
CREATE FUNCTION public."koine_InSharedTable_sources"() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'InSharedTable', tags.tag, CAST(OLD."Id" AS text), 'Name', 3,
  (SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'InSharedTable' AND lender."Key" = CAST(OLD."Id" AS text) AND lender."Language" = tags.tag AND lender."Field" = 'Name'), OLD."Name"
FROM (SELECT DISTINCT side."Language" AS tag FROM "KoineTranslations" AS side WHERE side."Table" = 'InSharedTable' AND side."Key" = CAST(OLD."Id" AS text)) AS tags
WHERE OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'InSharedTable' AND lender."Key" = CAST(OLD."Id" AS text) AND lender."Language" = tags.tag AND lender."Field" = 'Name') IS NOT NULL AND NOT (NULLIF((SELECT side."Value" FROM "KoineTranslations" AS side WHERE side."Table" = 'InSharedTable' AND side."Key" = CAST(OLD."Id" AS text) AND side."Language" = '_origin' AND side."Field" = 'Name'), 'en') IS NOT NULL AND (CAST((SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'InSharedTable' AND lender."Key" = CAST(OLD."Id" AS text) AND lender."Language" = (SELECT side."Value" FROM "KoineTranslations" AS side WHERE side."Table" = 'InSharedTable' AND side."Key" = CAST(OLD."Id" AS text) AND side."Language" = '_origin' AND side."Field" = 'Name') AND lender."Field" = 'Name') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Name" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public."koine_InTable_sources"() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'InTable', tags.tag, CAST(OLD."Id" AS text), 'Name', 3,
  (SELECT lender."Name" FROM "InTableTranslations" AS lender WHERE lender."Id" = OLD."Id" AND lender."Language" = tags.tag), OLD."Name"
FROM (SELECT DISTINCT side."Language" AS tag FROM "InTableTranslations" AS side WHERE side."Id" = OLD."Id") AS tags
WHERE OLD."Name" IS NOT NULL AND NOT (CAST(OLD."Name" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Name" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (SELECT lender."Name" FROM "InTableTranslations" AS lender WHERE lender."Id" = OLD."Id" AND lender."Language" = tags.tag) IS NOT NULL AND NOT (NULLIF((SELECT side."Name_origin" FROM "InTableTranslations" AS side WHERE side."Id" = OLD."Id" AND side."Language" = '_origin'), 'en') IS NOT NULL AND (CAST((SELECT lender."Name" FROM "InTableTranslations" AS lender WHERE lender."Id" = OLD."Id" AND lender."Language" = (SELECT side."Name_origin" FROM "InTableTranslations" AS side WHERE side."Id" = OLD."Id" AND side."Language" = '_origin')) AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Name" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public."koine_OrderLine_SharedTable"() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
      IF TG_OP = 'TRUNCATE' THEN
        DELETE FROM "KoineTranslations" WHERE "KoineTranslations"."Table" = 'OrderLine';
      ELSE
        DELETE FROM "KoineTranslations" USING deleted WHERE "KoineTranslations"."Table" = 'OrderLine' AND "KoineTranslations"."Key" = CAST(jsonb_build_array(deleted."Order", deleted."Number") AS text);
      END IF;
      RETURN NULL;
    END $$;
CREATE FUNCTION public."koine_OrderLine_sources"() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Text" IS NOT NULL AND NOT (CAST(OLD."Text" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Text" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'OrderLine', tags.tag, CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text), 'Text', 3,
  (SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'OrderLine' AND lender."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text) AND lender."Language" = tags.tag AND lender."Field" = 'Text'), OLD."Text"
FROM (SELECT DISTINCT side."Language" AS tag FROM "KoineTranslations" AS side WHERE side."Table" = 'OrderLine' AND side."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text)) AS tags
WHERE OLD."Text" IS NOT NULL AND NOT (CAST(OLD."Text" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Text" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'OrderLine' AND lender."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text) AND lender."Language" = tags.tag AND lender."Field" = 'Text') IS NOT NULL AND NOT (NULLIF((SELECT side."Value" FROM "KoineTranslations" AS side WHERE side."Table" = 'OrderLine' AND side."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text) AND side."Language" = '_origin' AND side."Field" = 'Text'), 'en') IS NOT NULL AND (CAST((SELECT lender."Value" FROM "KoineTranslations" AS lender WHERE lender."Table" = 'OrderLine' AND lender."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text) AND lender."Language" = (SELECT side."Value" FROM "KoineTranslations" AS side WHERE side."Table" = 'OrderLine' AND side."Key" = CAST(jsonb_build_array(OLD."Order", OLD."Number") AS text) AND side."Language" = '_origin' AND side."Field" = 'Text') AND lender."Field" = 'Text') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Text" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public."InColumns" (
    "Id" integer NOT NULL,
    "Attributes_origin" text,
    "Attributes_de" text,
    "Attributes_fr_CA" text,
    "Launch_origin" text,
    "Launch_de" date,
    "Launch_fr_CA" date,
    "Name_origin" text,
    "Name_de" text,
    "Name_fr_CA" text,
    "Price_origin" text,
    "Price_de" numeric,
    "Price_fr_CA" numeric,
    _visible_de boolean,
    _visible_en boolean,
    "_visible_fr_CA" boolean,
    _visible_other boolean,
    "Name" text NOT NULL,
    "Price" numeric NOT NULL,
    "Launch" date,
    "Attributes" text NOT NULL
);
COMMENT ON COLUMN public."InColumns"."Attributes_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InColumns"."Attributes_de" IS 'Translation: de';
COMMENT ON COLUMN public."InColumns"."Attributes_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumns"."Launch_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InColumns"."Launch_de" IS 'Translation: de';
COMMENT ON COLUMN public."InColumns"."Launch_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumns"."Name_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InColumns"."Name_de" IS 'Translation: de';
COMMENT ON COLUMN public."InColumns"."Name_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumns"."Price_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InColumns"."Price_de" IS 'Translation: de';
COMMENT ON COLUMN public."InColumns"."Price_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumns"._visible_de IS 'Translation: de';
COMMENT ON COLUMN public."InColumns"._visible_en IS 'Translation: en';
COMMENT ON COLUMN public."InColumns"."_visible_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumns"._visible_other IS 'Translation: _other';
CREATE TABLE public."InColumnsTag" (
    "InColumnsId" integer NOT NULL,
    "TagsId" integer NOT NULL,
    _visible_de boolean,
    _visible_en boolean,
    "_visible_fr_CA" boolean,
    _visible_other boolean
);
COMMENT ON COLUMN public."InColumnsTag"._visible_de IS 'Translation: de';
COMMENT ON COLUMN public."InColumnsTag"._visible_en IS 'Translation: en';
COMMENT ON COLUMN public."InColumnsTag"."_visible_fr_CA" IS 'Translation: fr-CA';
COMMENT ON COLUMN public."InColumnsTag"._visible_other IS 'Translation: _other';
ALTER TABLE public."InColumns" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."InColumns_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public."InJson" (
    "Id" integer NOT NULL,
    "Translations" jsonb,
    "Name" text NOT NULL,
    "Price" numeric NOT NULL,
    "Launch" date,
    "Attributes" text NOT NULL
);
ALTER TABLE ONLY public."InJson" ALTER COLUMN "Translations" SET COMPRESSION lz4;
COMMENT ON COLUMN public."InJson"."Translations" IS 'Translations by language and column';
CREATE TABLE public."InJsonTag" (
    "InJsonId" integer NOT NULL,
    "TagsId" integer NOT NULL,
    "Translations" jsonb
);
ALTER TABLE ONLY public."InJsonTag" ALTER COLUMN "Translations" SET COMPRESSION lz4;
COMMENT ON COLUMN public."InJsonTag"."Translations" IS 'Translations by language and column';
ALTER TABLE public."InJson" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."InJson_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public."InSharedTable" (
    "Id" integer NOT NULL,
    "Name" text NOT NULL,
    "Price" numeric NOT NULL,
    "Launch" date,
    "Attributes" text NOT NULL
);
CREATE TABLE public."InSharedTableTag" (
    "InSharedTableId" integer NOT NULL,
    "TagsId" integer NOT NULL
);
ALTER TABLE public."InSharedTable" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."InSharedTable_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public."InTable" (
    "Id" integer NOT NULL,
    "Name" text NOT NULL,
    "Price" numeric NOT NULL,
    "Launch" date,
    "Attributes" text NOT NULL
);
CREATE TABLE public."InTableTag" (
    "InTableId" integer NOT NULL,
    "TagsId" integer NOT NULL
);
CREATE TABLE public."InTableTagTranslations" (
    "Language" text NOT NULL,
    "InTableId" integer NOT NULL,
    "TagsId" integer NOT NULL,
    _visible boolean
);
CREATE TABLE public."InTableTranslations" (
    "Language" text NOT NULL,
    "Id" integer NOT NULL,
    "Attributes_origin" text,
    "Attributes" text,
    "Launch_origin" text,
    "Launch" date,
    "Name_origin" text,
    "Name" text,
    "Price_origin" text,
    "Price" numeric,
    _visible boolean
);
COMMENT ON COLUMN public."InTableTranslations"."Attributes_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InTableTranslations"."Launch_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InTableTranslations"."Name_origin" IS 'Translation: _origin';
COMMENT ON COLUMN public."InTableTranslations"."Price_origin" IS 'Translation: _origin';
ALTER TABLE public."InTable" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."InTable_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public."KoineContentChanges" (
    "Id" bigint NOT NULL,
    "Actor" text NOT NULL,
    "At" bigint NOT NULL,
    "Entity" text NOT NULL,
    "Key" text NOT NULL,
    "Language" text NOT NULL,
    "NewFingerprint" text,
    "NewState" integer NOT NULL,
    "NewText" text,
    "OldFingerprint" text,
    "OldState" integer NOT NULL,
    "OldText" text,
    "Unit" text NOT NULL
);
ALTER TABLE public."KoineContentChanges" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."KoineContentChanges_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public."KoineContentStates" (
    "Entity" text NOT NULL,
    "Language" text NOT NULL,
    "Key" text NOT NULL,
    "Field" text NOT NULL,
    "SourceFingerprint" text,
    "SourceText" text,
    "State" integer NOT NULL,
    "Text" text NOT NULL
);
CREATE TABLE public."KoineFormat" (
    "Table" text NOT NULL,
    "Format" integer NOT NULL,
    "DefaultLanguage" text NOT NULL
);
CREATE TABLE public."KoineTranslations" (
    "Key" text NOT NULL,
    "Language" text NOT NULL,
    "Table" text NOT NULL,
    "Field" text NOT NULL,
    "Value" text
);
CREATE TABLE public."OrderLine" (
    "Order" text NOT NULL,
    "Number" integer NOT NULL,
    "Text" text NOT NULL
);
CREATE TABLE public."Tag" (
    "Id" integer NOT NULL,
    "Name" text NOT NULL
);
ALTER TABLE public."Tag" ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."Tag_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public."InColumns" VALUES (2, NULL, NULL, NULL, NULL, NULL, NULL, 'de', 'Tür', NULL, 'de', 0, NULL, true, NULL, NULL, false, 'Tür', 0, NULL, '{}');
INSERT INTO public."InColumns" VALUES (1, NULL, '{"color": "grün"}', NULL, NULL, '2030-01-02', NULL, NULL, 'Sitz', 'Chaise', NULL, 8.25, NULL, NULL, NULL, NULL, NULL, 'Chair', 9.5, NULL, '{"color":"green","sku":"7"}');
INSERT INTO public."InColumnsTag" VALUES (1, 1, false, NULL, NULL, NULL);
INSERT INTO public."InColumnsTag" VALUES (1, 2, true, NULL, NULL, false);
INSERT INTO public."InJson" VALUES (2, '{"de": {"Name": "Tür", "Price": 0, "_visible": true}, "_other": {"_visible": false}, "_origin": {"Name": "de", "Price": "de"}}', 'Tür', 0, NULL, '{}');
INSERT INTO public."InJson" VALUES (1, '{"de": {"Name": "Sitz", "Price": 8.25, "Launch": "2030-01-02", "Attributes": {"color": "grün"}}, "fr-CA": {"Name": "Chaise"}}', 'Chair', 9.5, NULL, '{"color":"green","sku":"7"}');
INSERT INTO public."InJsonTag" VALUES (1, 1, '{"de": {"_visible": false}}');
INSERT INTO public."InJsonTag" VALUES (1, 2, '{"de": {"_visible": true}, "_other": {"_visible": false}}');
INSERT INTO public."InSharedTable" VALUES (2, 'Tür', 0, NULL, '{}');
INSERT INTO public."InSharedTable" VALUES (1, 'Chair', 9.5, NULL, '{"color":"green","sku":"7"}');
INSERT INTO public."InSharedTableTag" VALUES (1, 1);
INSERT INTO public."InSharedTableTag" VALUES (1, 2);
INSERT INTO public."InTable" VALUES (2, 'Tür', 0, NULL, '{}');
INSERT INTO public."InTable" VALUES (1, 'Chair', 9.5, NULL, '{"color":"green","sku":"7"}');
INSERT INTO public."InTableTag" VALUES (1, 1);
INSERT INTO public."InTableTag" VALUES (1, 2);
INSERT INTO public."InTableTagTranslations" VALUES ('de', 1, 1, false);
INSERT INTO public."InTableTagTranslations" VALUES ('de', 1, 2, true);
INSERT INTO public."InTableTagTranslations" VALUES ('_other', 1, 2, false);
INSERT INTO public."InTableTranslations" VALUES ('de', 2, NULL, NULL, NULL, NULL, NULL, 'Tür', NULL, 0, true);
INSERT INTO public."InTableTranslations" VALUES ('_origin', 2, NULL, NULL, NULL, NULL, 'de', NULL, 'de', NULL, NULL);
INSERT INTO public."InTableTranslations" VALUES ('_other', 2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false);
INSERT INTO public."InTableTranslations" VALUES ('de', 1, NULL, '{"color": "grün"}', NULL, '2030-01-02', NULL, 'Sitz', NULL, 8.25, NULL);
INSERT INTO public."InTableTranslations" VALUES ('fr-CA', 1, NULL, NULL, NULL, NULL, NULL, 'Chaise', NULL, NULL, NULL);
INSERT INTO public."KoineContentChanges" VALUES (1, 'writer-de', 1797825020132, 'InJson', '1', 'de', 'ae4e74c66116dc8c', 2, 'Sitz', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (2, 'writer-en', 1797825020148, 'InJson', '1', 'en', NULL, 3, 'Chair', NULL, 3, 'Seat', '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (3, 'writer-fr-CA', 1797825020154, 'InJson', '1', 'fr-CA', 'f56648cd7573460b', 4, 'Chaise', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (4, 'writer-de', 1797825020224, 'InColumns', '1', 'de', 'ae4e74c66116dc8c', 2, 'Sitz', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (5, 'writer-en', 1797825020233, 'InColumns', '1', 'en', NULL, 3, 'Chair', NULL, 3, 'Seat', '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (6, 'writer-fr-CA', 1797825020240, 'InColumns', '1', 'fr-CA', 'f56648cd7573460b', 4, 'Chaise', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (7, 'writer-de', 1797825020373, 'InTable', '1', 'de', 'ae4e74c66116dc8c', 2, 'Sitz', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (8, 'writer-en', 1797825020395, 'InTable', '1', 'en', NULL, 3, 'Chair', NULL, 3, 'Seat', '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (9, 'writer-fr-CA', 1797825020413, 'InTable', '1', 'fr-CA', 'f56648cd7573460b', 4, 'Chaise', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (10, 'writer-de', 1797825020519, 'InSharedTable', '1', 'de', 'ae4e74c66116dc8c', 2, 'Sitz', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (11, 'writer-en', 1797825020530, 'InSharedTable', '1', 'en', NULL, 3, 'Chair', NULL, 3, 'Seat', '1/Name');
INSERT INTO public."KoineContentChanges" VALUES (12, 'writer-fr-CA', 1797825020541, 'InSharedTable', '1', 'fr-CA', 'f56648cd7573460b', 4, 'Chaise', NULL, 0, NULL, '1/Name');
INSERT INTO public."KoineContentStates" VALUES ('InJson', 'de', '1', 'Name', NULL, 'Seat', 2, 'Sitz');
INSERT INTO public."KoineContentStates" VALUES ('InJson', 'en', '1', 'Name', NULL, NULL, 3, 'Chair');
INSERT INTO public."KoineContentStates" VALUES ('InJson', 'fr-CA', '1', 'Name', NULL, 'Chair', 4, 'Chaise');
INSERT INTO public."KoineContentStates" VALUES ('InColumns', 'de', '1', 'Name', NULL, 'Seat', 2, 'Sitz');
INSERT INTO public."KoineContentStates" VALUES ('InColumns', 'en', '1', 'Name', NULL, NULL, 3, 'Chair');
INSERT INTO public."KoineContentStates" VALUES ('InColumns', 'fr-CA', '1', 'Name', NULL, 'Chair', 4, 'Chaise');
INSERT INTO public."KoineContentStates" VALUES ('InTable', 'de', '1', 'Name', NULL, 'Seat', 2, 'Sitz');
INSERT INTO public."KoineContentStates" VALUES ('InTable', 'en', '1', 'Name', NULL, NULL, 3, 'Chair');
INSERT INTO public."KoineContentStates" VALUES ('InTable', 'fr-CA', '1', 'Name', NULL, 'Chair', 4, 'Chaise');
INSERT INTO public."KoineContentStates" VALUES ('InSharedTable', 'de', '1', 'Name', NULL, 'Seat', 2, 'Sitz');
INSERT INTO public."KoineContentStates" VALUES ('InSharedTable', 'en', '1', 'Name', NULL, NULL, 3, 'Chair');
INSERT INTO public."KoineContentStates" VALUES ('InSharedTable', 'fr-CA', '1', 'Name', NULL, 'Chair', 4, 'Chaise');
INSERT INTO public."KoineFormat" VALUES ('InColumns', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InColumnsTag', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InJson', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InJsonTag', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InSharedTable', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InSharedTableTag', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InTable', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('InTableTag', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('OrderLine', 1, 'en');
INSERT INTO public."KoineTranslations" VALUES ('["A,1", 2]', 'de', 'OrderLine', 'Text', 'Lieferung');
INSERT INTO public."KoineTranslations" VALUES ('2', 'de', 'InSharedTable', 'Name', 'Tür');
INSERT INTO public."KoineTranslations" VALUES ('2', '_origin', 'InSharedTable', 'Name', 'de');
INSERT INTO public."KoineTranslations" VALUES ('2', 'de', 'InSharedTable', 'Price', '0');
INSERT INTO public."KoineTranslations" VALUES ('2', '_origin', 'InSharedTable', 'Price', 'de');
INSERT INTO public."KoineTranslations" VALUES ('2', 'de', 'InSharedTable', '_visible', 'true');
INSERT INTO public."KoineTranslations" VALUES ('2', '_other', 'InSharedTable', '_visible', 'false');
INSERT INTO public."KoineTranslations" VALUES ('[1, 1]', 'de', 'InSharedTableTag', '_visible', 'false');
INSERT INTO public."KoineTranslations" VALUES ('[1, 2]', 'de', 'InSharedTableTag', '_visible', 'true');
INSERT INTO public."KoineTranslations" VALUES ('[1, 2]', '_other', 'InSharedTableTag', '_visible', 'false');
INSERT INTO public."KoineTranslations" VALUES ('1', 'de', 'InSharedTable', 'Attributes', '{"color": "grün"}');
INSERT INTO public."KoineTranslations" VALUES ('1', 'de', 'InSharedTable', 'Launch', '2030-01-02');
INSERT INTO public."KoineTranslations" VALUES ('1', 'de', 'InSharedTable', 'Price', '8.25');
INSERT INTO public."KoineTranslations" VALUES ('1', 'de', 'InSharedTable', 'Name', 'Sitz');
INSERT INTO public."KoineTranslations" VALUES ('1', 'fr-CA', 'InSharedTable', 'Name', 'Chaise');
INSERT INTO public."OrderLine" VALUES ('A,1', 2, 'Delivery');
INSERT INTO public."Tag" VALUES (1, 'Wood');
INSERT INTO public."Tag" VALUES (2, 'Sale');
SELECT pg_catalog.setval('public."InColumns_Id_seq"', 1, false);
SELECT pg_catalog.setval('public."InJson_Id_seq"', 1, false);
SELECT pg_catalog.setval('public."InSharedTable_Id_seq"', 1, false);
SELECT pg_catalog.setval('public."InTable_Id_seq"', 1, false);
SELECT pg_catalog.setval('public."KoineContentChanges_Id_seq"', 12, true);
SELECT pg_catalog.setval('public."Tag_Id_seq"', 1, false);
ALTER TABLE ONLY public."KoineFormat"
    ADD CONSTRAINT "KoineFormat_pkey" PRIMARY KEY ("Table");
ALTER TABLE ONLY public."InColumns"
    ADD CONSTRAINT "PK_InColumns" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."InColumnsTag"
    ADD CONSTRAINT "PK_InColumnsTag" PRIMARY KEY ("InColumnsId", "TagsId");
ALTER TABLE ONLY public."InJson"
    ADD CONSTRAINT "PK_InJson" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."InJsonTag"
    ADD CONSTRAINT "PK_InJsonTag" PRIMARY KEY ("InJsonId", "TagsId");
ALTER TABLE ONLY public."InSharedTable"
    ADD CONSTRAINT "PK_InSharedTable" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."InSharedTableTag"
    ADD CONSTRAINT "PK_InSharedTableTag" PRIMARY KEY ("InSharedTableId", "TagsId");
ALTER TABLE ONLY public."InTable"
    ADD CONSTRAINT "PK_InTable" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."InTableTag"
    ADD CONSTRAINT "PK_InTableTag" PRIMARY KEY ("InTableId", "TagsId");
ALTER TABLE ONLY public."InTableTagTranslations"
    ADD CONSTRAINT "PK_InTableTagTranslations" PRIMARY KEY ("Language", "InTableId", "TagsId");
ALTER TABLE ONLY public."InTableTranslations"
    ADD CONSTRAINT "PK_InTableTranslations" PRIMARY KEY ("Language", "Id");
ALTER TABLE ONLY public."KoineContentChanges"
    ADD CONSTRAINT "PK_KoineContentChanges" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."KoineContentStates"
    ADD CONSTRAINT "PK_KoineContentStates" PRIMARY KEY ("Entity", "Language", "Key", "Field");
ALTER TABLE ONLY public."KoineTranslations"
    ADD CONSTRAINT "PK_KoineTranslations" PRIMARY KEY ("Key", "Language", "Table", "Field");
ALTER TABLE ONLY public."OrderLine"
    ADD CONSTRAINT "PK_OrderLine" PRIMARY KEY ("Order", "Number");
ALTER TABLE ONLY public."Tag"
    ADD CONSTRAINT "PK_Tag" PRIMARY KEY ("Id");
CREATE INDEX "IX_InColumnsTag_TagsId" ON public."InColumnsTag" USING btree ("TagsId");
CREATE INDEX "IX_InColumns_Name_de" ON public."InColumns" USING btree (COALESCE("Name_de", "Name"));
CREATE INDEX "IX_InJsonTag_TagsId" ON public."InJsonTag" USING btree ("TagsId");
CREATE INDEX "IX_InJson_Name_de" ON public."InJson" USING btree (COALESCE(("Translations" #>> '{de,Name}'::text[]), "Name"));
CREATE INDEX "IX_InSharedTableTag_TagsId" ON public."InSharedTableTag" USING btree ("TagsId");
CREATE INDEX "IX_InSharedTable_Name_de" ON public."KoineTranslations" USING btree ("Value") WHERE (("Table" = 'InSharedTable'::text) AND ("Language" = 'de'::text) AND ("Field" = 'Name'::text));
CREATE INDEX "IX_InSharedTable_Name_en" ON public."InSharedTable" USING btree ("Name");
CREATE INDEX "IX_InTableTagTranslations_InTableId_TagsId_Language" ON public."InTableTagTranslations" USING btree ("InTableId", "TagsId", "Language");
CREATE INDEX "IX_InTableTag_TagsId" ON public."InTableTag" USING btree ("TagsId");
CREATE INDEX "IX_InTableTranslations_Id_Language" ON public."InTableTranslations" USING btree ("Id", "Language");
CREATE INDEX "IX_InTable_Name_de" ON public."InTableTranslations" USING btree ("Name") WHERE ("Language" = 'de'::text);
CREATE INDEX "IX_InTable_Name_en" ON public."InTable" USING btree ("Name");
CREATE INDEX "IX_KoineContentChanges_Entity_Id" ON public."KoineContentChanges" USING btree ("Entity", "Id");
CREATE INDEX "IX_KoineContentChanges_Entity_Unit_Id" ON public."KoineContentChanges" USING btree ("Entity", "Unit", "Id");
CREATE UNIQUE INDEX "UX_InColumns_Name_de" ON public."InColumns" USING btree ("Name_de");
CREATE UNIQUE INDEX "UX_InColumns_Name_default" ON public."InColumns" USING btree ("Name") WHERE ("Name_origin" IS NULL);
CREATE UNIQUE INDEX "UX_InColumns_Name_fr_CA" ON public."InColumns" USING btree ("Name_fr_CA");
CREATE UNIQUE INDEX "UX_InJson_Name_de" ON public."InJson" USING btree ((("Translations" #>> '{de,Name}'::text[])));
CREATE UNIQUE INDEX "UX_InJson_Name_default" ON public."InJson" USING btree ("Name") WHERE (("Translations" #>> '{_origin,Name}'::text[]) IS NULL);
CREATE UNIQUE INDEX "UX_InJson_Name_fr_CA" ON public."InJson" USING btree ((("Translations" #>> '{fr-CA,Name}'::text[])));
CREATE UNIQUE INDEX "UX_InSharedTable_Name_default" ON public."InSharedTable" USING btree ("Name");
CREATE UNIQUE INDEX "UX_InSharedTable_Name_languages" ON public."KoineTranslations" USING btree ("Language", "Value") WHERE (("Table" = 'InSharedTable'::text) AND ("Field" = 'Name'::text) AND ("Language" <> '_origin'::text));
CREATE UNIQUE INDEX "UX_InTable_Name_default" ON public."InTable" USING btree ("Name");
CREATE UNIQUE INDEX "UX_InTable_Name_languages" ON public."InTableTranslations" USING btree ("Language", "Name");
CREATE TRIGGER "koine_InColumns_sources" BEFORE UPDATE ON public."InColumns" FOR EACH ROW EXECUTE FUNCTION public."koine_InColumns_sources"();
CREATE TRIGGER "koine_InJson_sources" BEFORE UPDATE ON public."InJson" FOR EACH ROW EXECUTE FUNCTION public."koine_InJson_sources"();
CREATE TRIGGER "koine_InSharedTableTag_SharedTable" AFTER DELETE ON public."InSharedTableTag" REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION public."koine_InSharedTableTag_SharedTable"();
CREATE TRIGGER "koine_InSharedTableTag_SharedTable_all" AFTER TRUNCATE ON public."InSharedTableTag" FOR EACH STATEMENT EXECUTE FUNCTION public."koine_InSharedTableTag_SharedTable"();
CREATE TRIGGER "koine_InSharedTable_SharedTable" AFTER DELETE ON public."InSharedTable" REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION public."koine_InSharedTable_SharedTable"();
CREATE TRIGGER "koine_InSharedTable_SharedTable_all" AFTER TRUNCATE ON public."InSharedTable" FOR EACH STATEMENT EXECUTE FUNCTION public."koine_InSharedTable_SharedTable"();
CREATE TRIGGER "koine_InSharedTable_sources" BEFORE UPDATE ON public."InSharedTable" FOR EACH ROW EXECUTE FUNCTION public."koine_InSharedTable_sources"();
CREATE TRIGGER "koine_InTable_sources" BEFORE UPDATE ON public."InTable" FOR EACH ROW EXECUTE FUNCTION public."koine_InTable_sources"();
CREATE TRIGGER "koine_OrderLine_SharedTable" AFTER DELETE ON public."OrderLine" REFERENCING OLD TABLE AS deleted FOR EACH STATEMENT EXECUTE FUNCTION public."koine_OrderLine_SharedTable"();
CREATE TRIGGER "koine_OrderLine_SharedTable_all" AFTER TRUNCATE ON public."OrderLine" FOR EACH STATEMENT EXECUTE FUNCTION public."koine_OrderLine_SharedTable"();
CREATE TRIGGER "koine_OrderLine_sources" BEFORE UPDATE ON public."OrderLine" FOR EACH ROW EXECUTE FUNCTION public."koine_OrderLine_sources"();
ALTER TABLE ONLY public."InColumnsTag"
    ADD CONSTRAINT "FK_InColumnsTag_InColumns_InColumnsId" FOREIGN KEY ("InColumnsId") REFERENCES public."InColumns"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InColumnsTag"
    ADD CONSTRAINT "FK_InColumnsTag_Tag_TagsId" FOREIGN KEY ("TagsId") REFERENCES public."Tag"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InJsonTag"
    ADD CONSTRAINT "FK_InJsonTag_InJson_InJsonId" FOREIGN KEY ("InJsonId") REFERENCES public."InJson"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InJsonTag"
    ADD CONSTRAINT "FK_InJsonTag_Tag_TagsId" FOREIGN KEY ("TagsId") REFERENCES public."Tag"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InSharedTableTag"
    ADD CONSTRAINT "FK_InSharedTableTag_InSharedTable_InSharedTableId" FOREIGN KEY ("InSharedTableId") REFERENCES public."InSharedTable"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InSharedTableTag"
    ADD CONSTRAINT "FK_InSharedTableTag_Tag_TagsId" FOREIGN KEY ("TagsId") REFERENCES public."Tag"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InTableTagTranslations"
    ADD CONSTRAINT "FK_InTableTagTranslations_InTableTag_InTableId_TagsId" FOREIGN KEY ("InTableId", "TagsId") REFERENCES public."InTableTag"("InTableId", "TagsId") ON DELETE CASCADE;
ALTER TABLE ONLY public."InTableTag"
    ADD CONSTRAINT "FK_InTableTag_InTable_InTableId" FOREIGN KEY ("InTableId") REFERENCES public."InTable"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InTableTag"
    ADD CONSTRAINT "FK_InTableTag_Tag_TagsId" FOREIGN KEY ("TagsId") REFERENCES public."Tag"("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public."InTableTranslations"
    ADD CONSTRAINT "FK_InTableTranslations_InTable_Id" FOREIGN KEY ("Id") REFERENCES public."InTable"("Id") ON DELETE CASCADE;
