package source

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Log records the state of each file that a run depends on, so that a later run can tell whether any has changed.
type Log struct {
	// States maps a path, as it was given, to a description that is empty if the file's state can't be known.
	States map[string]string
}

// Note records a file that is about to be read. It may be called on nil.
func (l *Log) Note(path string) {
	if l == nil {
		return
	}
	if l.States == nil {
		l.States = map[string]string{}
	}
	if _, noted := l.States[path]; !noted {
		l.States[path] = stateOf(path)
	}
}

// IsCurrent reports whether every file is known to be as it was when it was noted.
func (l *Log) IsCurrent() bool {
	for path, state := range l.States {
		if state == "" || state != stateOf(path) {
			return false
		}
	}
	return true
}

// stateOf includes the real path, because two paths to one file name the same schemas, and two copies don't.
func stateOf(path string) string {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "missing"
	}
	// Reading a pipe here would take its text from the run.
	if err != nil || !info.Mode().IsRegular() || info.Size() > maxBytes {
		return ""
	}
	absolute, absoluteErr := filepath.Abs(path)
	resolved, linkErr := filepath.EvalSymlinks(absolute)
	if absoluteErr != nil || linkErr != nil {
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	hash := sha256.New()
	// A section leaves the file's offset alone, which /dev/stdin shares on macOS.
	if _, err := io.Copy(hash, io.NewSectionReader(file, 0, maxBytes+1)); err != nil {
		return ""
	}
	return fmt.Sprintf("%x %s", hash.Sum(nil), resolved)
}
