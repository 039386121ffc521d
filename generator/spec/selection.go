package spec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/internal/glob"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// selection tracks the operations that are excluded, and those that ropgen can't support. A refusal says why one is
// unsupported, and becomes a fault only if the run selects that operation.
type selection struct {
	// subject is the *model.Method, *model.Named or *model.Event being built. refuse records refusals under it.
	subject  any
	refusals map[any][]diag.Diagnostic
	// addresses holds each method's verb and path, as exclude takes them.
	addresses map[*model.Method]string
	// usedPatterns holds the exclude patterns that matched, reportedFindings the lists given to reportFindings,
	// and readFlaws the flaws of the schemas that something uses.
	usedPatterns     map[string]bool
	reportedFindings map[*diag.List]bool
	readFlaws        map[*openapi.Flaw]bool
}

func newSelection() selection {
	return selection{
		refusals: map[any][]diag.Diagnostic{}, addresses: map[*model.Method]string{},
		usedPatterns: map[string]bool{}, reportedFindings: map[*diag.List]bool{}, readFlaws: map[*openapi.Flaw]bool{},
	}
}

// refuse records why the subject can't be carried, which is a fault only if a selected method needs it.
func (b *builder) refuse(at diag.Locator, format string, args ...any) {
	b.refusals[b.subject] = append(b.refusals[b.subject], diag.Diagnostic{At: at, Message: fmt.Sprintf(format, args...)})
}

// reportFindings reports what was found in a part of the spec that is not excluded.
func (b *builder) reportFindings(found *diag.List) {
	b.diags.Faults, b.diags.Warnings = append(b.diags.Faults, found.Faults...), append(b.diags.Warnings, found.Warnings...)
	if len(b.doc.Flaws) > 0 {
		b.reportedFindings[found] = true
	}
}

func (b *builder) isExcluded(method *model.Method, path string) (excluded bool) {
	for _, pattern := range b.options.Exclude {
		if glob.Method(pattern.Text, method) || matchesPath(pattern.Text, method.Verb, path) {
			b.usedPatterns[pattern.Text], excluded = true, true
		}
	}
	return excluded
}

func matchesPath(pattern, verb, path string) bool {
	if first, rest, _ := strings.Cut(pattern, " "); strings.EqualFold(first, verb) {
		pattern = strings.TrimSpace(rest)
	} else if !strings.HasPrefix(pattern, "/") {
		return false
	}
	label, _ := splitPath(path)
	return glob.Text(pattern, path) || glob.Text(pattern, label)
}

func (b *builder) reportIdlePatterns() {
	for _, pattern := range b.options.Exclude {
		if !b.usedPatterns[pattern.Text] {
			b.options.unmatched(b.diags)(pattern.At, "the exclude pattern %q matches no operation; correct it or remove it", pattern.Text)
		}
	}
}

// supportedMethods returns the methods that have no refusal, in themselves or in their types, and reports the others.
// The result doesn't depend on what is selected, so neither do the names in code.
func (b *builder) supportedMethods(all []*model.Method) (methods []*model.Method) {
	if len(b.refusals) == 0 {
		return all
	}
	var selected, unselected []*model.Method
	for _, method := range all {
		for _, named := range model.Reachable([]*model.Method{method}) {
			b.refusals[method] = append(b.refusals[method], b.refusals[named]...)
		}
		switch {
		case len(b.refusals[method]) == 0:
			methods = append(methods, method)
		case b.options.Selected == nil || b.options.Selected(method):
			selected = append(selected, method)
		default:
			unselected = append(unselected, method)
		}
	}
	if len(methods) == 0 {
		selected = append(selected, unselected...)
	} else if len(unselected) > 0 {
		b.diags.Warnf(unselected[0].At, "operations that can't be carried", "ropgen can't carry %s, which this run doesn't select; ropgen check says why", b.listed(unselected))
	}
	b.reportRefusals(selected)
	return methods
}

// reportRefusals gives one fault for each cause, however many methods share it.
func (b *builder) reportRefusals(methods []*model.Method) {
	var causes []diag.Diagnostic
	affected := map[diag.Diagnostic][]*model.Method{}
	for _, method := range methods {
		for _, cause := range b.refusals[method] {
			earlier := affected[cause]
			if len(earlier) == 0 {
				causes = append(causes, cause)
			}
			if len(earlier) == 0 || earlier[len(earlier)-1] != method {
				affected[cause] = append(earlier, method)
			}
		}
	}
	for _, cause := range causes {
		b.diags.Faultf(cause.At, "%s\nTo do without %s, use exclude in ropgen.yaml", cause.Message, b.listed(affected[cause]))
	}
}

func (b *builder) listed(methods []*model.Method) string {
	const most = 3
	var addresses []string
	for _, method := range methods[:min(len(methods), most)] {
		addresses = append(addresses, fmt.Sprintf("%q", b.addresses[method]))
	}
	if len(methods) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(addresses, ", "), len(methods)-most)
	}
	return strings.Join(addresses, ", ")
}

// noteFlaw records a schema's flaw, which may be nil, as a refusal of the subject that uses the schema.
func (b *builder) noteFlaw(flaw *openapi.Flaw) {
	if flaw != nil {
		b.readFlaws[flaw] = true
		b.refusals[b.subject] = append(b.refusals[b.subject], flaw.Faults...)
	}
}

func (b *builder) warnOfUnreadFlaws() {
	for _, flaw := range slices.DeleteFunc(b.doc.Flaws, func(flaw *openapi.Flaw) bool { return b.readFlaws[flaw] }) {
		if flaw.Owner == nil || b.reportedFindings[flaw.Owner] {
			for _, fault := range flaw.Faults {
				b.diags.Warnf(fault.At, "faults in schemas that are never read", "no SDK reads this schema, but %s", fault.Message)
			}
		}
	}
}
