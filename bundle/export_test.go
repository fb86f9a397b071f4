package bundle

import (
	"context"
)

// IsAsBuilt reports whether Verify can take its short way.
func IsAsBuilt(ctx context.Context, dir string) bool {
	v := newVerification(ctx, dir, dir)
	d, err := readDescriptor(v.folder)
	return err == nil && v.isAsBuilt(d)
}
