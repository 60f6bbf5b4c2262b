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
