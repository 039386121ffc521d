package rop

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"
	"unicode/utf8"
)

// File is an upload. It can be sent any number of times, and is never signed.
type File struct {
	// Name is the file's name, with no folder.
	Name string
	// Type is the kind of file, such as png. It defaults to the extension of Name.
	Type string

	// open returns the content, and anything that must be closed, whether or not there is an error.
	open func() (*io.SectionReader, io.Closer, error)
}

// FileFromPath returns an upload that is streamed from disk when a call is made.
func FileFromPath(name string) *File {
	return &File{Name: filepath.Base(name), open: func() (*io.SectionReader, io.Closer, error) {
		file, err := os.Open(name)
		if err != nil {
			return nil, nil, err
		}
		content, err := randomAccess(file)
		return content, file, err
	}}
}

// FileFromBytes returns an upload of content, which must not change during a call.
func FileFromBytes(name string, content []byte) *File {
	return FileFromReader(name, bytes.NewReader(content))
}

// FileFromReader returns an upload of all that is left in a reader, which the caller closes. One that
// can seek and read at an offset, as a file can, is streamed. Any other is held in memory, so that
// it can be sent again.
func FileFromReader(name string, reader io.Reader) *File {
	once := sync.OnceValues(func() (*io.SectionReader, error) { return randomAccess(reader) })
	return &File{Name: name, open: func() (*io.SectionReader, io.Closer, error) {
		content, err := once()
		return content, nil, err
	}}
}

// randomAccess returns what is left in a reader, in a form that each attempt can read again.
func randomAccess(reader io.Reader) (*io.SectionReader, error) {
	source, canSeek := reader.(interface {
		io.ReaderAt
		io.Seeker
	})
	if file, isFile := reader.(*os.File); isFile {
		// Pipes, devices and the files of /proc don't know their size.
		info, err := file.Stat()
		canSeek = err == nil && info.Mode().IsRegular() && info.Size() > 0
	}
	if !canSeek {
		return readIntoMemory(reader)
	}
	start, err := source.Seek(0, io.SeekCurrent)
	if err != nil {
		return readIntoMemory(reader)
	}
	end, err := source.Seek(0, io.SeekEnd)
	if err == nil {
		_, err = source.Seek(start, io.SeekStart)
	}
	return io.NewSectionReader(source, start, max(end-start, 0)), err
}

func readIntoMemory(reader io.Reader) (*io.SectionReader, error) {
	if reader == nil {
		return nil, errors.New("the reader is nil")
	}
	content, err := io.ReadAll(reader)
	return io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content))), err
}

// upload is a file that is open for one call.
type upload struct {
	param, name, fileType string
	content               *io.SectionReader
	closer                io.Closer
	// wireSize is the size of the content once it is encoded.
	wireSize int64
	base64   bool
}

func (f *File) openAs(param string, multipart bool) (upload, error) {
	u := upload{param: param, base64: !multipart}
	u.fileType = cmp.Or(f.Type, strings.TrimPrefix(path.Ext(f.Name), "."))
	u.name = cmp.Or(f.Name, strings.TrimSuffix("file."+u.fileType, "."))
	switch {
	case f.open == nil:
		return u, errors.New("has no content: make it with FileFromPath, FileFromBytes or FileFromReader")
	case !multipart && u.fileType == "":
		return u, errors.New("has no type: give its name an extension, or set Type")
	case !multipart && (strings.Contains(u.fileType, "@") || !utf8.ValidString(u.fileType)):
		return u, fmt.Errorf("has the type %q, which the gateway would misread", u.fileType)
	}
	var err error
	if u.content, u.closer, err = f.open(); err == nil {
		u.wireSize, err = u.measure()
	}
	if err != nil {
		return u, fmt.Errorf("can't be read: %w", err)
	}
	return u, nil
}

// measure finds the size before sending, since many gateways refuse a chunked request. The size of
// URL-encoded base64 depends on the content, so such a file is read one more time.
func (u *upload) measure() (int64, error) {
	if u.base64 {
		return io.Copy(io.Discard, u.reader())
	}
	return u.content.Size(), nil
}

func (u *upload) reader() io.Reader {
	content := io.NewSectionReader(u.content, 0, u.content.Size())
	if u.base64 {
		return &formBase64{source: content, left: content.Size(), raw: make([]byte, min(content.Size(), base64Chunk))}
	}
	return content
}
