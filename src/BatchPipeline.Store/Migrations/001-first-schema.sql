-- Format 1. The views at the end are public (docs/results.md); the tables are not.
-- A released migration never changes: add the next file instead.

-- Packed results name their keys by number. Each keeps the glossary it was written with, so it opens in any later release.
CREATE TABLE glossaries (
    id     INTEGER PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE glossary_words (
    glossary_id INTEGER NOT NULL,
    number      INTEGER NOT NULL,
    word        TEXT NOT NULL,
    PRIMARY KEY (glossary_id, number)
) STRICT, WITHOUT ROWID;

-- Narrow, because each run reads all of it. Fingerprints have no index: random inserts would rewrite it at every batch.
CREATE TABLE results (
    id              INTEGER PRIMARY KEY,
    fingerprint     BLOB,             -- null once a full run has superseded it
    first_run_id    INTEGER NOT NULL,
    verdict         TEXT NOT NULL,
    governing_check TEXT,
    utilisation     REAL,
    not_checked     INTEGER NOT NULL,
    handover        BLOB              -- packed; only for kinds that others draw on
) STRICT;

CREATE TABLE result_details (
    result_id   INTEGER PRIMARY KEY,
    glossary_id INTEGER NOT NULL,
    headlines   TEXT NOT NULL,        -- JSON object
    failures    TEXT NOT NULL,        -- JSON array of [word number, is safety, demand, capacity, utilisation]
    inputs      BLOB NOT NULL,        -- packed
    assessment  BLOB NOT NULL         -- packed
) STRICT;

CREATE TABLE run_log (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    status          TEXT NOT NULL CHECK (status IN ('running', 'completed', 'interrupted', 'failed')),
    label           TEXT,
    survey          TEXT NOT NULL,
    started_at      TEXT NOT NULL,
    updated_at      TEXT NOT NULL,
    product_version TEXT NOT NULL,
    methods         TEXT NOT NULL,    -- JSON object: each kind's version and settings
    notices         TEXT NOT NULL,    -- JSON array
    trace_id        TEXT,
    subjects        INTEGER NOT NULL,
    computed        INTEGER NOT NULL DEFAULT 0,
    reused          INTEGER NOT NULL DEFAULT 0,
    failure         TEXT
) STRICT;

CREATE TABLE batch_ledger (
    run_id     INTEGER NOT NULL REFERENCES run_log ON DELETE CASCADE,
    batch      INTEGER NOT NULL,
    kind       TEXT NOT NULL,
    subjects   INTEGER NOT NULL,
    attempts   INTEGER NOT NULL,
    worker     TEXT NOT NULL,
    compute_ms REAL NOT NULL,
    PRIMARY KEY (run_id, batch)
) STRICT, WITHOUT ROWID;

-- This and the next three are written when a run completes, in one transaction. Rows lie in rank order, so a page of the ranking is one seek.
CREATE TABLE run_subjects (
    run_id      INTEGER NOT NULL REFERENCES run_log ON DELETE CASCADE,
    rank        INTEGER NOT NULL,
    kind        TEXT NOT NULL,
    id          TEXT NOT NULL,
    name        TEXT,
    region      TEXT,
    longitude   REAL,
    latitude    REAL,
    attributes  TEXT,                 -- JSON object
    result_id   INTEGER NOT NULL,
    verdict     TEXT NOT NULL,
    utilisation REAL,
    PRIMARY KEY (run_id, rank)
) STRICT, WITHOUT ROWID;

CREATE UNIQUE INDEX run_subjects_by_id ON run_subjects (run_id, kind, id);

CREATE TABLE run_links (
    run_id         INTEGER NOT NULL REFERENCES run_log ON DELETE CASCADE,
    upstream_rank  INTEGER NOT NULL,
    dependant_rank INTEGER NOT NULL,
    PRIMARY KEY (run_id, upstream_rank, dependant_rank)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_problems (
    run_id      INTEGER NOT NULL REFERENCES run_log ON DELETE CASCADE,
    rank        INTEGER NOT NULL,     -- 0 where no one subject is at fault
    number      INTEGER NOT NULL,
    file        TEXT,
    row         INTEGER,
    column_name TEXT,
    found       TEXT NOT NULL,
    expected    TEXT NOT NULL,
    PRIMARY KEY (run_id, rank, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_counts (
    run_id   INTEGER NOT NULL REFERENCES run_log ON DELETE CASCADE,
    kind     TEXT NOT NULL,
    region   TEXT NOT NULL,           -- empty where none is given
    verdict  TEXT NOT NULL,
    subjects INTEGER NOT NULL,
    PRIMARY KEY (run_id, kind, region, verdict)
) STRICT, WITHOUT ROWID;

CREATE VIEW runs AS
SELECT id AS run, status, label, survey, started_at, iif(status = 'running', NULL, updated_at) AS finished_at,
       subjects, computed, reused, product_version, methods, trace_id, failure
FROM run_log;

CREATE VIEW subjects AS
SELECT s.run_id AS run, s.rank, s.kind, s.id, s.name, s.region, s.longitude, s.latitude,
       s.verdict, r.governing_check, s.utilisation, r.not_checked, s.attributes
FROM run_subjects s
JOIN results r ON r.id = s.result_id;

CREATE VIEW latest_subjects AS
SELECT * FROM subjects WHERE run = (SELECT max(id) FROM run_log WHERE status = 'completed');

CREATE VIEW headline_figures AS
SELECT s.run_id AS run, s.kind, s.id, h.key, h.value
FROM run_subjects s
JOIN result_details d ON d.result_id = s.result_id, json_each(d.headlines) h;

CREATE VIEW failing_checks AS
SELECT s.run_id AS run, s.kind, s.id,
       (SELECT word FROM glossary_words WHERE glossary_id = d.glossary_id AND number = json_extract(f.value, '$[0]')) AS check_key,
       iif(json_extract(f.value, '$[1]'), 'safety', 'advisory') AS severity,
       json_extract(f.value, '$[2]') AS demand,
       json_extract(f.value, '$[3]') AS capacity,
       json_extract(f.value, '$[4]') AS utilisation
FROM run_subjects s
JOIN result_details d ON d.result_id = s.result_id, json_each(d.failures) f;

CREATE VIEW problems AS
SELECT p.run_id AS run, s.kind, s.id, p.file, p.row, p.column_name, p.found, p.expected
FROM run_problems p
LEFT JOIN run_subjects s ON s.run_id = p.run_id AND s.rank = p.rank;
