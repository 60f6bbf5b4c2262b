--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: koine_access_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_access_version (
    version bigint NOT NULL
);


--
-- Name: koine_account_links; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_account_links (
    hash text NOT NULL,
    account_id text,
    expires_at bigint NOT NULL
);


--
-- Name: koine_account_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_account_migrations (
    version integer NOT NULL
);


--
-- Name: koine_accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_accounts (
    id text NOT NULL,
    user_name text NOT NULL,
    normalized_user_name text NOT NULL,
    password_hash text,
    security_stamp text,
    concurrency_stamp text,
    lockout_enabled boolean NOT NULL,
    lockout_end bigint,
    access_failed_count integer NOT NULL,
    is_disabled boolean NOT NULL,
    grants text NOT NULL,
    version text NOT NULL,
    created_at bigint NOT NULL,
    last_sign_in_at bigint
);


--
-- Name: koine_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_changes (
    project_id integer NOT NULL,
    id bigint NOT NULL,
    batch bigint NOT NULL,
    kind integer NOT NULL,
    origin integer NOT NULL,
    actor text NOT NULL,
    made_at bigint NOT NULL,
    key_id bigint,
    language text COLLATE pg_catalog."C",
    old_text text,
    old_plurals text,
    old_state integer NOT NULL,
    old_fingerprint text,
    old_version bigint NOT NULL,
    new_text text,
    new_plurals text,
    new_state integer NOT NULL,
    new_fingerprint text
);


--
-- Name: koine_comments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_comments (
    id text NOT NULL COLLATE pg_catalog."C",
    scope text NOT NULL COLLATE pg_catalog."C",
    unit_id text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    author text NOT NULL,
    text text NOT NULL,
    made_at bigint NOT NULL
);


--
-- Name: koine_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_files (
    project_id integer NOT NULL,
    namespace text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    shape text
);


--
-- Name: koine_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_keys (
    project_id integer NOT NULL,
    id bigint NOT NULL,
    namespace text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    name_hash bigint NOT NULL,
    path text,
    context text,
    description text,
    tags text COLLATE pg_catalog."C",
    places text,
    flags text,
    max_length integer,
    is_plural boolean NOT NULL,
    is_ordinal boolean NOT NULL,
    is_deleted boolean NOT NULL,
    source_fingerprint text COLLATE pg_catalog."C",
    first_fingerprint text COLLATE pg_catalog."C",
    search text COLLATE pg_catalog."C",
    version bigint NOT NULL
);


--
-- Name: koine_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_migrations (
    version integer NOT NULL
);


--
-- Name: koine_projects; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_projects (
    id integer NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    settings text NOT NULL,
    settings_version bigint NOT NULL,
    version bigint NOT NULL,
    changed_at bigint NOT NULL,
    last_key_id bigint NOT NULL,
    last_release integer NOT NULL,
    current_release integer,
    deleted_at bigint
);


--
-- Name: koine_protection_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_protection_keys (
    name text NOT NULL,
    xml text NOT NULL
);


--
-- Name: koine_releases; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_releases (
    project_id integer NOT NULL,
    number integer NOT NULL,
    note text,
    actor text NOT NULL,
    made_at bigint NOT NULL,
    content bytea NOT NULL
);


--
-- Name: koine_terms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_terms (
    id text NOT NULL COLLATE pg_catalog."C",
    scope text NOT NULL COLLATE pg_catalog."C",
    term_language text NOT NULL COLLATE pg_catalog."C",
    language text NOT NULL COLLATE pg_catalog."C",
    term text NOT NULL,
    translation text NOT NULL,
    note text NOT NULL,
    version bigint NOT NULL
);


--
-- Name: koine_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_tokens (
    id text NOT NULL,
    hash text NOT NULL,
    name text NOT NULL,
    grants text NOT NULL,
    created_by text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint,
    revoked_at bigint,
    last_used_at bigint
);


--
-- Name: koine_translations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.koine_translations (
    project_id integer NOT NULL,
    language text NOT NULL COLLATE pg_catalog."C",
    key_id bigint NOT NULL,
    text text COLLATE pg_catalog."C",
    plurals text,
    state integer NOT NULL,
    source_fingerprint text COLLATE pg_catalog."C",
    origin integer NOT NULL,
    comments text,
    search text COLLATE pg_catalog."C",
    version bigint NOT NULL
);


--
-- Data for Name: koine_access_version; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_access_version (version) VALUES (5000047758997344943);


--
-- Data for Name: koine_account_links; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: koine_account_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_account_migrations (version) VALUES (1);


--
-- Data for Name: koine_accounts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_accounts (id, user_name, normalized_user_name, password_hash, security_stamp, concurrency_stamp, lockout_enabled, lockout_end, access_failed_count, is_disabled, grants, version, created_at, last_sign_in_at) VALUES ('45e9ec6f-7705-4fbf-a681-b3feb6459411', 'ben', 'BEN', NULL, 'QGADCN7B75LUPZBOAWPCVHHKB6QL6HVW', '02dbd3fe-2f18-40fa-be63-77435ea49bf6', true, NULL, 0, false, '[{"role":"translator","project":"shop","language":"de"}]', '7f5261a3a2b6477286348f56dad4cb78', 1797746895860, NULL);
INSERT INTO public.koine_accounts (id, user_name, normalized_user_name, password_hash, security_stamp, concurrency_stamp, lockout_enabled, lockout_end, access_failed_count, is_disabled, grants, version, created_at, last_sign_in_at) VALUES ('4ad5adcd-73cd-490e-a10f-de75c09705d8', 'ann', 'ANN', 'AQAAAAIAAAAKAAAAENEj2Z8PRi0mrnH1RjPrL1jXFpGZ13c/JWDSSAXo/45qD/a6Z5Qj3PaPLzz/jLINog==', 'XNIWHP2FXVL3CWYD5Y536SKSIPZUTGEW', '8d832266-dac1-459c-82d5-dc87072efccd', true, NULL, 0, false, '[{"role":"admin","project":null,"language":null}]', 'c71d00e1c4324292a4d86e1c329a7b2b', 1797746895047, 1797746895733);


--
-- Data for Name: koine_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (1, 1, 1, 4, 0, 'token:tests', 1797746891643, NULL, NULL, NULL, NULL, 0, NULL, 0, '{"languages":["en","de","fr"],"fallbacks":{}}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (1, 2, 2, 1, 1, 'token:tests', 1797746892462, 1, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"cancel"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (1, 3, 2, 0, 1, 'token:tests', 1797746892462, 1, 'en', NULL, NULL, 0, NULL, 0, 'Cancel', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (2, 1, 1, 4, 0, 'token:tests', 1797746893004, NULL, NULL, NULL, NULL, 0, NULL, 0, '{"languages":["en","de","fr"],"fallbacks":{}}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (2, 2, 2, 1, 1, 'token:tests', 1797746893088, 1, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"title"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (2, 3, 2, 0, 1, 'token:tests', 1797746893088, 1, 'en', NULL, NULL, 0, NULL, 0, 'Still here', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (2, 4, 4, 7, 0, 'token:tests', 1797746893148, NULL, NULL, NULL, NULL, 0, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 1, 1, 4, 0, 'token:tests', 1797746893218, NULL, NULL, NULL, NULL, 0, NULL, 0, '{"languages":["en","de","de-AT","ru"],"fallbacks":{"ru":["de"]},"isPublic":true,"inherits":"shared"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 2, 2, 1, 1, 'token:tests', 1797746893459, 1, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"title"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 3, 2, 0, 1, 'token:tests', 1797746893459, 1, 'en', NULL, NULL, 0, NULL, 0, 'Shop', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 4, 2, 1, 1, 'token:tests', 1797746893459, 2, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"cart.title","path":"cart.title"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 5, 2, 0, 1, 'token:tests', 1797746893459, 2, 'en', NULL, NULL, 0, NULL, 0, 'Cart', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 6, 2, 1, 1, 'token:tests', 1797746893459, 3, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"cart.a.b","path":"cart.a\\.b"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 7, 2, 0, 1, 'token:tests', 1797746893459, 3, 'en', NULL, NULL, 0, NULL, 0, 'Line
break \ 	', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 8, 2, 1, 1, 'token:tests', 1797746893459, 4, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"days.0","path":"days[0]"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 9, 2, 0, 1, 'token:tests', 1797746893459, 4, 'en', NULL, NULL, 0, NULL, 0, 'Mon', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 10, 2, 1, 1, 'token:tests', 1797746893459, 5, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"days.1","path":"days[1]"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 11, 2, 0, 1, 'token:tests', 1797746893459, 5, 'en', NULL, NULL, 0, NULL, 0, 'Tue', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 12, 2, 1, 1, 'token:tests', 1797746893459, 6, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"item"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 13, 2, 0, 1, 'token:tests', 1797746893459, 6, 'en', NULL, NULL, 0, NULL, 0, NULL, '{"named":{"one":"{{count}} item","other":"{{count}} items"}}', 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 14, 2, 1, 1, 'token:tests', 1797746893459, 7, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"gone"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 15, 2, 0, 1, 'token:tests', 1797746893459, 7, 'en', NULL, NULL, 0, NULL, 0, 'Gone', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 16, 2, 6, 1, 'token:tests', 1797746893459, NULL, 'en', NULL, NULL, 0, NULL, 0, '{"namespace":"","header":[{"key":"X-Koine-Dialect","value":"i18next"}],"comments":[],"literals":[{"path":"size","json":"3","after":"days[1]"}]}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 17, 17, 0, 1, 'token:tests', 1797746893646, 1, 'de', NULL, NULL, 0, NULL, 0, 'Laden', NULL, 3, 'd00aae6b7fbf77a4');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 18, 17, 0, 1, 'token:tests', 1797746893646, 2, 'de', NULL, NULL, 0, NULL, 0, 'Korb', NULL, 3, '6d2d59aed44f1efa');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 19, 17, 0, 1, 'token:tests', 1797746893646, 4, 'de', NULL, NULL, 0, NULL, 0, 'Mo', NULL, 3, 'f40d7f51f69edfaf');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 20, 17, 0, 1, 'token:tests', 1797746893646, 5, 'de', NULL, NULL, 0, NULL, 0, '', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 21, 17, 0, 1, 'token:tests', 1797746893646, 6, 'de', NULL, NULL, 0, NULL, 0, NULL, '{"named":{"one":"{{count}} Ding","other":"{{count}} Dinge"}}', 3, '847a0fda532bdd42');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 22, 17, 6, 1, 'token:tests', 1797746893646, NULL, 'de', NULL, NULL, 0, NULL, 0, '{"namespace":"","header":[{"key":"X-Koine-Dialect","value":"i18next"}],"comments":[],"literals":[]}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 23, 23, 5, 0, 'token:tests', 1797746893847, NULL, NULL, 'null', NULL, 0, NULL, 0, '1', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 24, 24, 1, 1, 'token:tests', 1797746894152, 8, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"mail","name":"%d file","description":"A note.","references":["mail.c:7"],"flags":["c-format"]}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 25, 24, 0, 1, 'token:tests', 1797746894152, 8, 'en', NULL, NULL, 0, NULL, 0, NULL, '{"named":{"one":"%d file","other":"%d files"}}', 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 26, 24, 0, 1, 'token:tests', 1797746894152, 8, 'ru', NULL, NULL, 0, NULL, 0, NULL, '{"forms":["%d файл","%d файла","%d файлов"],"rule":"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);","language":"ru"}', 3, '711c019e69ddcd2f');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 27, 24, 1, 1, 'token:tests', 1797746894152, 9, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"mail","name":"May","context":"month"}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 28, 24, 0, 1, 'token:tests', 1797746894152, 9, 'en', NULL, NULL, 0, NULL, 0, 'May', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 29, 24, 0, 1, 'token:tests', 1797746894152, 9, 'ru', NULL, NULL, 0, NULL, 0, 'Май', NULL, 1, '8c78fe5b9936488c');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 30, 24, 6, 1, 'token:tests', 1797746894152, NULL, 'ru', NULL, NULL, 0, NULL, 0, '{"namespace":"mail","header":[{"key":"Language","value":"ru"},{"key":"Content-Type","value":"text/plain; charset=UTF-8"},{"key":"Plural-Forms","value":"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);"}],"comments":["A comment on the file."],"literals":[],"hasMsgids":true}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 31, 31, 0, 0, 'token:tests', 1797746894412, 1, 'de', 'Laden', NULL, 3, 'd00aae6b7fbf77a4', 17, 'Geschäft 🛒', NULL, 4, 'd00aae6b7fbf77a4');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 32, 32, 0, 0, 'token:tests', 1797746894504, 1, 'ru', NULL, NULL, 0, NULL, 0, 'Магазин', NULL, 2, 'd00aae6b7fbf77a4');
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 33, 33, 0, 0, 'token:tests', 1797746894528, 2, 'en', 'Cart', NULL, 3, NULL, 5, 'Basket', NULL, 3, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 34, 34, 2, 0, 'token:tests', 1797746894594, 2, NULL, '{"namespace":"","name":"cart.title","path":"cart.title"}', NULL, 0, NULL, 0, '{"namespace":"","name":"cart.title","path":"cart.title","description":"A heading","tags":["checkout"],"maxLength":20}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 35, 35, 3, 0, 'token:tests', 1797746894711, 7, NULL, '{"namespace":"","name":"gone"}', NULL, 0, NULL, 0, NULL, NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 36, 36, 1, 2, 'token:tests', 1797746894767, 10, NULL, NULL, NULL, 0, NULL, 0, '{"namespace":"","name":"unknown","tags":["missing"]}', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 37, 36, 0, 2, 'token:tests', 1797746894767, 10, 'en', NULL, NULL, 0, NULL, 0, 'Reported', NULL, 1, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 38, 38, 5, 0, 'token:tests', 1797746894840, NULL, NULL, '1', NULL, 0, NULL, 0, '2', NULL, 0, NULL);
INSERT INTO public.koine_changes (project_id, id, batch, kind, origin, actor, made_at, key_id, language, old_text, old_plurals, old_state, old_fingerprint, old_version, new_text, new_plurals, new_state, new_fingerprint) VALUES (3, 39, 39, 5, 0, 'token:tests', 1797746894919, NULL, NULL, '2', NULL, 0, NULL, 0, '1', NULL, 0, NULL);


--
-- Data for Name: koine_comments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_comments (id, scope, unit_id, language, author, text, made_at) VALUES ('29f843d5a2c3493aa97a83b49498d898', '#3', '1', 'de', 'ann', 'Too formal?', 1797746894944);


--
-- Data for Name: koine_files; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_files (project_id, namespace, language, shape) VALUES (3, '', 'en', '{"namespace":"","header":[{"key":"X-Koine-Dialect","value":"i18next"}],"comments":[],"literals":[{"path":"size","json":"3","after":"days[1]"}]}');
INSERT INTO public.koine_files (project_id, namespace, language, shape) VALUES (3, '', 'de', '{"namespace":"","header":[{"key":"X-Koine-Dialect","value":"i18next"}],"comments":[],"literals":[]}');
INSERT INTO public.koine_files (project_id, namespace, language, shape) VALUES (3, 'mail', 'ru', '{"namespace":"mail","header":[{"key":"Language","value":"ru"},{"key":"Content-Type","value":"text/plain; charset=UTF-8"},{"key":"Plural-Forms","value":"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);"}],"comments":["A comment on the file."],"literals":[],"hasMsgids":true}');


--
-- Data for Name: koine_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (1, 1, '', 'cancel', 5181460272417111611, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, '19766ed6ccb2f4a3', '19766ed6ccb2f4a3', NULL, 2);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (2, 1, '', 'title', -2724350755546111959, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, '85b78d77ff6a11a5', '85b78d77ff6a11a5', NULL, 2);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 1, '', 'title', -2724350755546111959, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, 'd00aae6b7fbf77a4', 'd00aae6b7fbf77a4', NULL, 2);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 2, '', 'cart.title', -6764894350689642141, 'cart.title', NULL, 'A heading', '
checkout
', NULL, NULL, 20, false, false, false, 'b331a771c2e30ea5', '6d2d59aed44f1efa', 'cart.title

a heading', 34);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 3, '', 'cart.a.b', 4265562889872320222, 'cart.a\.b', NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, '7c9340a70d10b97c', '7c9340a70d10b97c', NULL, 6);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 4, '', 'days.0', -8838132461765358604, 'days[0]', NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, 'f40d7f51f69edfaf', 'f40d7f51f69edfaf', NULL, 8);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 5, '', 'days.1', -8838131362253730393, 'days[1]', NULL, NULL, NULL, NULL, NULL, NULL, false, false, false, 'd1eb39b09bf52b68', 'd1eb39b09bf52b68', NULL, 10);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 6, '', 'item', 2900776405502981158, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, false, false, '847a0fda532bdd42', '847a0fda532bdd42', NULL, 12);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 7, '', 'gone', -7140180741905663794, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, true, '55f6a88dc02579e8', '55f6a88dc02579e8', NULL, 35);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 8, 'mail', '%d file', -6175854940635009038, NULL, NULL, 'A note.', NULL, '
mail.c:7
', '
c-format
', NULL, true, false, false, '711c019e69ddcd2f', '711c019e69ddcd2f', '%d file

a note.', 24);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 9, 'mail', 'May', 2168606476294564518, NULL, 'month', NULL, NULL, NULL, NULL, NULL, false, false, false, '8c78fe5b9936488c', '8c78fe5b9936488c', 'may
month
', 27);
INSERT INTO public.koine_keys (project_id, id, namespace, name, name_hash, path, context, description, tags, places, flags, max_length, is_plural, is_ordinal, is_deleted, source_fingerprint, first_fingerprint, search, version) VALUES (3, 10, '', 'unknown', 5298596870147225945, NULL, NULL, NULL, '
missing
', NULL, NULL, NULL, false, false, false, '34540bb7b0899b49', '34540bb7b0899b49', NULL, 36);


--
-- Data for Name: koine_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_migrations (version) VALUES (1);


--
-- Data for Name: koine_projects; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_projects (id, name, settings, settings_version, version, changed_at, last_key_id, last_release, current_release, deleted_at) VALUES (1, 'shared', '{"languages":["en","de","fr"],"fallbacks":{}}', 1, 3, 1797746892462, 1, 0, NULL, NULL);
INSERT INTO public.koine_projects (id, name, settings, settings_version, version, changed_at, last_key_id, last_release, current_release, deleted_at) VALUES (2, 'retired', '{"languages":["en","de","fr"],"fallbacks":{}}', 1, 4, 1797746893148, 1, 0, NULL, 1797746893148);
INSERT INTO public.koine_projects (id, name, settings, settings_version, version, changed_at, last_key_id, last_release, current_release, deleted_at) VALUES (3, 'shop', '{"languages":["en","de","de-AT","ru"],"fallbacks":{"ru":["de"]},"isPublic":true,"inherits":"shared"}', 1, 39, 1797746894919, 10, 2, 1, NULL);


--
-- Data for Name: koine_protection_keys; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: koine_releases; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_releases (project_id, number, note, actor, made_at, content) VALUES (3, 1, 'The first', 'token:tests', 1797746893847, '\x1f8b0800000000000003bd534d8bdb3014fc2b61cecad2a597a25be9420fbb0b85eea110f9f06cbfd86a1429e8a36c6af4df8be43638bb69baa71a2c90f566e6f9696633c1d29e211146778040e018b51d02e404437648347080dc802d047aaecbfae313047c4223b025635aea7615e15329ed194d16d0e14b6a8dee20a34f2ca0edc85ec750c5c8738f2caa7a38505744269477c7c72238e140718444d4d114d9c8cf05bbc1d7b9d307ea4b4f36195397268b13a6231f6f5e013f918f10b877bebd8623a56eda25ee415b56b6f54cbb95522b1517e857143d1dc3e65db3c43fba32bb47872b88db33c453e26b1a3af27e517e5e38570b1c4cf2642adda4ea9c7b05392938cb0a52619a3a976ccc7955f81484828b23fb0b87412167887f12dd693bfc95a81cf24c74f1af0667cfaeeb73ddbf9c42b19c36b35d7a2eebc9429080c0c8d4b3af0edaf11112dfd6f74e5b5edf6932dc1507fc20934ab5befd60f939a290766ebf675b951b01a323ff9e5eb132dbff2034fd1944d03fcb20be076721f11e02b48d45e96495dce4f288457a6ba0de94dfad7f99dbfca62076643b36e7819abf5cbe9ed261f30b9b4cb31461040000');
INSERT INTO public.koine_releases (project_id, number, note, actor, made_at, content) VALUES (3, 2, NULL, 'token:tests', 1797746894840, '\x1f8b0800000000000003bd54cd6e1331107e1533522b90dc6a37e550b9dd564010875209891e90e21c9cdd49d6c4f1465e2f6ad8ee8dc7e0c80344700084e0c20b2c6f846693864dd31f24240eb1bcf67cdf37996f3cbd12ac9a2008c8d36c0a1c72f45edb510ea204a3eca85023cc41f4002d7048b059761e9d010757409fc350193350f1b841b8824213847ec541e72f8a81d13108ef0ae4a06d8a4efbbc11530e13a878a39e4f554c2225d06f8c33122c61aa7c0a02bcf686643d9e13b6072f17993ec33c4e7f7e187a268beefe5e5716dda7dd0e705b18c3a17e5fcfeb4ff5bcfe5c7fa9bf533e2bc25839bfbbc1fa58e563f4c0e1247383250b2d1b4825e5eea08d7cae2d4a3b70a8c64c4a267d0bbd4191a859de0bfa6dfc6946a53dcde01644b886382bf0360ded71d20a5f0f5c4473989ac229d3d095b2b12191204a09994509424259c659617d5531e293c025643e4577cd652ea1aa80df49d4d5767423115de282a8f5afa8c3b459744782b4ae3a06040087145582ae699831ce40c0ab9d934c5bdce96a65302647df285350b40ef72d9e7b20d2389b4cd036f5e97330dae3b21ad4b968ff83d0caae5cbfa54e7c9d671604ec010735f4a4b4b2beea5755c561a2b4b9ee856c258c6af4ef962f89ae58b43c5d9afc879548869923f745af09fbf5ae9ed75feb6f0d41ebbb9e6f9cfca83f4ae87309ae204121c12ed38bf60ed8621bddb75b61104521dbde66b40dee4561c88e59c044f37d14752eaf0ea387b46d10c16118b08b8b05e428ea040fd8310b99609d07074d2297834d92ae2b24546b03e254cd808cb3544e1030c9ac4fd75e2c055c7d7fad4eadc8aed6646d86dd5fcdd6a1bb3a53c9f8bb8764ac6c8ca69de393e5c9cd19f67f030906b181fd050000');


--
-- Data for Name: koine_terms; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_terms (id, scope, term_language, language, term, translation, note, version) VALUES ('61e3bef9be2b4a8aa70732777171e8e6', '#3', 'en', 'de', 'cart', 'Korb', 'Not Wagen', 1);


--
-- Data for Name: koine_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_tokens (id, hash, name, grants, created_by, created_at, expires_at, revoked_at, last_used_at) VALUES ('54d6811917', '8f0074708e30da037b70190f27fee0acec17fdcff00785a06363ca91f4f54d62', 'tests', '[{"role":"admin","project":null,"language":null}]', 'tests', 1797746895792, NULL, 1797746895837, NULL);
INSERT INTO public.koine_tokens (id, hash, name, grants, created_by, created_at, expires_at, revoked_at, last_used_at) VALUES ('6bcfbce165', '2695ac58d635944905827bf257a0efcd3af88fcc91b0b92aefa458a8cddaae63', 'tests', '[{"role":"admin","project":null,"language":null}]', 'tests', 1797746887802, NULL, NULL, 1797746890693);


--
-- Data for Name: koine_translations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (1, 'en', 1, 'Cancel', NULL, 3, NULL, 1, NULL, NULL, 3);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (2, 'en', 1, 'Still here', NULL, 3, NULL, 1, NULL, NULL, 3);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'de', 1, 'Geschäft 🛒', NULL, 4, 'd00aae6b7fbf77a4', 0, NULL, 'geschäft 🛒', 31);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'de', 2, 'Korb', NULL, 3, '6d2d59aed44f1efa', 1, NULL, NULL, 18);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'de', 4, 'Mo', NULL, 3, 'f40d7f51f69edfaf', 1, NULL, NULL, 19);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'de', 5, '', NULL, 0, NULL, 1, NULL, NULL, 20);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'de', 6, NULL, '{"named":{"one":"{{count}} Ding","other":"{{count}} Dinge"}}', 3, '847a0fda532bdd42', 1, NULL, '{{count}} ding
{{count}} dinge', 21);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 1, 'Shop', NULL, 3, NULL, 1, NULL, NULL, 3);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 2, 'Basket', NULL, 3, NULL, 0, NULL, NULL, 33);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 3, 'Line
break \ 	', NULL, 3, NULL, 1, NULL, NULL, 7);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 4, 'Mon', NULL, 3, NULL, 1, NULL, NULL, 9);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 5, 'Tue', NULL, 3, NULL, 1, NULL, NULL, 11);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 6, NULL, '{"named":{"one":"{{count}} item","other":"{{count}} items"}}', 3, NULL, 1, NULL, '{{count}} item
{{count}} items', 13);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 7, 'Gone', NULL, 3, NULL, 1, NULL, NULL, 15);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 8, NULL, '{"named":{"one":"%d file","other":"%d files"}}', 3, NULL, 2, NULL, '%d file
%d files', 25);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 9, 'May', NULL, 3, NULL, 2, NULL, NULL, 28);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'en', 10, 'Reported', NULL, 1, NULL, 2, NULL, NULL, 37);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'ru', 1, 'Магазин', NULL, 2, 'd00aae6b7fbf77a4', 0, NULL, 'магазин', 32);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'ru', 8, NULL, '{"forms":["%d файл","%d файла","%d файлов"],"rule":"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);","language":"ru"}', 3, '711c019e69ddcd2f', 1, '
A translator''s comment.
', '%d файл
%d файла
%d файлов', 26);
INSERT INTO public.koine_translations (project_id, language, key_id, text, plurals, state, source_fingerprint, origin, comments, search, version) VALUES (3, 'ru', 9, 'Май', NULL, 1, '8c78fe5b9936488c', 1, NULL, 'май', 29);


--
-- Name: koine_account_links koine_account_links_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_account_links
    ADD CONSTRAINT koine_account_links_pkey PRIMARY KEY (hash);


--
-- Name: koine_account_migrations koine_account_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_account_migrations
    ADD CONSTRAINT koine_account_migrations_pkey PRIMARY KEY (version);


--
-- Name: koine_accounts koine_accounts_normalized_user_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_accounts
    ADD CONSTRAINT koine_accounts_normalized_user_name_key UNIQUE (normalized_user_name);


--
-- Name: koine_accounts koine_accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_accounts
    ADD CONSTRAINT koine_accounts_pkey PRIMARY KEY (id);


--
-- Name: koine_changes koine_changes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_changes
    ADD CONSTRAINT koine_changes_pkey PRIMARY KEY (project_id, id);


--
-- Name: koine_comments koine_comments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_comments
    ADD CONSTRAINT koine_comments_pkey PRIMARY KEY (id);


--
-- Name: koine_files koine_files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_files
    ADD CONSTRAINT koine_files_pkey PRIMARY KEY (project_id, namespace, language);


--
-- Name: koine_keys koine_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_keys
    ADD CONSTRAINT koine_keys_pkey PRIMARY KEY (project_id, id);


--
-- Name: koine_migrations koine_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_migrations
    ADD CONSTRAINT koine_migrations_pkey PRIMARY KEY (version);


--
-- Name: koine_projects koine_projects_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_projects
    ADD CONSTRAINT koine_projects_pkey PRIMARY KEY (id);


--
-- Name: koine_protection_keys koine_protection_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_protection_keys
    ADD CONSTRAINT koine_protection_keys_pkey PRIMARY KEY (name);


--
-- Name: koine_releases koine_releases_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_releases
    ADD CONSTRAINT koine_releases_pkey PRIMARY KEY (project_id, number);


--
-- Name: koine_terms koine_terms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_terms
    ADD CONSTRAINT koine_terms_pkey PRIMARY KEY (id);


--
-- Name: koine_tokens koine_tokens_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_tokens
    ADD CONSTRAINT koine_tokens_hash_key UNIQUE (hash);


--
-- Name: koine_tokens koine_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_tokens
    ADD CONSTRAINT koine_tokens_pkey PRIMARY KEY (id);


--
-- Name: koine_translations koine_translations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_translations
    ADD CONSTRAINT koine_translations_pkey PRIMARY KEY (project_id, language, key_id);


--
-- Name: koine_changes_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX koine_changes_by_key ON public.koine_changes USING btree (key_id, project_id, id);


--
-- Name: koine_comments_by_unit; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX koine_comments_by_unit ON public.koine_comments USING btree (scope, unit_id);


--
-- Name: koine_keys_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX koine_keys_by_name ON public.koine_keys USING btree (name_hash, project_id);


--
-- Name: koine_keys_by_namespace; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX koine_keys_by_namespace ON public.koine_keys USING btree (namespace, project_id, id);


--
-- Name: koine_projects_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX koine_projects_by_name ON public.koine_projects USING btree (name) WHERE (deleted_at IS NULL);


--
-- Name: koine_terms_by_language; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX koine_terms_by_language ON public.koine_terms USING btree (scope, language);


--
-- Name: koine_account_links koine_account_links_account_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.koine_account_links
    ADD CONSTRAINT koine_account_links_account_id_fkey FOREIGN KEY (account_id) REFERENCES public.koine_accounts(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


