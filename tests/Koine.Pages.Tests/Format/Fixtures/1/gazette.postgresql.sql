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
CREATE FUNCTION public.koine_koine_page_components_sources() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'PageComponent', tags.tag, CAST(OLD."Id" AS text), 'Title', 3,
  (OLD."Translations" -> tags.tag ->> 'Title'), OLD."Title"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Title') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Title}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Title}') ->> 'Title') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Title" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."TextComponent_Body" IS NOT NULL AND NOT (CAST(OLD."TextComponent_Body" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."TextComponent_Body" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'PageComponent', tags.tag, CAST(OLD."Id" AS text), 'TextComponent:Body', 3,
  (OLD."Translations" -> tags.tag ->> 'TextComponent_Body'), OLD."TextComponent_Body"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."TextComponent_Body" IS NOT NULL AND NOT (CAST(OLD."TextComponent_Body" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."TextComponent_Body" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'TextComponent_Body') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin","TextComponent_Body"}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin","TextComponent_Body"}') ->> 'TextComponent_Body') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."TextComponent_Body" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public.koine_koine_pages_sources() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'Title', 3,
  (OLD."Translations" -> tags.tag ->> 'Title'), OLD."Title"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Title') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Title}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Title}') ->> 'Title') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Title" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."Slug" IS NOT NULL AND NOT (CAST(OLD."Slug" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Slug" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'Slug', 3,
  (OLD."Translations" -> tags.tag ->> 'Slug'), OLD."Slug"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Slug" IS NOT NULL AND NOT (CAST(OLD."Slug" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Slug" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Slug') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Slug}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Slug}') ->> 'Slug') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Slug" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."SeoTitle" IS NOT NULL AND NOT (CAST(OLD."SeoTitle" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoTitle" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'SeoTitle', 3,
  (OLD."Translations" -> tags.tag ->> 'SeoTitle'), OLD."SeoTitle"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."SeoTitle" IS NOT NULL AND NOT (CAST(OLD."SeoTitle" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoTitle" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'SeoTitle') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",SeoTitle}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",SeoTitle}') ->> 'SeoTitle') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."SeoTitle" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."SeoDescription" IS NOT NULL AND NOT (CAST(OLD."SeoDescription" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoDescription" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'SeoDescription', 3,
  (OLD."Translations" -> tags.tag ->> 'SeoDescription'), OLD."SeoDescription"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."SeoDescription" IS NOT NULL AND NOT (CAST(OLD."SeoDescription" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoDescription" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'SeoDescription') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",SeoDescription}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",SeoDescription}') ->> 'SeoDescription') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."SeoDescription" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."SeoKeywords" IS NOT NULL AND NOT (CAST(OLD."SeoKeywords" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoKeywords" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'SeoKeywords', 3,
  (OLD."Translations" -> tags.tag ->> 'SeoKeywords'), OLD."SeoKeywords"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."SeoKeywords" IS NOT NULL AND NOT (CAST(OLD."SeoKeywords" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoKeywords" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'SeoKeywords') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",SeoKeywords}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",SeoKeywords}') ->> 'SeoKeywords') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."SeoKeywords" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."SeoAuthor" IS NOT NULL AND NOT (CAST(OLD."SeoAuthor" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoAuthor" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'SeoAuthor', 3,
  (OLD."Translations" -> tags.tag ->> 'SeoAuthor'), OLD."SeoAuthor"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."SeoAuthor" IS NOT NULL AND NOT (CAST(OLD."SeoAuthor" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."SeoAuthor" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'SeoAuthor') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",SeoAuthor}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",SeoAuthor}') ->> 'SeoAuthor') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."SeoAuthor" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."TextPage_Body" IS NOT NULL AND NOT (CAST(OLD."TextPage_Body" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."TextPage_Body" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'TextPage:Body', 3,
  (OLD."Translations" -> tags.tag ->> 'TextPage_Body'), OLD."TextPage_Body"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."TextPage_Body" IS NOT NULL AND NOT (CAST(OLD."TextPage_Body" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."TextPage_Body" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'TextPage_Body') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin","TextPage_Body"}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin","TextPage_Body"}') ->> 'TextPage_Body') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."TextPage_Body" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."Report_Photo_Caption" IS NOT NULL AND NOT (CAST(OLD."Report_Photo_Caption" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Report_Photo_Caption" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'Page', tags.tag, CAST(OLD."Id" AS text), 'Report:Photo.Caption', 3,
  (OLD."Translations" -> tags.tag ->> 'Report_Photo_Caption'), OLD."Report_Photo_Caption"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Report_Photo_Caption" IS NOT NULL AND NOT (CAST(OLD."Report_Photo_Caption" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Report_Photo_Caption" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Report_Photo_Caption') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin","Report_Photo_Caption"}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin","Report_Photo_Caption"}') ->> 'Report_Photo_Caption') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Report_Photo_Caption" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
CREATE FUNCTION public.koine_koine_seo_templates_sources() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO '$user', 'public'
    AS $$ BEGIN
IF OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'SeoTemplate', tags.tag, CAST(OLD."Id" AS text), 'Title', 3,
  (OLD."Translations" -> tags.tag ->> 'Title'), OLD."Title"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Title" IS NOT NULL AND NOT (CAST(OLD."Title" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Title" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Title') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Title}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Title}') ->> 'Title') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Title" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."Description" IS NOT NULL AND NOT (CAST(OLD."Description" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Description" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'SeoTemplate', tags.tag, CAST(OLD."Id" AS text), 'Description', 3,
  (OLD."Translations" -> tags.tag ->> 'Description'), OLD."Description"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Description" IS NOT NULL AND NOT (CAST(OLD."Description" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Description" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Description') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Description}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Description}') ->> 'Description') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Description" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."Keywords" IS NOT NULL AND NOT (CAST(OLD."Keywords" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Keywords" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'SeoTemplate', tags.tag, CAST(OLD."Id" AS text), 'Keywords', 3,
  (OLD."Translations" -> tags.tag ->> 'Keywords'), OLD."Keywords"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Keywords" IS NOT NULL AND NOT (CAST(OLD."Keywords" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Keywords" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Keywords') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Keywords}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Keywords}') ->> 'Keywords') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Keywords" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
IF OLD."Author" IS NOT NULL AND NOT (CAST(OLD."Author" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Author" AS text) COLLATE "C") THEN
INSERT INTO "KoineContentStates" ("Entity", "Language", "Key", "Field", "State", "Text", "SourceText")
SELECT 'SeoTemplate', tags.tag, CAST(OLD."Id" AS text), 'Author', 3,
  (OLD."Translations" -> tags.tag ->> 'Author'), OLD."Author"
FROM (SELECT jsonb_object_keys(OLD."Translations") AS tag) AS tags
WHERE OLD."Author" IS NOT NULL AND NOT (CAST(OLD."Author" AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(NEW."Author" AS text) COLLATE "C") AND tags.tag NOT IN ('en', '_origin')
  AND (OLD."Translations" -> tags.tag ->> 'Author') IS NOT NULL AND NOT (NULLIF((OLD."Translations" #>> '{"_origin",Author}'), 'en') IS NOT NULL AND (CAST((OLD."Translations" -> (OLD."Translations" #>> '{"_origin",Author}') ->> 'Author') AS text) COLLATE "C" IS NOT DISTINCT FROM CAST(OLD."Author" AS text) COLLATE "C"))
ON CONFLICT ("Entity", "Language", "Key", "Field") DO UPDATE SET
  "State" = CASE WHEN "KoineContentStates"."Text" = excluded."Text" THEN "KoineContentStates"."State" ELSE 3 END,
  "Text" = excluded."Text", "SourceText" = excluded."SourceText", "SourceFingerprint" = NULL
WHERE "KoineContentStates"."Text" <> excluded."Text" OR COALESCE("KoineContentStates"."SourceText", "KoineContentStates"."SourceFingerprint") IS NULL;
END IF;
RETURN NEW;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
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
CREATE TABLE public.koine_page_addresses (
    "Path" text NOT NULL,
    "Site" text NOT NULL,
    "Language" text NOT NULL,
    "PageId" integer NOT NULL,
    "IsCurrent" boolean NOT NULL,
    "Policies" text NOT NULL
);
CREATE TABLE public.koine_page_component_dates (
    "ComponentId" integer NOT NULL,
    "Language" text NOT NULL,
    "Fingerprint" text NOT NULL,
    "ModifiedAt" timestamp with time zone NOT NULL
);
CREATE TABLE public.koine_page_components (
    "Id" integer NOT NULL,
    "Title" character varying(200) NOT NULL,
    "DeletedAt" timestamp with time zone,
    "Translations" jsonb,
    "Type" character varying(200) NOT NULL,
    "TextComponent_Body" text
);
ALTER TABLE ONLY public.koine_page_components ALTER COLUMN "Translations" SET COMPRESSION lz4;
COMMENT ON COLUMN public.koine_page_components."Translations" IS 'Translations by language and column';
ALTER TABLE public.koine_page_components ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."koine_page_components_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.koine_page_placements (
    "PageId" integer NOT NULL,
    "Position" integer NOT NULL,
    "ComponentId" integer NOT NULL
);
CREATE TABLE public.koine_page_publications (
    "PageId" integer NOT NULL,
    "Language" text NOT NULL,
    "IsOnline" boolean NOT NULL,
    "Type" text NOT NULL,
    "Title" text NOT NULL,
    "Slug" text NOT NULL,
    "Fields" text NOT NULL,
    "Fallbacks" text NOT NULL,
    "ComponentIds" integer[] NOT NULL,
    "SearchText" text NOT NULL,
    "ModifiedAt" timestamp with time zone NOT NULL
);
CREATE TABLE public.koine_page_sites (
    "PageId" integer NOT NULL,
    "Site" text NOT NULL
);
CREATE TABLE public.koine_page_state (
    "Name" text NOT NULL,
    "Value" text NOT NULL
);
CREATE TABLE public.koine_pages (
    "Id" integer NOT NULL,
    "ParentId" integer,
    "Position" integer NOT NULL,
    "Title" character varying(200) NOT NULL,
    "Slug" character varying(100),
    "SeoTitle" text,
    "SeoDescription" text,
    "SeoKeywords" character varying(200),
    "SeoAuthor" character varying(200),
    "OpenGraphType" character varying(200),
    "OpenGraphImage" character varying(2000),
    "IsHome" boolean NOT NULL,
    "IsInMenu" boolean NOT NULL,
    "Policy" text,
    "DeletedWith" integer,
    "DeletedAt" timestamp with time zone,
    "Translations" jsonb,
    "Type" character varying(200) NOT NULL,
    "TextPage_Body" text,
    "ListPage_PageSize" integer,
    "Report_Desk" text,
    "Report_Day" date,
    "Report_Tags" text[],
    "Report_Photo_Caption" text,
    "Report_Photo_Width" integer,
    "Sources" jsonb
);
ALTER TABLE ONLY public.koine_pages ALTER COLUMN "Translations" SET COMPRESSION lz4;
COMMENT ON COLUMN public.koine_pages."Translations" IS 'Translations by language and column';
ALTER TABLE public.koine_pages ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."koine_pages_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.koine_seo_templates (
    "Id" integer NOT NULL,
    "PageType" text,
    "Field" text,
    "Value" text,
    "Site" text,
    "Priority" integer NOT NULL,
    "Title" text,
    "Description" text,
    "Keywords" character varying(200),
    "Author" character varying(200),
    "OpenGraphType" character varying(200),
    "OpenGraphImage" character varying(2000),
    "Translations" jsonb
);
ALTER TABLE ONLY public.koine_seo_templates ALTER COLUMN "Translations" SET COMPRESSION lz4;
COMMENT ON COLUMN public.koine_seo_templates."Translations" IS 'Translations by language and column';
ALTER TABLE public.koine_seo_templates ALTER COLUMN "Id" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public."koine_seo_templates_Id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public."KoineFormat" VALUES ('koine_page_components', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('koine_pages', 1, 'en');
INSERT INTO public."KoineFormat" VALUES ('koine_seo_templates', 1, 'en');
INSERT INTO public.koine_page_addresses VALUES ('/home', 'main', 'en', 1, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/start', 'main', 'de', 1, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/accueil', 'main', 'fr', 1, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/accueil', 'main', 'fr-CA', 1, false, '');
INSERT INTO public.koine_page_addresses VALUES ('', 'main', 'de', 1, true, '');
INSERT INTO public.koine_page_addresses VALUES ('', 'main', 'en', 1, true, '');
INSERT INTO public.koine_page_addresses VALUES ('', 'main', 'fr', 1, true, '');
INSERT INTO public.koine_page_addresses VALUES ('', 'main', 'fr-CA', 1, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/aktuelles', 'main', 'de', 2, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/news', 'main', 'en', 2, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/vienne', 'main', 'fr', 3, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/vienna', 'main', 'en', 3, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/wien', 'main', 'de', 3, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/aktuelles/wien', 'main', 'de', 3, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/news/vienna', 'main', 'en', 3, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/members', 'main', 'en', 4, true, 'Staff
');
INSERT INTO public.koine_page_addresses VALUES ('/suche', 'main', 'de', 5, true, '');
INSERT INTO public.koine_page_addresses VALUES ('/news/old', 'main', 'en', 6, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/aktuelles/alt', 'main', 'de', 6, false, '');
INSERT INTO public.koine_page_addresses VALUES ('/aktuelles/alt/aelter', 'main', 'de', 7, false, '');
INSERT INTO public.koine_page_component_dates VALUES (1, 'en', '92613c2140e2d021', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (1, 'fr', '92613c2140e2d021', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (1, 'fr-CA', '92613c2140e2d021', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (2, 'en', '5048b0dec72f429f', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (2, 'de', '5048b0dec72f429f', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (2, 'fr', '5048b0dec72f429f', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (2, 'fr-CA', '5048b0dec72f429f', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_component_dates VALUES (1, 'de', '0ca5f18bf9ced690', '2030-01-02 00:00:00+00');
INSERT INTO public.koine_page_components VALUES (2, 'Note', NULL, NULL, 'TextComponent', NULL);
INSERT INTO public.koine_page_components VALUES (1, 'Sale', NULL, '{"de": {"Title": "Angebot"}}', 'TextComponent', '*Now*');
INSERT INTO public.koine_page_placements VALUES (3, 0, 2);
INSERT INTO public.koine_page_placements VALUES (3, 1, 1);
INSERT INTO public.koine_page_publications VALUES (1, 'de', true, 'TextPage', 'Start', 'start', '{"Title":"Start","Slug":"start","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'start', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (1, 'en', true, 'TextPage', 'Home', 'home', '{"Title":"Home","Slug":"home","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'home', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (1, 'fr', true, 'TextPage', 'Accueil', 'accueil', '{"Title":"Accueil","Slug":"accueil","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'accueil', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (1, 'fr-CA', true, 'TextPage', 'Accueil', 'accueil', '{"Title":"Accueil","Slug":"accueil","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{"Title":"fr"}', '{}', 'accueil', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (2, 'de', true, 'ListPage', 'Aktuelles', 'aktuelles', '{"Title":"Aktuelles","Slug":"aktuelles","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null,"PageSize":20}', '{}', '{}', 'aktuelles', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (2, 'en', true, 'ListPage', 'News', 'news', '{"Title":"News","Slug":"news","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null,"PageSize":20}', '{}', '{}', 'news', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (3, 'de', true, 'Report', 'Wien', 'wien', '{"Title":"Wien","Slug":"wien","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":"First","Desk":"Travel","Day":"2030-01-02","Tags":["rail","art"],"Photo":{"Caption":"Ring","Width":640},"Sources":[{"Name":"Archive"}]}', '{"Body":"en","Photo.Caption":"en"}', '{2,1}', 'wien
first ', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (3, 'en', true, 'Report', 'Vienna', 'vienna', '{"Title":"Vienna","Slug":"vienna","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":"First","Desk":"Travel","Day":"2030-01-02","Tags":["rail","art"],"Photo":{"Caption":"Ring","Width":640},"Sources":[{"Name":"Archive"}]}', '{}', '{2,1}', 'vienna
first ', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (3, 'fr', false, 'Report', 'Vienne', 'vienne', '{"Title":"Vienne","Slug":"vienne","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":"First","Desk":"Travel","Day":"2030-01-02","Tags":["rail","art"],"Photo":{"Caption":"Ring","Width":640},"Sources":[{"Name":"Archive"}]}', '{"Body":"en","Photo.Caption":"en"}', '{2,1}', 'vienne
first ', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (4, 'en', true, 'TextPage', 'Members', 'members', '{"Title":"Members","Slug":"members","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'members', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (5, 'de', true, 'SearchPage', 'Suche', 'suche', '{"Title":"Suche","Slug":"suche","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'suche', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (6, 'de', true, 'TextPage', 'Alt', 'alt', '{"Title":"Alt","Slug":"alt","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'alt', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (6, 'en', true, 'TextPage', 'Old', 'old', '{"Title":"Old","Slug":"old","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":null}', '{}', '{}', 'old', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_publications VALUES (7, 'de', true, 'TextPage', 'Älter', 'aelter', '{"Title":"Älter","Slug":"aelter","SeoTitle":null,"SeoDescription":null,"SeoKeywords":null,"SeoAuthor":null,"OpenGraphType":null,"OpenGraphImage":null,"Body":"Geblieben"}', '{}', '{}', 'alter
geblieben ', '2030-01-01 00:00:00+00');
INSERT INTO public.koine_page_sites VALUES (1, 'main');
INSERT INTO public.koine_page_state VALUES ('format', '1');
INSERT INTO public.koine_page_state VALUES ('stamp', '67384317aea04440a01a08a2221378ed');
INSERT INTO public.koine_pages VALUES (1, NULL, 0, 'Home', 'home', NULL, NULL, NULL, NULL, NULL, NULL, true, true, NULL, NULL, NULL, '{"de": {"Slug": "start", "Title": "Start"}, "fr": {"Slug": "accueil", "Title": "Accueil"}}', 'TextPage', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_pages VALUES (2, 1, 0, 'News', 'news', NULL, NULL, NULL, NULL, NULL, NULL, false, true, NULL, NULL, NULL, '{"de": {"Slug": "aktuelles", "Title": "Aktuelles"}}', 'ListPage', NULL, 20, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_pages VALUES (3, 2, 0, 'Vienna', 'vienna', NULL, NULL, NULL, NULL, NULL, NULL, false, false, NULL, NULL, NULL, '{"de": {"Slug": "wien", "Title": "Wien"}, "fr": {"Slug": "vienne", "Title": "Vienne"}}', 'Report', 'Second', NULL, 'Travel', '2030-01-02', '{rail,art}', 'Prater', 640, '[{"Name": "Archive"}]');
INSERT INTO public.koine_pages VALUES (4, 1, 1, 'Members', 'members', NULL, NULL, NULL, NULL, NULL, NULL, false, false, 'Staff', NULL, NULL, NULL, 'TextPage', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_pages VALUES (5, 1, 2, 'Suche', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, NULL, NULL, NULL, '{"de": {"Slug": "suche", "Title": "Suche"}, "_origin": {"Title": "de"}}', 'SearchPage', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_pages VALUES (6, 2, 1, 'Old', 'old', NULL, NULL, NULL, NULL, NULL, NULL, false, false, NULL, 6, '2030-01-01 00:00:00+00', '{"de": {"Slug": "alt", "Title": "Alt"}}', 'TextPage', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_pages VALUES (7, 6, 0, 'Älter', NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, NULL, 6, '2030-01-01 00:00:00+00', '{"de": {"Slug": "aelter", "Title": "Älter", "TextPage_Body": "Geblieben"}, "_origin": {"Title": "de", "TextPage_Body": "de"}}', 'TextPage', 'Geblieben', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.koine_seo_templates VALUES (1, 'Report', 'desk', 'travel', NULL, 0, '{title} by train', NULL, NULL, NULL, NULL, NULL, '{"de": {"Title": "{title} mit dem Zug"}}');
SELECT pg_catalog.setval('public."KoineContentChanges_Id_seq"', 1, false);
SELECT pg_catalog.setval('public."koine_page_components_Id_seq"', 2, true);
SELECT pg_catalog.setval('public."koine_pages_Id_seq"', 7, true);
SELECT pg_catalog.setval('public."koine_seo_templates_Id_seq"', 1, true);
ALTER TABLE ONLY public."KoineFormat"
    ADD CONSTRAINT "KoineFormat_pkey" PRIMARY KEY ("Table");
ALTER TABLE ONLY public."KoineContentChanges"
    ADD CONSTRAINT "PK_KoineContentChanges" PRIMARY KEY ("Id");
ALTER TABLE ONLY public."KoineContentStates"
    ADD CONSTRAINT "PK_KoineContentStates" PRIMARY KEY ("Entity", "Language", "Key", "Field");
ALTER TABLE ONLY public.koine_page_addresses
    ADD CONSTRAINT "PK_koine_page_addresses" PRIMARY KEY ("Path", "Site", "Language");
ALTER TABLE ONLY public.koine_page_component_dates
    ADD CONSTRAINT "PK_koine_page_component_dates" PRIMARY KEY ("ComponentId", "Language");
ALTER TABLE ONLY public.koine_page_components
    ADD CONSTRAINT "PK_koine_page_components" PRIMARY KEY ("Id");
ALTER TABLE ONLY public.koine_page_placements
    ADD CONSTRAINT "PK_koine_page_placements" PRIMARY KEY ("PageId", "Position");
ALTER TABLE ONLY public.koine_page_publications
    ADD CONSTRAINT "PK_koine_page_publications" PRIMARY KEY ("PageId", "Language");
ALTER TABLE ONLY public.koine_page_sites
    ADD CONSTRAINT "PK_koine_page_sites" PRIMARY KEY ("PageId", "Site");
ALTER TABLE ONLY public.koine_page_state
    ADD CONSTRAINT "PK_koine_page_state" PRIMARY KEY ("Name");
ALTER TABLE ONLY public.koine_pages
    ADD CONSTRAINT "PK_koine_pages" PRIMARY KEY ("Id");
ALTER TABLE ONLY public.koine_seo_templates
    ADD CONSTRAINT "PK_koine_seo_templates" PRIMARY KEY ("Id");
CREATE INDEX "IX_KoineContentChanges_Entity_Id" ON public."KoineContentChanges" USING btree ("Entity", "Id");
CREATE INDEX "IX_KoineContentChanges_Entity_Unit_Id" ON public."KoineContentChanges" USING btree ("Entity", "Unit", "Id");
CREATE INDEX "IX_koine_page_addresses_PageId_Language_Site" ON public.koine_page_addresses USING btree ("PageId", "Language", "Site");
CREATE INDEX "IX_koine_page_placements_ComponentId" ON public.koine_page_placements USING btree ("ComponentId");
CREATE INDEX "IX_koine_pages_DeletedWith" ON public.koine_pages USING btree ("DeletedWith") WHERE ("DeletedWith" IS NOT NULL);
CREATE INDEX "IX_koine_pages_Menu" ON public.koine_pages USING btree ("Position") WHERE "IsInMenu";
CREATE INDEX "IX_koine_pages_ParentId_Position" ON public.koine_pages USING btree ("ParentId", "Position");
CREATE TRIGGER koine_koine_page_components_sources BEFORE UPDATE ON public.koine_page_components FOR EACH ROW EXECUTE FUNCTION public.koine_koine_page_components_sources();
CREATE TRIGGER koine_koine_pages_sources BEFORE UPDATE ON public.koine_pages FOR EACH ROW EXECUTE FUNCTION public.koine_koine_pages_sources();
CREATE TRIGGER koine_koine_seo_templates_sources BEFORE UPDATE ON public.koine_seo_templates FOR EACH ROW EXECUTE FUNCTION public.koine_koine_seo_templates_sources();
ALTER TABLE ONLY public.koine_page_addresses
    ADD CONSTRAINT "FK_koine_page_addresses_koine_pages_PageId" FOREIGN KEY ("PageId") REFERENCES public.koine_pages("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_page_component_dates
    ADD CONSTRAINT "FK_koine_page_component_dates_koine_page_components_ComponentId" FOREIGN KEY ("ComponentId") REFERENCES public.koine_page_components("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_page_placements
    ADD CONSTRAINT "FK_koine_page_placements_koine_page_components_ComponentId" FOREIGN KEY ("ComponentId") REFERENCES public.koine_page_components("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_page_placements
    ADD CONSTRAINT "FK_koine_page_placements_koine_pages_PageId" FOREIGN KEY ("PageId") REFERENCES public.koine_pages("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_page_publications
    ADD CONSTRAINT "FK_koine_page_publications_koine_pages_PageId" FOREIGN KEY ("PageId") REFERENCES public.koine_pages("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_page_sites
    ADD CONSTRAINT "FK_koine_page_sites_koine_pages_PageId" FOREIGN KEY ("PageId") REFERENCES public.koine_pages("Id") ON DELETE CASCADE;
ALTER TABLE ONLY public.koine_pages
    ADD CONSTRAINT "FK_koine_pages_koine_pages_ParentId" FOREIGN KEY ("ParentId") REFERENCES public.koine_pages("Id") ON DELETE RESTRICT;
