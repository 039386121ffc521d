package publish

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/config"
)

const deployPlugin = "org.apache.maven.plugins:maven-deploy-plugin:3.1.4"

// mavenPublisher deploys to a repository that speaks Maven's own protocol.
type mavenPublisher struct {
	mavenBuild
	target      config.MavenTarget
	credentials login
	missing     []mavenArtifact
}

func (p *mavenPublisher) server() string { return cmp.Or(p.target.Server, "releases") }

var sonatypeStaging = regexp.MustCompile(`^https?://[^/]*\.sonatype\.(com|org)(:\d+)?$`)

func (p *mavenPublisher) check(context.Context) error {
	if sonatypeStaging.MatchString(originOf(p.target.URL)) {
		return errors.New("files deployed to this URL never reach Maven Central; set publish.java.portal in place of url")
	}
	return nil
}

func (p *mavenPublisher) fetch(ctx context.Context, artifact mavenArtifact) ([]byte, error) {
	return fetch(ctx, strings.TrimSuffix(p.target.URL, "/")+"/"+p.pathInRepository(artifact), p.credentials)
}

func (p *mavenPublisher) inspect(ctx context.Context) (complete bool, err error) {
	if p.credentials, err = p.login(p.server(), p.target.URL); err != nil {
		return false, err
	}
	for _, artifact := range p.built {
		published, err := p.fetch(ctx, artifact)
		if errors.Is(err, fs.ErrNotExist) {
			p.missing, err = append(p.missing, artifact), nil
		} else if err == nil && artifact == sourcesArtifact {
			err = checkSameSources(published, p.file(artifact), ".java")
		}
		if err != nil {
			return false, err
		}
	}
	return len(p.missing) == 0, nil
}

// upload deploys the very files that were built, and only those that are missing.
func (p *mavenPublisher) upload(ctx context.Context) error {
	// The plugin wants one main file. The jar comes last, as the plugin would deploy the pom inside it again.
	main := max(0, slices.IndexFunc(p.missing, func(artifact mavenArtifact) bool { return artifact != mavenArtifact{"", "jar"} }))
	args := []string{
		deployPlugin + ":deploy-file", "-Durl=" + p.target.URL, "-DrepositoryId=" + p.server(), "-DgeneratePom=false",
		"-DgroupId=" + p.pkg.Java.Group, "-DartifactId=" + p.pkg.Java.Artifact, "-Dversion=" + p.pkg.Version,
		"-Dfile=" + p.file(p.missing[main]), "-Dpackaging=" + p.missing[main].extension, "-Dclassifier=" + p.missing[main].classifier,
	}
	var files, types, classifiers []string
	for i, artifact := range p.missing {
		if i != main {
			files, types, classifiers = append(files, p.file(artifact)), append(types, artifact.extension), append(classifiers, artifact.classifier)
		}
	}
	if len(files) > 0 {
		args = append(args, "-Dfiles="+strings.Join(files, ","), "-Dtypes="+strings.Join(types, ","), "-Dclassifiers="+strings.Join(classifiers, ","))
	}
	return p.maven(ctx, p.scratch, args...)
}

// confirm asks for the files back, since a staging repository takes them and publishes nothing.
func (p *mavenPublisher) confirm(ctx context.Context) error {
	return await(ctx, min(p.options.Wait, listingDelay), func() error {
		for _, artifact := range p.missing {
			// A file that was missing and now redirects is in the repository's own storage.
			if _, err := p.fetch(ctx, artifact); err != nil && !errors.Is(err, errOffHostRedirect) {
				return unpublishedError{fmt.Errorf("the repository took the files but doesn't serve them: %w\n"+
					"If it stages them, release them there. For Maven Central, set publish.java.portal in place of url", err)}
			}
		}
		return nil
	})
}
