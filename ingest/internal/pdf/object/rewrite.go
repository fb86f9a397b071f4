package object

import (
	"bytes"
	"compress/flate"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/filter"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// ErrPassword reports a missing or wrong password.
var ErrPassword = errors.New("it is encrypted, and the password is missing or wrong")

// Rewrite returns a PDF in the plain form that Open accepts: decrypted, with a
// new cross-reference table, without rare filters and without the pictures'
// pixels. An object beyond repair is left out, so that its page fails.
func Rewrite(ctx context.Context, data []byte, password string) (plain []byte, err error) {
	if data, err = fromHeader(data); err != nil {
		return nil, err
	}
	err = Guard(func() error {
		doc, err := load(ctx, data, "")
		if errors.Is(err, ErrPassword) && password != "" {
			doc, err = load(ctx, data, password)
		}
		if err == nil {
			plain = write(doc)
		}
		return err
	})
	return plain, err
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

func write(doc *model.Context) []byte {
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
