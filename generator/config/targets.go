package config

import (
	"path/filepath"
	"strings"

	"go.yaml.in/yaml/v3"
)

// targets reads the publish section.
func (r *reader) targets(targets *Targets) setter {
	return r.section(map[string]setter{
		"go":   r.gitTarget(&targets.Go),
		"php":  r.gitTarget(&targets.PHP),
		"java": r.mavenTarget(&targets.Java),
		"python": r.section(map[string]setter{
			"url":    r.text(&targets.Python.URL, checkWebAddress),
			"index":  r.text(&targets.Python.Index, checkWebAddress),
			"server": r.text(&targets.Python.Server, anyText),
		}),
		"typescript": r.section(map[string]setter{
			"registry": r.text(&targets.TypeScript.Registry, checkWebAddress),
			"access":   choice(r, []string{"public", "restricted"}, func(access string) { targets.TypeScript.Access = access }),
		}),
	})
}

func (r *reader) gitTarget(target *GitTarget) setter {
	return r.section(map[string]setter{
		"branch": r.text(&target.Branch, checkBranch),
		"remote": r.value(checkRemote, func(remote string) {
			target.Remote = remote
			if isRelativePath := !strings.Contains(remote, ":") && !filepath.IsAbs(remote); isRelativePath {
				target.Remote, _ = filepath.Abs(filepath.Join(r.folder, remote))
			}
		}),
	})
}

func (r *reader) mavenTarget(target *MavenTarget) setter {
	section := r.section(map[string]setter{
		"url":    r.text(&target.URL, checkMavenURL),
		"portal": r.text(&target.Portal, checkWebAddress),
		"server": r.text(&target.Server, checkMavenID),
	})
	read := func(key string, node *yaml.Node) {
		section.read(key, node)
		if target.URL != "" && target.Portal != "" {
			r.diags.Faultf(r.at(node), "%s has both url and portal; keep portal for Maven Central, or url for any other repository", key)
		}
	}
	return setter{read, section.schema}
}
