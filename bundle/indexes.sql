CREATE INDEX series_by_id ON series (id_key);
CREATE INDEX series_by_number ON series (number_key);
CREATE INDEX parts_by_series ON parts (series);
CREATE INDEX parts_by_number ON parts (part_number);
CREATE INDEX parts_by_key ON parts (number_key);
CREATE INDEX rated_parts_by_size ON parts (size, id, c100_n, series, stainless) WHERE rated;
CREATE INDEX reference_rows_by_table ON reference_rows (reference);
CREATE INDEX findings_by_series ON findings (series_id);
CREATE INDEX findings_by_part ON finding_parts (part_number);
