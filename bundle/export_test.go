package bundle

import (
	"context"
	"os"
)

// IsAsBuilt reports whether Verify can take its short way.
func IsAsBuilt(ctx context.Context, dir string) bool {
	v := &verification{ctx: ctx, dir: dir, folder: os.DirFS(dir)}
	d, err := readDescriptor(v.folder)
	return err == nil && v.isAsBuilt(d)
}
