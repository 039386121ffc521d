package output

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/sdk"
)

// ManifestName is the file in an output folder that lists what ropgen wrote there.
const ManifestName = ".ropgen-manifest.json"

const manifestFormat = 1

// Manifest records an output folder's SDKs and files.
type Manifest struct {
	Format int `json:"format"`
	// SDKs is keyed by language.
	SDKs map[string]SDK `json:"sdks"`
	// Files maps each path, with forward slashes, to the SHA-256 of what was written.
	Files map[string]string `json:"files"`
	// Pending maps a path to each SHA-256 that an unfinished run may have put there. It outlasts only a run that is killed.
	Pending map[string][]string `json:"pending,omitempty"`
}

// SDK records what one language's folder was generated as.
type SDK struct {
	Partner string      `json:"partner,omitempty"`
	Package sdk.Package `json:"package"`
	// Compat is the release whose behaviour the SDK keeps. The first two releases didn't write it.
	Compat sdk.Release `json:"compat,omitempty"`
}

// ReadManifest returns the manifest of an output folder, which is empty if the folder has none.
func ReadManifest(dir string) (*Manifest, error) {
	path := filepath.Join(dir, ManifestName)
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return &Manifest{}, nil
	} else if err != nil {
		return nil, err
	}
	return parseManifest(path, content)
}

func parseManifest(path string, content []byte) (*Manifest, error) {
	const advice = "restore it from version control, or generate into an empty folder"
	manifest := &Manifest{}
	err := json.Unmarshal(bytes.TrimPrefix(content, []byte("\uFEFF")), manifest)
	switch {
	case manifest.Format > manifestFormat:
		return nil, fmt.Errorf("%s has format %d, from a newer ropgen; upgrade ropgen", path, manifest.Format)
	case err != nil:
		return nil, fmt.Errorf("%s is damaged (%w); %s", path, err, advice)
	case manifest.Format < 1:
		return nil, fmt.Errorf("%s has no format number; %s", path, advice)
	}
	for _, name := range manifest.paths() {
		if !isInside(name) {
			return nil, fmt.Errorf("%s lists %q, which is not inside its folder; %s", path, name, advice)
		}
	}
	return manifest, nil
}

// Wrote reports whether content is what was written to the path. A checkout on Windows may have
// changed its line ends, which is no edit.
func (m *Manifest) Wrote(path string, content []byte) bool {
	recorded, listed := m.Files[path]
	return listed && (recorded == checksum(content) || recorded == checksum(unixLines(content)))
}

// owns is Wrote, but also knows the files of a run that was killed.
func (m *Manifest) owns(path string, content []byte) bool {
	return m.Wrote(path, content) || slices.Contains(m.Pending[path], checksum(content)) || slices.Contains(m.Pending[path], checksum(unixLines(content)))
}

// paths returns, in order, every path where ropgen may have written.
func (m *Manifest) paths() []string {
	paths := slices.AppendSeq(slices.Collect(maps.Keys(m.Files)), maps.Keys(m.Pending))
	slices.Sort(paths)
	return slices.Compact(paths)
}

// during returns the manifest that is true at every moment while the changes are made, or nil if m is.
func (m *Manifest) during(changes []Change) *Manifest {
	interim := &Manifest{Format: manifestFormat, SDKs: m.SDKs, Files: m.Files, Pending: map[string][]string{}}
	maps.Copy(interim.Pending, m.Pending)
	differs := false
	for _, change := range changes {
		known := change.checksum == m.Files[change.Path] || slices.Contains(m.Pending[change.Path], change.checksum)
		if (change.Action == Created || change.Action == Updated) && change.Path != ManifestName && !known {
			interim.Pending[change.Path], differs = append(slices.Clone(m.Pending[change.Path]), change.checksum), true
		}
	}
	if !differs {
		return nil
	}
	return interim
}

func (m *Manifest) encode() ([]byte, error) {
	content, err := json.MarshalIndent(m, "", "  ")
	return append(content, '\n'), err
}

func isInside(path string) bool {
	return fs.ValidPath(path) && path != "." && !strings.ContainsAny(path, "\\:\x00")
}

func checksum(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

func unixLines(content []byte) []byte { return bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n")) }
