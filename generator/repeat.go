package generator

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/gob"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/sdk"
)

// minFilesToCache is the number of files below which a run is too short to be worth remembering.
var minFilesToCache = 2000

// Summary is what a user is told of a run.
type Summary struct {
	Methods, Groups int
	// Packages holds each language's package name and version.
	Packages map[string]string
	Changes  []output.Change
}

// Summary returns what a user is told of the run.
func (r *Result) Summary() *Summary {
	summary := &Summary{Methods: len(r.API.Methods), Groups: len(r.API.Groups), Packages: map[string]string{}, Changes: r.Changes}
	for language, input := range r.Inputs {
		summary.Packages[language] = input.Package.NameIn(language) + " " + input.Package.Version
	}
	return summary
}

// lastRun is the cache's note of the last run into a folder.
type lastRun struct {
	Inputs inputs
	// Seal is the digest of the folder that the run left.
	Seal     string
	Summary  Summary
	Warnings string
}

// Repeat answers for Generate without parsing the spec, when the cache shows that neither the inputs nor the output
// have changed since the last run. It returns the summary and the printed warnings that Generate would give.
// In any other case, the summary is nil.
func Repeat(ctx context.Context, options Options) (summary *Summary, warnings string) {
	if options.Cache == "" || options.Check || options.Force {
		return nil, ""
	}
	var last lastRun
	content, err := os.ReadFile(lastRunPath(options))
	if err != nil || gob.NewDecoder(bytes.NewReader(content)).Decode(&last) != nil {
		return nil, ""
	}
	program, err := openProgram()
	if err != nil {
		return nil, ""
	}
	defer program.Close()
	command := commandDigest(program, options, findConfig(options.Spec, options.Config))
	if command == "" || command != last.Inputs.Command || !last.Inputs.areCurrent() {
		return nil, ""
	}
	if last.Summary.Changes = output.Intact(ctx, options.Output, last.Seal, options.Progress); last.Summary.Changes == nil {
		return nil, ""
	}
	return &last.Summary, last.Warnings
}

// remember may fail in silence, since the next run then only takes longer.
func remember(options Options, read inputs, result *Result, warnings []diag.Diagnostic) {
	var printed strings.Builder
	(&diag.List{Warnings: warnings}).Print(&printed)
	last := lastRun{Inputs: read, Seal: output.Seal(result.Changes), Summary: *result.Summary(), Warnings: printed.String()}
	last.Summary.Changes = nil // Repeat lists them from the folder.
	var content bytes.Buffer
	if gob.NewEncoder(&content).Encode(last) == nil && os.MkdirAll(options.Cache, 0o700) == nil {
		_ = os.WriteFile(lastRunPath(options), content.Bytes(), 0o600)
	}
}

// lastRunPath may give two folders one note, which is safe since the note's seal is checked.
func lastRunPath(options Options) string {
	dir, _ := filepath.Abs(options.Output)
	return filepath.Join(options.Cache, fmt.Sprintf("%x.run", sha256.Sum256([]byte(dir))))
}

// renderingDigest covers all that decides the files' content: the inputs, and the release of each SDK in the folder.
func renderingDigest(read inputs, releases map[string]sdk.Release) string {
	return fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%#v %#v", read, releases)))
}
