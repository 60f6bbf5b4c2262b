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
