package object

import (
	"bytes"
	"cmp"
	"compress/flate"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/filter"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
	"golang.org/x/text/encoding/charmap"
)

// ErrPassword reports a missing or wrong password.
var ErrPassword = errors.New("it is encrypted, and the password is missing or wrong")

// Repairs yields the file as rewritten by each way of repair in turn, the
// most faithful first. A rewritten file is decrypted, has a new cross-reference
// table, and has neither rare filters nor the pictures' pixels. An object beyond
// repair is left out of it, so that its page fails.
func Repairs(ctx context.Context, data []byte, password string) iter.Seq2[*File, error] {
	return func(yield func(*File, error) bool) {
		data, err := fromHeader(data)
		if err != nil {
			yield(nil, err)
			return
		}
		for _, prepare := range []func([]byte) []byte{asItIs, withLastIndex, withoutIndex} {
			if prepared := prepare(data); prepared != nil && !yield(rewrite(ctx, prepared, password)) {
				return
			}
		}
	}
}

func asItIs(data []byte) []byte { return data }

var objectStart = regexp.MustCompile(`\d+ \d+ obj$`)

// withLastIndex points the file at its last cross-reference stream, if it has one.
func withLastIndex(data []byte) []byte {
	end := bytes.LastIndex(data[:max(bytes.LastIndex(data, []byte("/XRef")), 0)], []byte(" obj"))
	if end < 0 {
		return nil
	}
	from := max(end-20, 0)
	start := objectStart.FindIndex(data[from : end+len(" obj")])
	if start == nil {
		return nil
	}
	return pointedAt(data, from+start[0])
}

// withoutIndex points the file nowhere, which makes pdfcpu search it for objects.
func withoutIndex(data []byte) []byte { return pointedAt(data, len(header)) }

func pointedAt(data []byte, offset int) []byte {
	return fmt.Appendf(slices.Clip(data), "\nstartxref\n%d\n%%%%EOF\n", offset)
}

func rewrite(ctx context.Context, data []byte, password string) (*File, error) {
	// The ciphers before AES-256 take the password in a one-byte encoding.
	legacy, _ := charmap.Windows1252.NewEncoder().String(password)
	var plain []byte
	err := Guard(func() (err error) {
		for _, attempt := range slices.Compact([]string{"", password, cmp.Or(legacy, password)}) {
			var doc *model.Context
			if doc, err = load(ctx, data, attempt); err == nil {
				plain = write(doc, data)
			}
			if !errors.Is(err, ErrPassword) {
				break
			}
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return Open(plain)
}

func load(ctx context.Context, data []byte, password string) (*model.Context, error) {
	conf := model.NewStatelessConfiguration()
	conf.UserPW, conf.OwnerPW = password, password
	conf.Offline = true
	conf.Limits.MaxDecodeBytes = MaxStream
	conf.Limits.MaxObjectCount = maxObjects
	doc, err := pdfcpu.Read(ctx, bytes.NewReader(data), conf)
	switch {
	case errors.Is(err, pdfcpu.ErrWrongPassword):
		return nil, ErrPassword
	case err != nil:
		return nil, err
	case doc.Root == nil:
		return nil, errors.New("it has no document catalog")
	}
	return doc, nil
}

func write(doc *model.Context, data []byte) []byte {
	var body, table bytes.Buffer
	body.WriteString(header)
	size := 1
	for _, id := range slices.Sorted(maps.Keys(doc.Table)) {
		entry := doc.Table[id]
		if id <= 0 || entry == nil || entry.Free || entry.Generation == nil {
			continue
		}
		obj, err := doc.Dereference(*types.NewIndirectRef(id, *entry.Generation))
		if err != nil || obj == nil {
			continue
		}
		if stream, ok := obj.(types.StreamDict); ok && doc.Encrypt == nil {
			if length, ok := trueLength(data, stream.StreamOffset, int64(len(stream.Raw))); ok {
				stream.Raw, stream.Content = data[stream.StreamOffset:][:length], nil
				obj = stream
			}
		}
		fmt.Fprintf(&table, "%d 1\n%010d 00000 n \n", id, body.Len())
		fmt.Fprintf(&body, "%d 0 obj\n", id)
		writeObject(&body, obj)
		body.WriteString("\nendobj\n")
		size = id + 1
	}
	return fmt.Appendf(body.Bytes(), "xref\n%strailer\n<</Size %d/Root %d 0 R>>\nstartxref\n%d\n%%%%EOF\n",
		&table, size, doc.Root.ObjectNumber, body.Len())
}

func writeObject(w *bytes.Buffer, obj types.Object) {
	switch obj := obj.(type) {
	case types.Boolean, types.Integer, types.Name:
		w.WriteString(obj.PDFString())
	case types.Float:
		w.WriteString(strconv.FormatFloat(obj.Value(), 'f', 6, 64))
	case types.IndirectRef:
		fmt.Fprintf(w, "%d 0 R", obj.ObjectNumber)
	case types.StringLiteral:
		text, _ := types.Unescape(obj.Value()) // a broken string is as good as none
		fmt.Fprintf(w, "<%x>", text)
	case types.HexLiteral:
		text, _ := obj.Bytes()
		fmt.Fprintf(w, "<%x>", text)
	case types.Array:
		w.WriteString("[")
		for _, element := range obj {
			writeObject(w, element)
		}
		w.WriteString("]")
	case types.Dict:
		w.WriteString("<<")
		for key, value := range obj {
			writeObject(w, types.Name(key))
			writeObject(w, value)
		}
		w.WriteString(">>")
	case types.StreamDict:
		writeStream(w, obj)
	default:
		w.WriteString("null")
	}
	w.WriteByte(' ')
}

func writeStream(w *bytes.Buffer, stream types.StreamDict) {
	dict := maps.Clone(stream.Dict)
	delete(dict, "Filter")
	delete(dict, "DecodeParms")
	var data []byte
	switch filters := stream.FilterPipeline; {
	case stream.Image():
	case len(filters) == 1 && filters[0].Name == filter.Flate && filters[0].DecodeParms == nil:
		// pdfcpu forgives damage to compressed data, which must not go unnoticed.
		data = stream.Raw
		if plain, ok := inflateUnchecked(data); ok {
			data = plain
		} else {
			dict["Filter"] = types.Name(filter.Flate)
		}
	case stream.DecodeWithLimit(MaxStream) == nil:
		data = stream.Content
	default:
		w.WriteString("null")
		return
	}
	dict["Length"] = types.Integer(len(data))
	writeObject(w, dict)
	fmt.Fprintf(w, "\nstream\n%s\nendstream", data)
}

// inflateUnchecked decodes zlib data that is whole but for its checksum, which
// some writers omit.
func inflateUnchecked(data []byte) ([]byte, bool) {
	const headerLen, checksumLen = 2, 4
	if len(data) <= headerLen {
		return nil, false
	}
	rest := bytes.NewReader(data[headerLen:])
	plain, err := io.ReadAll(io.LimitReader(flate.NewReader(rest), MaxStream+1))
	return plain, err == nil && len(plain) <= MaxStream && rest.Len() < checksumLen
}
