package call

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	rop "github.com/ropgen/ropgen/runtime/go"
)

// Stream makes a call whose result is a download, and copies that to w.
func (c *Call) Stream(ctx context.Context, w io.Writer) (size int64, err error) {
	client, request, err := c.prepare(rop.FileFromPath)
	if err != nil {
		return 0, err
	}
	download, err := client.Download(ctx, c.descriptor(), request)
	if err == nil {
		defer download.Close()
		size, err = io.Copy(w, download)
	}
	return size, explain(err, c.method)
}

// Peek makes a call whose result is a download, and stops once that has begun.
func (c *Call) Peek(ctx context.Context) (Outcome, error) {
	client, request, err := c.prepare(rop.FileFromPath)
	if err != nil {
		return Outcome{}, err
	}
	download, err := client.Download(ctx, c.descriptor(), request)
	if err == nil {
		_ = download.Close() // Nothing is read from it.
	}
	return Outcome{Cause: err}, explain(err, c.method)
}

// Save is Stream to a file, which appears only once it is whole. One that is there is kept unless replace is set.
func (c *Call) Save(ctx context.Context, path string, replace bool) (size int64, err error) {
	old, err := os.Lstat(path)
	switch {
	case err != nil:
	case !old.Mode().IsRegular():
		return 0, mistakef("%s is not a plain file; name one, or - for standard output", path)
	case !replace:
		return 0, mistakef("%s exists; pass --force to replace it", path)
	}
	folder, _ := filepath.Split(path)
	part, err := os.OpenFile(folder+".ropgen-"+rand.Text()+".part", os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return 0, mistakef("%s can't be written: %w", path, errors.Unwrap(err))
	}
	if old != nil {
		_ = part.Chmod(old.Mode().Perm()) // Some file systems have no modes.
	}
	size, err = c.Stream(ctx, part)
	if err = errors.Join(err, part.Close()); err != nil {
		return 0, errors.Join(err, os.Remove(part.Name()))
	}
	if !replace {
		err = claim(path)
	}
	if err == nil {
		err = os.Rename(part.Name(), path)
	}
	if err != nil {
		return 0, fmt.Errorf("%w; the download is kept in %s", err, part.Name())
	}
	return size, nil
}

// claim fails if a file has appeared since the call began.
func claim(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	return file.Close()
}
