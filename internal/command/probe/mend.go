package probe

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/command/call"
)

// Mending is an overlay, and what is left once it is applied.
type Mending struct {
	// Overlay is nil if nothing can be mended.
	Overlay []byte
	// Left holds the methods whose replies still don't fit.
	Left []Result
}

// Mend writes the overlay for the results. It then applies it and reads the same replies again, so that it
// claims nothing untried. It sends nothing.
func Mend(ctx context.Context, specPath string, options spec.Options, results []Result) (Mending, error) {
	if !slices.ContainsFunc(results, func(r Result) bool { return r.Status == Drifted }) {
		return Mending{}, nil
	}
	text, err := writeOverlay(spec.ReadTree(specPath, options, &diag.List{}), results)
	if text == nil || err != nil {
		return Mending{}, err
	}
	api, err := loadWith(text, specPath, options)
	if err != nil {
		return Mending{}, err
	}
	mending := Mending{Overlay: text}
	for _, result := range results {
		if result.Status != Drifted && result.Status != OK || result.Method.Download != "" {
			continue
		}
		method, err := call.FindMethod(api, result.Method.ID())
		if err != nil {
			return Mending{}, err
		}
		outcome, err := call.New(api, method).Reread(ctx, result.outcome.Reply)
		if again := judge(method, outcome, err); again.Status != OK {
			mending.Left = append(mending.Left, again)
		}
	}
	return mending, nil
}

func loadWith(overlay []byte, specPath string, options spec.Options) (*model.API, error) {
	folder, err := os.MkdirTemp("", "ropgen-probe-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "overlay.yaml")
	if err := os.WriteFile(path, overlay, 0o600); err != nil {
		return nil, err
	}
	var diags diag.List
	options.Overlays = append(slices.Clone(options.Overlays), spec.Setting{Text: path})
	options.Selected = func(*model.Method) bool { return false }
	api := spec.LoadWith(specPath, options, &diags)
	if diags.Failed() {
		return nil, errors.New("no overlay is printed, since the spec would then have a fault: " + call.Tame(diags.Faults[0].Message))
	}
	return api, nil
}
