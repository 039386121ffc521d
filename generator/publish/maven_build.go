package publish

import (
	"context"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// mavenBuild makes the files of a Java release, for a repository or a Central Portal.
type mavenBuild struct {
	*workspace
	built []mavenArtifact
}

type mavenArtifact struct{ classifier, extension string }

var (
	pomArtifact     = mavenArtifact{"", "pom"}
	sourcesArtifact = mavenArtifact{"sources", "jar"}
)

func (p *mavenBuild) fileName(artifact mavenArtifact) string {
	return strings.TrimSuffix(p.pkg.Java.Artifact+"-"+p.pkg.Version+"-"+artifact.classifier, "-") + "." + artifact.extension
}

// pathInRepository is where Maven's layout puts a file.
func (p *mavenBuild) pathInRepository(artifact mavenArtifact) string {
	return path.Join(strings.ReplaceAll(p.pkg.Java.Group, ".", "/"), p.pkg.Java.Artifact, p.pkg.Version, p.fileName(artifact))
}

func (p *mavenBuild) file(artifact mavenArtifact) string {
	return filepath.Join(p.dir, "target", p.fileName(artifact))
}

func (p *mavenBuild) maven(ctx context.Context, dir string, args ...string) error {
	command := []string{"mvn", "--batch-mode", "--quiet"}
	if settings := os.Getenv("MAVEN_SETTINGS"); settings != "" {
		absolute, _ := filepath.Abs(settings)
		command = append(command, "--settings", absolute)
	}
	_, err := runIn(ctx, dir, append(command, args...)...)
	return err
}

// signingFlags returns the flags that make Maven sign, or nil if the environment names no key.
func signingFlags() []string {
	if os.Getenv("MAVEN_GPG_KEY") != "" {
		return []string{"-Psign", "-Dgpg.signer=bc"}
	} else if keyName := os.Getenv("MAVEN_GPG_KEYNAME"); keyName != "" {
		return []string{"-Psign", "-Dgpg.keyname=" + keyName}
	}
	return nil
}

func (p *mavenBuild) build(ctx context.Context) ([]string, error) {
	p.built = []mavenArtifact{pomArtifact, {"", "jar"}, sourcesArtifact, {"javadoc", "jar"}}
	args := append([]string{"verify", "-Prelease"}, signingFlags()...)
	if signingFlags() != nil {
		for _, artifact := range slices.Clone(p.built) {
			p.built = append(p.built, mavenArtifact{artifact.classifier, artifact.extension + ".asc"})
		}
	}
	if err := p.maven(ctx, p.dir, args...); err != nil {
		return nil, err
	}
	pom, err := os.ReadFile(filepath.Join(p.dir, "pom.xml"))
	if err != nil {
		return nil, err
	}
	var names []string
	for _, artifact := range p.built {
		names = append(names, p.fileName(artifact))
	}
	return names, writeFile(p.file(pomArtifact), pom)
}
