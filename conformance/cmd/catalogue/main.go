// Command catalogue builds the SDKs of a large gzipped spec, such as Taobao's catalogue, and times them.
package main

import (
	"compress/gzip"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/conformance/toolchain"
)

func main() {
	methods := flag.Int("methods", 0, "how many methods each SDK must hold")
	flag.Parse()
	if err := run(flag.Arg(0), *methods); err != nil {
		fmt.Fprintln(os.Stderr, "catalogue:", err)
		os.Exit(1)
	}
}

func run(archive string, methods int) error {
	selected, err := toolchain.Selected()
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "ropgen-catalogue-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	spec := filepath.Join(dir, "catalogue.json")
	if err := unpack(archive, spec); err != nil {
		return err
	}
	var failures []error
	for _, tools := range selected {
		// A workshop for each language lets go of the last one's model.
		if err := measure(harness.NewWorkshop(dir), spec, tools, methods); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", tools.Language(), err))
		}
	}
	return errors.Join(failures...)
}

func unpack(archive, target string) error {
	file, err := os.Open(archive)
	if err != nil {
		return err
	}
	defer file.Close()
	reader, err := gzip.NewReader(file)
	if err != nil {
		return err
	}
	content, err := io.ReadAll(reader)
	if err != nil {
		return err
	}
	return os.WriteFile(target, content, 0o644)
}

func measure(workshop *harness.Workshop, spec string, tools toolchain.Toolchain, methods int) error {
	if err := tools.Ready(); err != nil {
		return err
	}
	product, err := workshop.Product(spec, tools)
	if err != nil {
		return err
	}
	code, err := scanCode(product.SDK.Dir)
	if err != nil {
		return err
	}
	api := product.SDK.Input.API
	for _, method := range api.Methods {
		if !code.literals[method.Name] {
			return fmt.Errorf("no source file names the method %s", method.Name)
		}
	}
	if len(api.Methods) != methods {
		return fmt.Errorf("the SDK has %d methods, want %d", len(api.Methods), methods)
	}
	start := time.Now()
	if err := product.Build(context.Background()); err != nil {
		return err
	}
	fmt.Printf("%s: %d methods in %d files of %.1f MiB, built in %.1f s\n",
		tools.Language(), methods, code.files, float64(code.bytes)/(1<<20), time.Since(start).Seconds())
	first, median, err := timeExample(product)
	if err != nil {
		return err
	}
	fmt.Printf("%s: a fresh process loads the SDK and makes a call in %.2f s (%.2f s the first time)\n",
		tools.Language(), median.Seconds(), first.Seconds())
	return nil
}

// code describes an SDK without its Markdown, which names every method too.
type code struct {
	files, bytes int
	// literals holds the quoted names outside comments.
	literals map[string]bool
}

func scanCode(dir string) (code, error) {
	comment, literal := regexp.MustCompile(`^\s*(//|/?\*|#)`), regexp.MustCompile(`["']([\w.-]+)["']`)
	found, files := code{literals: map[string]bool{}}, os.DirFS(dir)
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) == ".md" {
			return err
		}
		content, err := fs.ReadFile(files, path)
		found.files, found.bytes = found.files+1, found.bytes+len(content)
		for line := range strings.Lines(string(content)) {
			if strings.ContainsAny(line, `"'`) && !comment.MatchString(line) {
				for _, match := range literal.FindAllStringSubmatch(line, -1) {
					found.literals[match[1]] = true
				}
			}
		}
		return err
	})
	return found, err
}

// timeExample times the SDK's example. The first run stands apart, since it may fill a cache.
func timeExample(product *harness.Product) (first, median time.Duration, err error) {
	const runs = 6
	server, err := harness.StartServer(harness.Reply{ContentType: "application/json", Body: `{"any_response":{}}`})
	if err != nil {
		return 0, 0, err
	}
	defer server.Close()
	example, err := product.Example(context.Background(), server.URL(), "key", "secret", "session")
	if err != nil {
		return 0, 0, err
	}
	var times []time.Duration
	for range runs {
		start := time.Now()
		if _, err := example.Run(context.Background()); err != nil {
			return 0, 0, err
		}
		times = append(times, time.Since(start))
	}
	if arrived := len(server.Arrivals()); arrived != runs {
		return 0, 0, fmt.Errorf("%d runs of the example made %d calls", runs, arrived)
	}
	later := slices.Sorted(slices.Values(times[1:]))
	return times[0], later[len(later)/2], nil
}
