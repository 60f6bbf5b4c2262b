CREATE TABLE koine_projects (
  id INTEGER NOT NULL PRIMARY KEY,
  name TEXT NOT NULL,
  settings TEXT NOT NULL,
  settings_version INTEGER NOT NULL,
  version INTEGER NOT NULL,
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
