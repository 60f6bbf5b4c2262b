-- Columns that are compared or searched use the "C" collation, so that they behave alike in every database's locale.
CREATE TABLE koine_projects (
  id integer NOT NULL PRIMARY KEY,
  name text COLLATE "C" NOT NULL,
  settings text NOT NULL,
  settings_version bigint NOT NULL,
  version bigint NOT NULL,
  changed_at bigint NOT NULL,
  last_key_id bigint NOT NULL,
  last_release integer NOT NULL,
  current_release integer,
  deleted_at bigint
);
CREATE UNIQUE INDEX koine_projects_by_name ON koine_projects (name) WHERE deleted_at IS NULL;

CREATE TABLE koine_keys (
  project_id integer NOT NULL,
  id bigint NOT NULL,
  namespace text COLLATE "C" NOT NULL,
  name text COLLATE "C" NOT NULL,
  name_hash bigint NOT NULL,
  path text,
  context text,
  description text,
  tags text COLLATE "C",
  places text,
  flags text,
  max_length integer,
  is_plural boolean NOT NULL,
  is_ordinal boolean NOT NULL,
  is_deleted boolean NOT NULL,
  source_fingerprint text COLLATE "C",
  first_fingerprint text COLLATE "C",
  search text COLLATE "C",
  version bigint NOT NULL,
  PRIMARY KEY (project_id, id)
);
CREATE INDEX koine_keys_by_name ON koine_keys (name_hash, project_id);
CREATE INDEX koine_keys_by_namespace ON koine_keys (namespace, project_id, id);

CREATE TABLE koine_translations (
  project_id integer NOT NULL,
  language text COLLATE "C" NOT NULL,
  key_id bigint NOT NULL,
  text text COLLATE "C",
  plurals text,
  state integer NOT NULL,
  source_fingerprint text COLLATE "C",
  origin integer NOT NULL,
  comments text,
  search text COLLATE "C",
  version bigint NOT NULL,
  PRIMARY KEY (project_id, language, key_id)
);

CREATE TABLE koine_changes (
  project_id integer NOT NULL,
  id bigint NOT NULL,
  batch bigint NOT NULL,
  kind integer NOT NULL,
  origin integer NOT NULL,
  actor text NOT NULL,
  made_at bigint NOT NULL,
  key_id bigint,
  language text COLLATE "C",
  old_text text,
  old_plurals text,
  old_state integer NOT NULL,
  old_fingerprint text,
  old_version bigint NOT NULL,
  new_text text,
  new_plurals text,
  new_state integer NOT NULL,
  new_fingerprint text,
  PRIMARY KEY (project_id, id)
);
CREATE INDEX koine_changes_by_key ON koine_changes (key_id, project_id, id);

CREATE TABLE koine_files (
  project_id integer NOT NULL,
  namespace text COLLATE "C" NOT NULL,
  language text COLLATE "C" NOT NULL,
  shape text,
  PRIMARY KEY (project_id, namespace, language)
);

CREATE TABLE koine_releases (
  project_id integer NOT NULL,
  number integer NOT NULL,
  note text,
  actor text NOT NULL,
  made_at bigint NOT NULL,
  content bytea NOT NULL,
  PRIMARY KEY (project_id, number)
);

CREATE TABLE koine_comments (
  id text COLLATE "C" NOT NULL PRIMARY KEY,
  scope text COLLATE "C" NOT NULL,
  unit_id text COLLATE "C" NOT NULL,
  language text COLLATE "C" NOT NULL,
  author text NOT NULL,
  text text NOT NULL,
  made_at bigint NOT NULL
);
CREATE INDEX koine_comments_by_unit ON koine_comments (scope, unit_id);

CREATE TABLE koine_terms (
  id text COLLATE "C" NOT NULL PRIMARY KEY,
  scope text COLLATE "C" NOT NULL,
  term_language text COLLATE "C" NOT NULL,
  language text COLLATE "C" NOT NULL,
  term text NOT NULL,
  translation text NOT NULL,
  note text NOT NULL,
  version bigint NOT NULL
);
CREATE INDEX koine_terms_by_language ON koine_terms (scope, language);
