package publish

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/net/html/charset"
)

var environmentReference = regexp.MustCompile(`\$\{env\.(\w+)\}`)

// login finds the credentials that Maven's settings hold for a server id, for use at address.
func (p *mavenBuild) login(id, address string) (login, error) {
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
		if strings.TrimSpace(server.ID) == id && password != "" && !encrypted {
			credentials := loginFor(address, expand(server.Username), password)
			p.mask(credentials)
			return credentials, nil
		}
	}
	return login{}, nil
}
