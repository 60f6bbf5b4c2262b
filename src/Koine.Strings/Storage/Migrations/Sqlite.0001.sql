CREATE TABLE koine_projects (
  id INTEGER NOT NULL PRIMARY KEY,
  name TEXT NOT NULL,
  settings TEXT NOT NULL,
  settings_version INTEGER NOT NULL,
  version INTEGER NOT NULL,
  changed_at INTEGER NOT NULL,
  last_key_id INTEGER NOT NULL,
  last_release INTEGER NOT NULL,
  current_release INTEGER,
  deleted_at INTEGER
);
CREATE UNIQUE INDEX koine_projects_by_name ON koine_projects (name) WHERE deleted_at IS NULL;

CREATE TABLE koine_keys (
  project_id INTEGER NOT NULL,
  id INTEGER NOT NULL,
  namespace TEXT NOT NULL,
  name TEXT NOT NULL,
  name_hash INTEGER NOT NULL,
  path TEXT,
  context TEXT,
  description TEXT,
  tags TEXT,
  places TEXT,
  flags TEXT,
  max_length INTEGER,
  is_plural INTEGER NOT NULL,
  is_ordinal INTEGER NOT NULL,
  is_deleted INTEGER NOT NULL,
  source_fingerprint TEXT,
  first_fingerprint TEXT,
  search TEXT,
  version INTEGER NOT NULL,
  PRIMARY KEY (project_id, id)
) WITHOUT ROWID;
CREATE INDEX koine_keys_by_name ON koine_keys (name_hash, project_id);
CREATE INDEX koine_keys_by_namespace ON koine_keys (namespace, project_id, id);

CREATE TABLE koine_translations (
  project_id INTEGER NOT NULL,
  language TEXT NOT NULL,
  key_id INTEGER NOT NULL,
  text TEXT,
  plurals TEXT,
  state INTEGER NOT NULL,
  source_fingerprint TEXT,
  origin INTEGER NOT NULL,
  comments TEXT,
  search TEXT,
  version INTEGER NOT NULL,
  PRIMARY KEY (project_id, language, key_id)
) WITHOUT ROWID;

CREATE TABLE koine_changes (
  project_id INTEGER NOT NULL,
  id INTEGER NOT NULL,
  batch INTEGER NOT NULL,
  kind INTEGER NOT NULL,
  origin INTEGER NOT NULL,
  actor TEXT NOT NULL,
  made_at INTEGER NOT NULL,
  key_id INTEGER,
  language TEXT,
  old_text TEXT,
  old_plurals TEXT,
  old_state INTEGER NOT NULL,
  old_fingerprint TEXT,
  old_version INTEGER NOT NULL,
  new_text TEXT,
  new_plurals TEXT,
  new_state INTEGER NOT NULL,
  new_fingerprint TEXT,
  PRIMARY KEY (project_id, id)
) WITHOUT ROWID;
CREATE INDEX koine_changes_by_key ON koine_changes (key_id, project_id, id);

CREATE TABLE koine_files (
  project_id INTEGER NOT NULL,
  namespace TEXT NOT NULL,
  language TEXT NOT NULL,
  shape TEXT,
  PRIMARY KEY (project_id, namespace, language)
);

CREATE TABLE koine_releases (
  project_id INTEGER NOT NULL,
  number INTEGER NOT NULL,
  note TEXT,
  actor TEXT NOT NULL,
  made_at INTEGER NOT NULL,
  content BLOB NOT NULL,
  PRIMARY KEY (project_id, number)
);

CREATE TABLE koine_comments (
  id TEXT NOT NULL PRIMARY KEY,
  scope TEXT NOT NULL,
  unit_id TEXT NOT NULL,
  language TEXT NOT NULL,
  author TEXT NOT NULL,
  text TEXT NOT NULL,
  made_at INTEGER NOT NULL
);
CREATE INDEX koine_comments_by_unit ON koine_comments (scope, unit_id);

CREATE TABLE koine_terms (
  id TEXT NOT NULL PRIMARY KEY,
  scope TEXT NOT NULL,
  term_language TEXT NOT NULL,
  language TEXT NOT NULL,
  term TEXT NOT NULL,
  translation TEXT NOT NULL,
  note TEXT NOT NULL,
  version INTEGER NOT NULL
);
CREATE INDEX koine_terms_by_language ON koine_terms (scope, language);

-- Without statistics SQLite takes "project_id = ?" to leave ten rows, and reads a whole project in place of using an index. Measured
-- ones would be wrong after the next import, so these are fixed: the rows of a large store, then those left by each further column.
ANALYZE koine_keys;
INSERT INTO sqlite_stat1 (tbl, idx, stat) VALUES
  ('koine_keys', 'koine_keys', '200000 100000 1 noskipscan'),
  ('koine_keys', 'koine_keys_by_name', '200000 2 1 noskipscan'),
  ('koine_keys', 'koine_keys_by_namespace', '200000 10000 5000 1 noskipscan'),
  ('koine_translations', 'koine_translations', '2000000 1000000 100000 1 noskipscan'),
  ('koine_changes', 'koine_changes', '4000000 2000000 1 noskipscan'),
  ('koine_changes', 'koine_changes_by_key', '4000000 40 20 1 noskipscan');

-- Makes this connection read them. Others do when they see that the schema has changed.
ANALYZE sqlite_schema;
