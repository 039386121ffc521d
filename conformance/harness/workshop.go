package harness

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

// Workshop generates each SDK and builds each driver once.
type Workshop struct {
	dir      string
	products sync.Map
}

// Product is one spec's SDK in one language.
type Product struct {
	SDK       toolchain.SDK
	toolchain toolchain.Toolchain
	// working is held during each use of the toolchain, since they share SDK.Work.
	working sync.Mutex
	driver  func() (toolchain.Command, error)
}

// NewWorkshop returns a workshop that fills the folder, which the caller removes.
func NewWorkshop(dir string) *Workshop { return &Workshop{dir: dir} }

// Product returns the SDK of a spec, generating it on first use.
func (w *Workshop) Product(spec string, tools toolchain.Toolchain) (*Product, error) {
	key := [2]string{filepath.Clean(spec), tools.Language()}
	once, _ := w.products.LoadOrStore(key, sync.OnceValues(func() (*Product, error) { return w.generate(spec, tools) }))
	return once.(func() (*Product, error))()
}

func (w *Workshop) generate(spec string, tools toolchain.Toolchain) (*Product, error) {
	language := tools.Language()
	dir, err := os.MkdirTemp(w.dir, language+"-"+strings.TrimSuffix(filepath.Base(spec), filepath.Ext(spec))+"-")
	if err != nil {
		return nil, err
	}
	output, work := filepath.Join(dir, "sdk"), filepath.Join(dir, "work")
	var diags diag.List
	result, err := generator.Generate(context.Background(),
		generator.Options{Spec: spec, Output: output, Languages: []string{language}}, &diags)
	if diags.Failed() {
		var faults strings.Builder
		(&diag.List{Faults: diags.Faults}).Print(&faults)
		return nil, fmt.Errorf("generating %s:\n%.4000s", spec, faults.String())
	} else if err != nil {
		return nil, fmt.Errorf("generating %s: %w", spec, err)
	}
	product := &Product{
		SDK:       toolchain.SDK{Dir: filepath.Join(output, language), Work: work, Input: result.Inputs[language]},
		toolchain: tools,
	}
	product.driver = sync.OnceValues(func() (toolchain.Command, error) {
		product.working.Lock()
		defer product.working.Unlock()
		return tools.Program(context.Background(), product.SDK, toolchain.Root("conformance", "drivers", language))
	})
	return product, os.Mkdir(work, 0o755)
}

// Build compiles or type-checks the SDK.
func (p *Product) Build(ctx context.Context) error {
	p.working.Lock()
	defer p.working.Unlock()
	return p.toolchain.Build(ctx, p.SDK)
}

// Lint runs the language's linters on the SDK.
func (p *Product) Lint(ctx context.Context) error {
	p.working.Lock()
	defer p.working.Unlock()
	return p.toolchain.Lint(ctx, p.SDK)
}

// Example builds the SDK's example, set to call the gateway at a URL.
func (p *Product) Example(ctx context.Context, url, appKey, secret, session string) (toolchain.Command, error) {
	p.working.Lock()
	defer p.working.Unlock()
	command, err := p.toolchain.Example(ctx, p.SDK)
	return withEnv(command, "ROP_URL="+url, "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "ROP_SESSION="+session), err
}

// withEnv adds to a command's environment, and keeps loopback calls away from any proxy.
func withEnv(command toolchain.Command, env ...string) toolchain.Command {
	command.Env = append(append([]string{"NO_PROXY=127.0.0.1", "no_proxy=127.0.0.1"}, command.Env...), env...)
	return command
}
