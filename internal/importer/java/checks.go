package java

import (
	"regexp"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/importer/java/javac"
)

var renamesInCode = regexp.MustCompile(`(?m)^\s*SystemParameterNames\s*\.\s*set\w+\(\s*"`)

// checkSources warns of what casts doubt on the whole spec.
func (im *importer) checkSources() {
	broken := map[int]bool{}
	for _, problem := range im.Problems {
		message, _, _ := strings.Cut(problem.Message, "\n")
		switch {
		case problem.Kind == "duplicate" && im.own(problem.At):
			im.warnf(problem.At, "%s, so this one is left out; if the folder holds several applications, import each by itself", message)
		case problem.Kind == "syntax" && problem.At != nil && !broken[problem.At.File]:
			broken[problem.At.File] = true
			im.warnf(problem.At, "the JDK can't parse this (%s), so the rest of the file may be misread", message)
		case problem.Kind == "library" && problem.At == nil:
			im.warnf(nil, "%s", message)
		}
	}
	for _, class := range im.Classes {
		for interfaceName, job := range map[string]string{"RopMarshaller": "writes replies", "RequestContextBuilder": "binds parameters"} {
			if class.At != nil && class.Kind == "class" && im.Is(javac.Type{Name: class.Name}, interfaceName) {
				im.warnf(class.At, "%s %s in code that may be a fork's own; the spec follows the marshallers and the binder of an unchanged Rop", javac.SimpleName(class.Name), job)
			}
		}
	}
	for _, file := range im.folder.sources[:im.folder.own] {
		if match := renamesInCode.FindStringIndex(file.Text); match != nil {
			im.warnAt(diag.Position{File: file.Path, Line: 1 + strings.Count(file.Text[:match[1]], "\n")},
				"system parameters are renamed in code, which is not followed; set x-rop.params")
		}
	}
}

// checkFork warns, once, of annotations from another package than Rop's.
func (im *importer) checkFork(services []*service) {
	for _, s := range services {
		if name := s.annotation.Name; strings.Contains(name, ".") && !strings.HasPrefix(name, "com.rop.") {
			im.warnf(s.annotation.At, "%s belongs to a fork; the spec follows the marshallers and the binder of an unchanged Rop", name)
			return
		}
	}
}
