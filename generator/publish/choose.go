package publish

import (
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/internal/ecosystem"
)

// choose returns the publisher that a language's back end asks for, its address, and the setting
// that holds the address. The address is empty where there is nowhere to publish.
func choose(language string, w *workspace, targets config.Targets) (chosen publisher, target, setting string) {
	var to ecosystem.Destination
	// A manifest from a later release may name a language that has no back end here.
	if backends, err := generator.Backends(language); err == nil {
		to = backends[0].(ecosystem.Backend).Destination(targets)
	}
	switch section := "publish." + language; {
	case to.Git != nil:
		return &gitPublisher{workspace: w, target: *to.Git, checks: to.Checks, namedByRemote: to.NamedByRemote}, to.Git.Remote, section + ".remote"
	case to.Maven != nil && to.Maven.Portal != "":
		return &portalPublisher{mavenBuild: mavenBuild{workspace: w}, target: *to.Maven}, to.Maven.Portal, section + ".portal"
	case to.Maven != nil:
		return &mavenPublisher{mavenBuild: mavenBuild{workspace: w}, target: *to.Maven}, to.Maven.URL, section + ".url"
	case to.PyPI != nil:
		return &pypiPublisher{workspace: w, target: *to.PyPI}, to.PyPI.URL, section + ".url"
	case to.NPM != nil:
		return &npmPublisher{workspace: w, target: *to.NPM}, to.NPM.Registry, section + ".registry"
	default:
		return nil, "", section
	}
}
