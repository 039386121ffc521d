package publish

import (
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html/charset"

	"github.com/ropgen/ropgen/generator/config"
)

const deployPlugin = "org.apache.maven.plugins:maven-deploy-plugin:3.1.4"

type mavenPublisher struct {
	*workspace
	target         config.MavenTarget
	built, missing []mavenArtifact
}

type mavenArtifact struct{ classifier, extension string }

var (
	pomArtifact     = mavenArtifact{"", "pom"}
	sourcesArtifact = mavenArtifact{"sources", "jar"}
)

func (p *mavenPublisher) fileName(artifact mavenArtifact) string {
	return strings.TrimSuffix(p.pkg.Java.Artifact+"-"+p.pkg.Version+"-"+artifact.classifier, "-") + "." + artifact.extension
}

func (p *mavenPublisher) file(artifact mavenArtifact) string {
	return filepath.Join(p.dir, "target", p.fileName(artifact))
}

func (p *mavenPublisher) server() string { return cmp.Or(p.target.Server, "releases") }

func (p *mavenPublisher) maven(ctx context.Context, dir string, args ...string) error {
	command := []string{"mvn", "--batch-mode", "--quiet"}
	if settings := os.Getenv("MAVEN_SETTINGS"); settings != "" {
		absolute, _ := filepath.Abs(settings)
		command = append(command, "--settings", absolute)
	}
	_, err := runIn(ctx, dir, append(command, args...)...)
	return err
}

func (p *mavenPublisher) build(ctx context.Context) ([]string, error) {
	p.built = []mavenArtifact{pomArtifact, {"", "jar"}, sourcesArtifact, {"javadoc", "jar"}}
	args := []string{"verify", "-Prelease"}
	if keyName := os.Getenv("MAVEN_GPG_KEYNAME"); os.Getenv("MAVEN_GPG_KEY") != "" {
		args = append(args, "-Psign", "-Dgpg.signer=bc")
	} else if keyName != "" {
		args = append(args, "-Psign", "-Dgpg.keyname="+keyName)
	}
	if slices.Contains(args, "-Psign") {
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

func (p *mavenPublisher) inspect(ctx context.Context) (bool, error) {
	credentials, err := p.login()
	if err != nil {
		return false, err
	}
	folder := strings.Join([]string{
		strings.TrimSuffix(p.target.URL, "/"), strings.ReplaceAll(p.pkg.Java.Group, ".", "/"), p.pkg.Java.Artifact, p.pkg.Version,
	}, "/")
	for _, artifact := range p.built {
		published, err := fetch(ctx, folder+"/"+p.fileName(artifact), credentials)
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

var environmentReference = regexp.MustCompile(`\$\{env\.(\w+)\}`)

// login finds the credentials that Maven itself will use, to ask the repository what it has.
func (p *mavenPublisher) login() (login, error) {
	home, _ := os.UserHomeDir()
	path := cmp.Or(os.Getenv("MAVEN_SETTINGS"), filepath.Join(home, ".m2", "settings.xml"))
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return login{}, nil
	} else if err != nil {
		return login{}, err
	}
	defer file.Close()
	var settings struct {
		Servers []struct {
			ID       string `xml:"id"`
			Username string `xml:"username"`
			Password string `xml:"password"`
		} `xml:"servers>server"`
	}
	decoder := xml.NewDecoder(file)
	decoder.CharsetReader = charset.NewReaderLabel
	if decoder.Decode(&settings) != nil {
		// The parser's message could quote a password.
		line, _ := decoder.InputPos()
		return login{}, fmt.Errorf("%s is not valid XML, at line %d", path, line)
	}
	expand := func(text string) string {
		return environmentReference.ReplaceAllStringFunc(strings.TrimSpace(text), func(reference string) string {
			return os.Getenv(environmentReference.FindStringSubmatch(reference)[1])
		})
	}
	for _, server := range settings.Servers {
		password := expand(server.Password)
		encrypted := strings.HasPrefix(password, "{") && strings.HasSuffix(password, "}")
		if strings.TrimSpace(server.ID) == p.server() && password != "" && !encrypted {
			p.secrets = append(p.secrets, password)
			return loginFor(p.target.URL, expand(server.Username), password), nil
		}
	}
	return login{}, nil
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
