-- Both SQLite and PostgreSQL run this. Times are milliseconds since 1970.

CREATE TABLE koine_accounts (
  id TEXT NOT NULL PRIMARY KEY,
  user_name TEXT NOT NULL,
  normalized_user_name TEXT NOT NULL UNIQUE,
  password_hash TEXT,
  security_stamp TEXT,
  concurrency_stamp TEXT,
  lockout_enabled BOOLEAN NOT NULL,
  lockout_end BIGINT,
  access_failed_count INTEGER NOT NULL,
  is_disabled BOOLEAN NOT NULL,
  grants TEXT NOT NULL,
  version TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  last_sign_in_at BIGINT
);

CREATE TABLE koine_tokens (
  id TEXT NOT NULL PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  grants TEXT NOT NULL,
  created_by TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  expires_at BIGINT,
  revoked_at BIGINT,
  last_used_at BIGINT
);

-- One-time links that set a password. One without an account creates the first administrator.
CREATE TABLE koine_account_links (
  hash TEXT NOT NULL PRIMARY KEY,
  account_id TEXT REFERENCES koine_accounts (id) ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);

-- The keys that protect cookies, shared so that any node can read what another wrote.
CREATE TABLE koine_protection_keys (
  name TEXT NOT NULL PRIMARY KEY,
  xml TEXT NOT NULL
);

-- Every change to accounts or tokens first replaces this number. That lines writers up, and tells other nodes to read again.
CREATE TABLE koine_access_version (
  version BIGINT NOT NULL
);

INSERT INTO koine_access_version (version) VALUES (1);
