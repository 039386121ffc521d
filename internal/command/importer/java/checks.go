package java

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

var renamesInCode = regexp.MustCompile(`(?m)^\s*SystemParameterNames\s*\.\s*set\w+\(\s*"`)

// checkSources warns of what casts doubt on the whole spec.
func (im *importer) checkSources() {
	im.checkDuplicates()
	broken := map[int]bool{}
	for _, problem := range im.Problems {
		message, _, _ := strings.Cut(problem.Message, "\n")
		switch {
		case problem.Kind == "syntax" && problem.At != nil && !broken[problem.At.File]:
			broken[problem.At.File] = true
			im.warnf(problem.At, "the JDK can't parse this (%s), so the rest of the file may be misread", message)
		case problem.Kind == "library" && problem.At == nil:
			im.warnf(nil, "%s", message)
		}
	}
	for _, file := range im.folder.sources[:im.folder.own] {
		if match := renamesInCode.FindStringIndex(file.Text); match != nil {
			im.warnAt(diag.Position{File: file.Path, Line: 1 + strings.Count(file.Text[:match[1]], "\n")},
				"system parameters are renamed in code, which is not followed; set x-rop.params")
		}
	}
}

// checkDuplicates warns once of all the classes that are declared twice, and names the folders that hold them.
func (im *importer) checkDuplicates() {
	var first *javac.Place
	var classes, folders []string
	for _, problem := range im.Problems {
		if problem.Kind != "duplicate" || !im.own(problem.At) {
			continue
		}
		if first == nil {
			first = problem.At
		}
		name := problem.Message[strings.LastIndexByte(problem.Message, ' ')+1:]
		classes = append(classes, name)
		dropped := im.position(problem.At).File
		if kept := im.Class(javac.Type{Name: name}); kept != nil && kept.At != nil {
			folders = append(folders, branchOf(im.position(kept.At).File, dropped))
			dropped = branchOf(dropped, im.position(kept.At).File)
		}
		folders = append(folders, dropped)
	}
	if first != nil {
		slices.Sort(classes)
		slices.Sort(folders)
		im.warnf(first, "only one declaration of %s is read, of those in %s; if these are several applications, import each by itself",
			listSome(slices.Compact(classes), "and"), strings.Join(slices.Compact(folders), ", "))
	}
}

// branchOf returns a path up to its first element that another path doesn't share.
func branchOf(path, other string) string {
	separator := string(filepath.Separator)
	elements, others := strings.Split(path, separator), strings.Split(other, separator)
	shared := 0
	for shared < min(len(elements), len(others))-1 && elements[shared] == others[shared] {
		shared++
	}
	return strings.Join(elements[:shared+1], separator)
}

// listSome lists the first few names, and counts the rest.
func listSome(names []string, conjunction string) string {
	const listed = 3
	if len(names) > listed+1 {
		names = append(names[:listed:listed], fmt.Sprintf("%d more", len(names)-listed))
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " " + conjunction + " " + names[last]
	}
	return names[0]
}
