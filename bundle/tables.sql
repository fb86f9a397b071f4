CREATE TABLE catalog ( -- one row
  format_version INTEGER NOT NULL,
  name           TEXT,
  version        TEXT,
  draft          INTEGER NOT NULL,
  details        TEXT NOT NULL -- catalog.json without the lists that have tables of their own
);

CREATE TABLE documents (
  id     INTEGER PRIMARY KEY,
  vendor TEXT,
  file   TEXT,
  origin TEXT
);

CREATE TABLE grids ( -- where in a file a table of cells stands
  id           INTEGER PRIMARY KEY,
  source_file  TEXT,
  source_page  INTEGER,
  source_table INTEGER,
  source_sheet TEXT
);

CREATE TABLE series (
  id         INTEGER PRIMARY KEY,
  vendor     TEXT,
  series_id  TEXT,
  number     TEXT,
  name       TEXT,
  kind       TEXT,
  form       TEXT, -- JSON array
  rollers    INTEGER NOT NULL,
  vendor_key TEXT, -- a key is in upper case, without spaces
  id_key     TEXT,
  number_key TEXT
);

CREATE TABLE parts (
  id            INTEGER PRIMARY KEY,
  series        INTEGER NOT NULL REFERENCES series,
  part_number   TEXT,
  printed       TEXT, -- the misprinted number, where an erratum corrects it
  size          REAL,
  variant       TEXT,
  stainless     INTEGER NOT NULL,
  grid          INTEGER NOT NULL REFERENCES grids,
  source_row    INTEGER,
  source_column INTEGER,
  number_key    TEXT,
  rated         INTEGER NOT NULL,
  c50_n         REAL, -- each rating is that of the weakest load direction that is printed
  c100_n        REAL,
  c0_n          REAL,
  basis_km      INTEGER,
  names         TEXT, -- JSON array
  direction     TEXT,
  status        TEXT,
  c_n           REAL,
  c100_safe_n   REAL,
  c0_safe_n     REAL
);

CREATE TABLE name_keys ( -- finds parts by their further names
  part     INTEGER NOT NULL REFERENCES parts,
  name_key TEXT
);

CREATE TABLE attributes ( -- what many values have in common
  id              INTEGER PRIMARY KEY,
  field           TEXT,
  unit            TEXT,
  basis_km        INTEGER,
  direction       TEXT,
  status          TEXT,
  printed_unit    TEXT,
  resolution      REAL,
  toleranced      INTEGER NOT NULL,
  tolerance_zone  TEXT,
  tolerance_upper REAL,
  tolerance_lower REAL,
  corrected       TEXT,
  alternative     REAL,
  fault           TEXT,
  place           TEXT
);

CREATE TABLE part_cells (
  part          INTEGER NOT NULL REFERENCES parts,
  position      INTEGER NOT NULL,
  attributes    INTEGER NOT NULL REFERENCES attributes,
  value         REAL,
  printed       TEXT,
  grid          INTEGER NOT NULL REFERENCES grids,
  source_row    INTEGER,
  source_column INTEGER,
  PRIMARY KEY (part, position)
) WITHOUT ROWID;

CREATE TABLE reference_tables ( -- tables that list no parts: factors, summaries, limits
  id           INTEGER PRIMARY KEY,
  vendor       TEXT,
  reference_id TEXT,
  name         TEXT,
  topic        TEXT
);

CREATE TABLE reference_rows (
  id        INTEGER PRIMARY KEY,
  reference INTEGER NOT NULL REFERENCES reference_tables,
  row_key   TEXT,
  size      REAL
);

CREATE TABLE reference_cells (
  reference_row INTEGER NOT NULL REFERENCES reference_rows,
  position      INTEGER NOT NULL,
  attributes    INTEGER NOT NULL REFERENCES attributes,
  value         REAL,
  printed       TEXT,
  grid          INTEGER NOT NULL REFERENCES grids,
  source_row    INTEGER,
  source_column INTEGER,
  PRIMARY KEY (reference_row, position)
) WITHOUT ROWID;

CREATE TABLE findings ( -- errata and disputes; in a draft, open findings too
  id            INTEGER PRIMARY KEY,
  finding_id    TEXT,
  rule          TEXT,
  other_rules   TEXT, -- JSON array
  severity      TEXT,
  status        TEXT,
  message       TEXT,
  vendor        TEXT,
  series_id     TEXT,
  size          REAL,
  field         TEXT,
  printed       TEXT,
  suggested     TEXT,
  slip          TEXT,
  reason        TEXT,
  proof         TEXT,
  source_file   TEXT,
  source_page   INTEGER,
  source_table  INTEGER,
  source_sheet  TEXT,
  source_row    INTEGER,
  source_column INTEGER,
  witnesses     TEXT -- JSON array
);

CREATE TABLE finding_parts (
  finding     INTEGER NOT NULL REFERENCES findings,
  position    INTEGER NOT NULL,
  part_number TEXT,
  PRIMARY KEY (finding, position)
) WITHOUT ROWID;

CREATE VIEW part_values AS
SELECT s.vendor, p.part_number, a.field, c.value, a.unit, c.printed, a.status,
       g.source_file, g.source_page, g.source_sheet, c.source_row, c.source_column,
       g.source_table, s.number AS series, s.series_id, p.size, p.id AS part,
       a.basis_km, a.direction, a.tolerance_zone, a.tolerance_upper, a.tolerance_lower,
       a.corrected, a.alternative
FROM parts p
JOIN series s ON s.id = p.series
JOIN part_cells c ON c.part = p.id
JOIN attributes a ON a.id = c.attributes
JOIN grids g ON g.id = c.grid;

CREATE VIEW part_ratings AS
SELECT s.vendor, s.number AS series, p.part_number, p.size,
       (SELECT value FROM part_cells c CROSS JOIN attributes a ON a.id = c.attributes
        WHERE c.part = p.id AND a.field = 'd') AS d_mm,
       (SELECT value FROM part_cells c CROSS JOIN attributes a ON a.id = c.attributes
        WHERE c.part = p.id AND a.field = 'od') AS od_mm,
       (SELECT value FROM part_cells c CROSS JOIN attributes a ON a.id = c.attributes
        WHERE c.part = p.id AND a.field = 'length') AS length_mm,
       p.c50_n, p.c100_n, p.c0_n, p.basis_km,
       (SELECT value FROM part_cells c CROSS JOIN attributes a ON a.id = c.attributes
        WHERE c.part = p.id AND a.field = 'weight') AS weight_g,
       s.series_id, s.kind, s.form,
       (SELECT CAST(value AS INTEGER) FROM part_cells c CROSS JOIN attributes a ON a.id = c.attributes
        WHERE c.part = p.id AND a.field = 'seals') AS seals,
       p.stainless, p.direction, p.status, p.c_n, p.c100_safe_n, p.c0_safe_n
FROM parts p
JOIN series s ON s.id = p.series
WHERE p.rated;

CREATE VIEW part_names AS
SELECT s.vendor, p.part_number, json_extract(n.value, '$.name') AS name
FROM parts p
JOIN series s ON s.id = p.series
JOIN json_each(p.names) n;

CREATE VIEW reference_values AS
SELECT t.vendor, t.reference_id, t.topic, r.row_key, r.size,
       a.field, c.value, a.unit, c.printed, a.status,
       g.source_file, g.source_page, g.source_sheet, c.source_row, c.source_column, g.source_table
FROM reference_tables t
JOIN reference_rows r ON r.reference = t.id
JOIN reference_cells c ON c.reference_row = r.id
JOIN attributes a ON a.id = c.attributes
JOIN grids g ON g.id = c.grid;
