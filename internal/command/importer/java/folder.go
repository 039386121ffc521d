package java

import (
	"archive/zip"
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

type warner func(at diag.Position, format string, args ...any)

// folder is the files of an application and its libraries.
type folder struct {
	dir string
	// sources start with the application's, of which there are own. The libraries' follow.
	sources   []javac.File
	own       int
	xml       []javac.File
	classPath []string
}

func readFolder(ctx context.Context, options Options, warn warner) (*folder, error) {
	if info, err := os.Stat(options.Dir); err != nil {
		return nil, err
	} else if !info.IsDir() {
		return nil, fmt.Errorf("%s is a file; name the application's folder", options.Dir)
	}
	f, seen := &folder{dir: options.Dir}, map[string]bool{}
	files, err := readFiles(ctx, options.Dir, seen, ".java", ".xml")
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		if filepath.Ext(file.Path) == ".xml" {
			f.xml = append(f.xml, file)
		} else {
			f.sources = append(f.sources, file)
		}
	}
	if f.own = len(f.sources); f.own == 0 {
		return nil, fmt.Errorf("%s has no Java sources, outside its tests", options.Dir)
	}
	servicesFirst(f.sources)
	for _, entry := range options.ClassPath {
		if err := f.addLibrary(ctx, entry, seen); err != nil {
			return nil, fmt.Errorf("--classpath: %w", err)
		}
	}
	decode(f.sources, warn)
	decode(f.xml, func(diag.Position, string, ...any) {}) // Only names are read from XML, and most of it isn't Spring's.
	return f, nil
}

// servicesFirst puts the modules that have services before the rest. Of two classes with one name javac keeps the
// first, and a client beside the server often has stale copies of its classes.
func servicesFirst(sources []javac.File) {
	modules, rank := map[string]string{}, map[string]int{}
	var moduleOf func(dir string) string
	moduleOf = func(dir string) string {
		if modules[dir] == "" {
			if modules[dir] = dir; filepath.Dir(dir) != dir && !isModule(dir) {
				modules[dir] = moduleOf(filepath.Dir(dir))
			}
		}
		return modules[dir]
	}
	for _, file := range sources {
		if strings.Contains(file.Text, "@ServiceMethod") {
			rank[moduleOf(filepath.Dir(file.Path))] = -1
		}
	}
	slices.SortStableFunc(sources, func(a, b javac.File) int {
		return rank[moduleOf(filepath.Dir(a.Path))] - rank[moduleOf(filepath.Dir(b.Path))]
	})
}

func (f *folder) addLibrary(ctx context.Context, entry string, seen map[string]bool) error {
	if filepath.Base(entry) == "*" {
		entries, err := os.ReadDir(filepath.Dir(entry))
		for _, jar := range entries {
			if err == nil && strings.EqualFold(filepath.Ext(jar.Name()), ".jar") {
				err = f.addLibrary(ctx, filepath.Join(filepath.Dir(entry), jar.Name()), seen)
			}
		}
		return err
	}
	info, err := os.Stat(entry)
	if err != nil {
		return err
	}
	if info.IsDir() {
		sources, err := readFiles(ctx, entry, seen, ".java")
		if err != nil {
			return err
		}
		f.sources = append(f.sources, sources...)
	} else if !info.Mode().IsRegular() {
		return fmt.Errorf("%s is neither a jar nor a folder", entry)
	} else if err = checkJar(entry); err != nil {
		return err
	}
	absolute, err := filepath.Abs(entry)
	f.classPath = append(f.classPath, absolute)
	return err
}

// checkJar refuses a damaged jar, after which javac would resolve nothing at all.
func checkJar(path string) error {
	jar, err := zip.OpenReader(path)
	if err != nil {
		return fmt.Errorf("%s is not a jar: %w", path, err)
	}
	return jar.Close()
}

// readFiles reads, in order, the files with some extensions that haven't been seen.
func readFiles(ctx context.Context, dir string, seen map[string]bool, extensions ...string) (files []javac.File, err error) {
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(dir, filepath.FromSlash(name))
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			return fmt.Errorf("%s: %w", dir, err)
		case entry.IsDir() && name != "." && isAside(path):
			return fs.SkipDir
		case !slices.Contains(extensions, filepath.Ext(name)) || entry.Name() == "module-info.java" || strings.HasPrefix(entry.Name(), "."):
			return nil
		}
		absolute, _ := filepath.Abs(path)
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || seen[absolute] {
			return err
		}
		seen[absolute] = true
		content, err := os.ReadFile(path)
		files = append(files, javac.File{Path: path, Text: string(content)})
		return err
	})
	return files, err
}

// isAside reports whether a folder holds tests or a build's output. A package may have the same name.
func isAside(dir string) bool {
	name, parent := filepath.Base(dir), filepath.Dir(dir)
	switch name {
	case "node_modules":
		return true
	case "classes":
		return filepath.Base(parent) == "WEB-INF"
	case "test", "target", "build", "bin", "out":
		return isModule(parent) || name == "test" && (filepath.Base(parent) == "src" || holds(parent, "main/java"))
	default:
		return strings.HasPrefix(name, ".")
	}
}

func isModule(dir string) bool {
	return holds(dir, "pom.xml", "build.gradle", "build.gradle.kts", "build.xml", ".project", "src/main")
}

func holds(dir string, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		_, err := os.Stat(filepath.Join(dir, name))
		return err == nil
	})
}
