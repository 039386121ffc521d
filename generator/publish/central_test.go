package publish_test

import (
	"archive/zip"
	"bytes"
	"crypto/md5"
	"crypto/sha1"
	"encoding/base64"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var portalToken = base64.StdEncoding.EncodeToString([]byte(owner + ":" + password))

// central stands in for the Central Portal. It follows the Publisher API's guide and Central's
// published requirements, and moves a deployment on by one state each time it is asked.
type central struct {
	*registry
	t           *testing.T
	deployments []*centralDeployment
	// namespace is the one that the account has verified.
	namespace string
	// slow keeps deployments at PUBLISHING, and losesAnswer drops the connection after an upload.
	slow, losesAnswer bool
}

type centralDeployment struct {
	ID     string              `json:"deploymentId"`
	Name   string              `json:"deploymentName"`
	State  string              `json:"deploymentState"`
	Errors map[string][]string `json:"errors,omitempty"`

	purl      string
	automatic bool
	files     map[string][]byte
}

func startCentral(t *testing.T) *central {
	c := &central{t: t}
	routes := http.NewServeMux()
	routes.HandleFunc("POST /api/v1/publisher/upload", c.upload)
	routes.HandleFunc("POST /api/v1/publisher/status", c.status)
	routes.HandleFunc("GET /api/v1/publisher/deployments", c.list)
	routes.HandleFunc("GET /api/v1/publisher/published", func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprintf(w, `{"published": %v}`, c.has(purl(r.FormValue("namespace"), r.FormValue("name"), r.FormValue("version")), "PUBLISHED"))
	})
	c.registry = front(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "Bearer "+portalToken {
			http.Error(w, `{"error": {"message": "Invalid token"}}`, http.StatusUnauthorized)
			return
		}
		routes.ServeHTTP(w, r)
	}))
	return c
}

// with runs a function while no request is being served.
func (c *central) with(change func()) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	change()
}

func purl(group, artifact, version string) string {
	return "pkg:maven/" + group + "/" + artifact + "@" + version
}

func (c *central) has(purl string, states ...string) bool {
	return slices.ContainsFunc(c.deployments, func(d *centralDeployment) bool { return d.purl == purl && slices.Contains(states, d.State) })
}

func unzip(archive []byte) (map[string][]byte, error) {
	reader, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, file := range reader.File {
		if !file.FileInfo().IsDir() {
			if files[file.Name], err = fs.ReadFile(reader, file.Name); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}

func (c *central) upload(w http.ResponseWriter, r *http.Request) {
	kind := r.URL.Query().Get("publishingType")
	part, header, err := r.FormFile("bundle")
	if err != nil || header.Header.Get("Content-Type") != "application/octet-stream" || !slices.Contains([]string{"", "AUTOMATIC", "USER_MANAGED"}, kind) {
		http.Error(w, "not an upload of a bundle", http.StatusBadRequest)
		return
	}
	d := &centralDeployment{
		ID: fmt.Sprintf("00000000-0000-4000-8000-%012d", len(c.deployments)+1), Name: r.URL.Query().Get("name"), State: "PENDING", automatic: kind == "AUTOMATIC",
	}
	bundle, _ := io.ReadAll(part)
	d.files, _ = unzip(bundle)
	c.deployments = append(c.deployments, d)
	if c.losesAnswer {
		panic(http.ErrAbortHandler)
	}
	w.WriteHeader(http.StatusCreated)
	fmt.Fprint(w, d.ID)
}

func (c *central) status(w http.ResponseWriter, r *http.Request) {
	found := slices.IndexFunc(c.deployments, func(d *centralDeployment) bool { return d.ID == r.URL.Query().Get("id") })
	if found < 0 {
		http.NotFound(w, r)
		return
	}
	d := c.deployments[found]
	switch {
	case d.State == "PENDING":
		d.State = "VALIDATING"
	case d.State == "VALIDATING":
		if faults := c.validate(d); len(faults) > 0 {
			d.State, d.Errors = "FAILED", map[string][]string{d.purl: faults}
		} else {
			d.State = "VALIDATED"
		}
	case d.State == "VALIDATED" && d.automatic:
		d.State = "PUBLISHING"
	case d.State == "PUBLISHING" && !c.slow:
		d.State = "PUBLISHED"
	}
	_ = json.NewEncoder(w).Encode(d)
}

// list has one deployment a page, so that a client has to turn them.
func (c *central) list(w http.ResponseWriter, r *http.Request) {
	matching := slices.DeleteFunc(slices.Clone(c.deployments), func(d *centralDeployment) bool { return !strings.Contains(d.Name, r.FormValue("deploymentName")) })
	var page int
	_, _ = fmt.Sscan(r.FormValue("page"), &page)
	_ = json.NewEncoder(w).Encode(map[string]any{
		"deployments": matching[min(page, len(matching)):min(page+1, len(matching))], "page": page, "pageSize": 1, "pageCount": len(matching),
	})
}

func (c *central) validate(d *centralDeployment) (faults []string) {
	require := func(holds bool, fault string) {
		if !holds {
			faults = append(faults, fault)
		}
	}
	var pom struct {
		Group       string `xml:"groupId"`
		Artifact    string `xml:"artifactId"`
		Version     string `xml:"version"`
		Name        string `xml:"name"`
		Description string `xml:"description"`
		URL         string `xml:"url"`
		License     string `xml:"licenses>license>name"`
		Developer   string `xml:"developers>developer>name"`
		Connection  string `xml:"scm>connection"`
		Source      string `xml:"scm>url"`
	}
	for name, content := range d.files {
		if path.Ext(name) == ".pom" {
			require(xml.Unmarshal(content, &pom) == nil, "the POM is not XML")
		}
	}
	d.purl = purl(pom.Group, pom.Artifact, pom.Version)
	require(!slices.Contains([]string{pom.Name, pom.Description, pom.URL, pom.License, pom.Developer, pom.Connection, pom.Source}, ""), "the POM lacks a field")
	require(pom.Group == c.namespace, "Namespace '"+pom.Group+"' is not allowed")
	require(!c.has(d.purl, "VALIDATED", "PUBLISHING", "PUBLISHED"), "the component already exists")

	left := maps.Clone(d.files)
	dir := c.t.TempDir()
	for _, ending := range []string{".pom", ".jar", "-sources.jar", "-javadoc.jar"} {
		name := path.Join(strings.ReplaceAll(pom.Group, ".", "/"), pom.Artifact, pom.Version, pom.Artifact+"-"+pom.Version+ending)
		content := d.files[name]
		require(len(content) > 0, "missing "+name)
		require(string(d.files[name+".md5"]) == fmt.Sprintf("%x", md5.Sum(content)), "wrong md5 of "+name)
		require(string(d.files[name+".sha1"]) == fmt.Sprintf("%x", sha1.Sum(content)), "wrong sha1 of "+name)
		signature := write(c.t, filepath.Join(dir, "signature"), string(d.files[name+".asc"]))
		require(exec.Command("gpg", "--verify", signature, write(c.t, filepath.Join(dir, "file"), string(content))).Run() == nil, "wrong signature of "+name)
		for _, extra := range []string{"", ".md5", ".sha1", ".sha256", ".sha512", ".asc"} {
			delete(left, name+extra)
		}
	}
	require(len(left) == 0, fmt.Sprint("stray files ", slices.Sorted(maps.Keys(left))))
	return faults
}
