package output

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
)

// receipt records that certain inputs rendered to certain files. It is kept apart from the manifest,
// since it depends on the generator's build, and the manifest is the same on every machine.
type receipt struct {
	job Job
	// path is empty when the job keeps no receipt.
	path string
}

func (job Job) receipt() receipt {
	dir, err := filepath.Abs(job.Dir)
	if err != nil || job.Cache == "" || job.Inputs == "" {
		return receipt{}
	}
	return receipt{job: job, path: filepath.Join(job.Cache, checksum([]byte(dir)))}
}

func (r receipt) digest(manifest *Manifest) []byte {
	hash := sha256.New()
	fmt.Fprintln(hash, r.job.Inputs)
	for _, file := range r.job.Files {
		fmt.Fprintf(hash, "%s\x00%q", file.Path, manifest.Files[file.Path])
	}
	return hash.Sum(nil)
}

// vouchesFor reports whether each of the job's files would render to what the manifest lists.
func (r receipt) vouchesFor(manifest *Manifest) bool {
	kept, err := os.ReadFile(r.path)
	return err == nil && bytes.Equal(kept, r.digest(manifest))
}

// keep may fail in silence, since a run without a receipt only takes longer.
func (r receipt) keep(manifest *Manifest) {
	if r.path != "" && os.MkdirAll(r.job.Cache, 0o700) == nil {
		_ = os.WriteFile(r.path, r.digest(manifest), 0o600)
	}
}
