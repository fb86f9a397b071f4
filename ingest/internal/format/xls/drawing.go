package xls

import (
	"bytes"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// A drawing is what is known of a sheet's shapes so far. Each shape is a run of
// records: its place, what it is, and its text. A comment's cell follows at the end.
type drawing struct {
	anchorRow int
	object    int
	isComment bool
	comments  map[int]markup.Text // by object
}

// readDrawingRecord takes a copy of a record, as damage here harms no cell.
func (s *sheetReader) readDrawingRecord(r record) {
	switch r.kind {
	case recMsoDrawing:
		s.readAnchor(r.data)
	case recObj:
		const comment = 0x19
		r.skip(4) // the head of FtCmo
		s.isComment = r.uint16() == comment
		s.object = r.uint16()
	case recTxO:
		s.readShapeText(&r)
	case recNote:
		row, column := r.uint16()+1, r.uint16()+1
		r.skip(2) // flags
		s.out.Comment(row, column, s.comments[r.uint16()])
	}
	if r.err != nil {
		s.out.Note(s.anchorRow, "a comment or a text box is damaged and is left out")
		return
	}
	// In a large drawing, the next shape's place continues the record before it.
	if r.kind != recNote && len(r.more) > 0 {
		s.readAnchor(r.more[len(r.more)-1])
	}
}

// readAnchor finds the top row in an OfficeArtClientAnchorSheet.
func (d *drawing) readAnchor(data []byte) {
	const header = "\x00\x00\x10\xF0\x12\x00\x00\x00"
	if _, anchor, found := bytes.Cut(data, []byte(header)); found {
		r := record{data: anchor}
		r.skip(6) // flags, and the left edge
		d.anchorRow = r.uint16() + 1
	}
}

// readShapeText reads a TxO, whose characters and runs are in the records that continue it.
func (s *sheetReader) readShapeText(r *record) {
	const runBytes, unused = 8, 4
	r.skip(10) // alignment, rotation
	length := r.uint16()
	runs := r.uint16() / runBytes
	if length == 0 {
		return
	}
	r.data = nil
	text := s.show(readRuns(r, r.chars(length, 0), runs, unused), markup.Style{})
	switch {
	case r.err != nil:
	case !s.isComment:
		s.out.TextBox(s.anchorRow, text)
	case s.comments == nil:
		s.comments = map[int]markup.Text{s.object: text}
	default:
		s.comments[s.object] = text
	}
}
