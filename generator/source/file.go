// Package source reads YAML and JSON files as people save them, and remembers where each value stood.
package source

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"

	"github.com/ropgen/ropgen/generator/diag"
)

const (
	// MaxDepth is the most levels of nesting in a file.
	MaxDepth = 200
	// maxBytes is the most that one Reader reads, counted after decompression.
	maxBytes = 64 << 20
	// maxAliased is the most values that YAML aliases may add to the files of one Reader.
	maxAliased = 1_000_000

	gzipMagic = "\x1f\x8b"
)

// Reader reads files that share one set of limits, such as the parts of a spec.
type Reader struct {
	// Log, if set, notes each file that is read.
	Log *Log

	diags   *diag.List
	bytes   int
	aliased int
}

// NewReader returns a Reader that reports to diags.
func NewReader(diags *diag.List) *Reader { return &Reader{diags: diags} }

// Fork returns a Reader that reports to diags, and counts on from what this one has read so far.
func (r *Reader) Fork(diags *diag.List) *Reader {
	fork := *r
	fork.diags = diags
	return &fork
}

// Read returns the tree of a YAML or JSON file, which may be gzipped, or nil after a fault. An
// empty file is Null. If the file can't be read at all, the fault is reported at from, unless that is nil.
func (r *Reader) Read(path string, from diag.Locator) *Node {
	f := r.open(path, from)
	if f == nil {
		return nil
	}
	return r.parse(f)
}

// ReadText returns a file of any other kind as Read decodes it, with \n for every line end.
func (r *Reader) ReadText(path string) (text string, ok bool) {
	f := r.open(path, nil)
	if f == nil {
		return "", false
	}
	return f.text, true
}

// Parse is Read for UTF-8 text that is in no file, which faults call by a name.
func (r *Reader) Parse(name, text string) *Node { return r.parse(newFile(name, text)) }

func (r *Reader) parse(f *file) *Node {
	if root, isJSON := r.parseJSON(f); isJSON {
		return root
	}
	document := r.parseYAML(f)
	if document == nil {
		return nil
	}
	return document.tree()
}

func (r *Reader) open(path string, from diag.Locator) *file {
	r.Log.Note(path)
	data, err := readAtMost(path, maxBytes-r.bytes)
	if err != nil {
		if from == nil {
			r.diags.Faultf(diag.Position{File: path}, "%s", explainReadError(err))
		} else {
			r.diags.Faultf(from, "%s: %s", path, explainReadError(err))
		}
		return nil
	}
	r.bytes += len(data)
	return decode(path, data, r.diags)
}

var (
	errTooLarge = fmt.Errorf("the input is over the limit of %d MiB, counting all its files after decompression; split it into smaller specs", maxBytes>>20)
	errFolder   = errors.New("this is a folder; name a YAML or JSON file")
	errGzip     = errors.New("the gzip data is damaged or cut off; fetch or compress the file again")
)

func readAtMost(path string, limit int) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close()
	info, err := f.Stat()
	switch {
	case err != nil:
		return "", err
	case info.IsDir():
		return "", errFolder
	case info.Size() > int64(limit):
		return "", errTooLarge
	}

	buffered := bufio.NewReader(f)
	var content io.Reader = buffered
	magic, _ := buffered.Peek(len(gzipMagic))
	gzipped := string(magic) == gzipMagic
	if gzipped {
		if content, err = gzip.NewReader(buffered); err != nil {
			return "", errGzip
		}
	}
	var data growingText
	data.Grow(int(info.Size()))
	_, err = io.Copy(&data, io.LimitReader(content, int64(limit)+1))
	switch {
	case err != nil && gzipped:
		return "", errGzip
	case data.Len() > limit:
		return "", errTooLarge
	}
	return data.String(), err
}

// growingText doubles as it fills, which leaves far less garbage than append's small steps.
type growingText struct{ strings.Builder }

func (t *growingText) Write(p []byte) (int, error) {
	t.Grow(len(p))
	return t.Builder.Write(p)
}

func explainReadError(err error) string {
	var pathError *fs.PathError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "no such file; check the path"
	case errors.As(err, &pathError):
		return fmt.Sprintf("the file can't be read: %v", pathError.Err)
	default:
		return err.Error()
	}
}

// file is decoded text, with \n for every line end.
type file struct {
	path  string
	text  string
	lines func() []string
}

func newFile(path, text string) *file {
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return &file{path: path, text: text, lines: sync.OnceValue(func() []string { return strings.Split(text, "\n") })}
}

func (f *file) at(line, column int) Place {
	return Place{file: f, point: point{line: int32(line), column: int32(column)}}
}

func (f *file) atOffset(offset int) Place {
	return Place{file: f, point: point{line: 1, column: 1}.after(f.text[:offset])}
}

// point is a line and a column in characters, both from 1.
type point struct{ line, column int32 }

// after returns the point reached by passing over text.
func (p point) after(text string) point {
	for _, r := range text {
		p.column++
		if r == '\n' {
			p = point{line: p.line + 1, column: 1}
		}
	}
	return p
}

// Place is a diag.Locator that keeps a file's text alive, but not its tree. Places are comparable.
type Place struct {
	file *file
	point
}

// Position looks up the source line.
func (p Place) Position() diag.Position {
	position := diag.Position{File: p.file.path, Line: int(p.line), Column: int(p.column)}
	if lines := p.file.lines(); position.Line >= 1 && position.Line <= len(lines) {
		position.Source = lines[position.Line-1]
	}
	return position
}
