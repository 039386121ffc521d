package output

import (
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/ropgen/ropgen/generator/diag"
)

func TestARepeatedRunRendersOnlyWhatItCannotVouchFor(t *testing.T) {
	files := tree{"go/a": "a\n", "go/b": "b\n"}
	for name, test := range map[string]struct {
		disturb  func(t *testing.T, dir string)
		adjust   func(*Job)
		rendered int64
		fails    bool
		want     tree
	}{
		"nothing changed":   {want: files},
		"other inputs":      {adjust: func(job *Job) { job.Inputs = "other" }, rendered: 2, want: files},
		"unknown inputs":    {adjust: func(job *Job) { job.Inputs = "" }, rendered: 2, want: files},
		"check":             {adjust: func(job *Job) { job.Check = true }, rendered: 2, want: files},
		"force":             {adjust: func(job *Job) { job.Force = true }, rendered: 2, want: files},
		"an unusable cache": {adjust: func(job *Job) { job.Cache = filepath.Join(job.Dir, "go", "a") }, rendered: 2, want: files},
		"a deleted file": {
			disturb:  func(t *testing.T, dir string) { must(t, os.Remove(filepath.Join(dir, "go", "a"))) },
			rendered: 1, want: files,
		},
		"an edited file": {
			disturb:  func(t *testing.T, dir string) { put(t, dir, "go/a", "x\n") },
			rendered: 1, fails: true, want: tree{"go/a": "x\n", "go/b": "b\n"},
		},
		"another run's files and manifest": {
			disturb:  func(t *testing.T, dir string) { write(t, dir, tree{"go/a": "old\n", "go/b": "b\n"}) },
			rendered: 2, want: files,
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir, cache := t.TempDir(), t.TempDir()
			var rendered atomic.Int64
			var diags diag.List
			run := func(adjust func(*Job)) {
				job := jobFor(t, dir, files)
				job.Inputs, job.Cache = "inputs", cache
				if job.Files[0].Path > job.Files[1].Path {
					job.Files[0], job.Files[1] = job.Files[1], job.Files[0]
				}
				for i, file := range job.Files {
					job.Files[i].Render = func() ([]byte, error) {
						rendered.Add(1)
						return file.Render()
					}
				}
				if adjust != nil {
					adjust(&job)
				}
				rendered.Store(0)
				_, err := Sync(t.Context(), job, &diags)
				must(t, err)
			}
			run(nil)
			if test.disturb != nil {
				test.disturb(t, dir)
			}
			run(test.adjust)
			if rendered.Load() != test.rendered || diags.Failed() != test.fails {
				t.Errorf("rendered %d files, want %d; faults: %v", rendered.Load(), test.rendered, diags.Faults)
			}
			expectTree(t, dir, test.want)
		})
	}
}
