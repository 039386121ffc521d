package publish_test

import (
	"crypto/sha1"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

const (
	owner    = "owner"
	password = "correct-horse-battery"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path, content string) string {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(content), 0o666))
	return path
}

func run(t *testing.T, dir string, args ...string) string {
	t.Helper()
	printed, err := toolchain.Command{Dir: dir, Args: args}.Run(t.Context())
	must(t, err)
	return strings.TrimSpace(printed)
}

// registry stands in front of a real one, to record the uploads it accepts and to take it down.
type registry struct {
	url string

	mutex   sync.Mutex
	uploads []string
	refuses func(*http.Request) bool
}

type statusRecorder struct {
	http.ResponseWriter
	status int
}

func (r *statusRecorder) WriteHeader(status int) {
	r.status = status
	r.ResponseWriter.WriteHeader(status)
}

func front(t *testing.T, behind http.Handler) *registry {
	r := &registry{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		r.mutex.Lock()
		defer r.mutex.Unlock()
		if r.refuses != nil && r.refuses(request) {
			panic(http.ErrAbortHandler)
		}
		recorder := &statusRecorder{w, http.StatusOK}
		behind.ServeHTTP(recorder, request)
		if (request.Method == http.MethodPut || request.Method == http.MethodPost) && recorder.status < 300 {
			r.uploads = append(r.uploads, request.URL.Path)
		}
	}))
	t.Cleanup(server.Close)
	r.url = server.URL + "/"
	return r
}

func (r *registry) refuse(refuses func(*http.Request) bool) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.refuses = refuses
}

func (r *registry) accepted() []string {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Clone(r.uploads)
}

// startProcess starts a server on a free loopback port, and returns a proxy to it.
func startProcess(t *testing.T, args func(port string) []string) (http.Handler, string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	address := listener.Addr().String()
	must(t, listener.Close())
	_, port, _ := net.SplitHostPort(address)
	process := toolchain.Command{Args: args(port)}.Cmd(t.Context())
	must(t, process.Start())
	t.Cleanup(func() { _ = process.Wait() })
	for range 1200 {
		if connection, err := net.Dial("tcp", address); err == nil {
			must(t, connection.Close())
			return httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: address}), "http://" + address
		}
		time.Sleep(100 * time.Millisecond)
	}
	t.Fatalf("%v never listened", process.Args)
	return nil, ""
}

// startPublicIndex stands in for the public registry that a private one falls back on. It has nothing.
func startPublicIndex(t *testing.T) (address string, requests *atomic.Int32) {
	requests = new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		http.NotFound(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL + "/", requests
}

// startVerdaccio has verdaccio's default access and uplink, but for the uplink's address.
func startVerdaccio(t *testing.T) *registry {
	uplink, _ := startPublicIndex(t)
	settings := write(t, filepath.Join(t.TempDir(), "config.yaml"), `
storage: ./storage
auth: {htpasswd: {file: ./htpasswd}}
web: {enable: false}
uplinks: {public: {url: "`+uplink+`"}}
packages: {"**": {access: $all, publish: $authenticated, proxy: public}}
`)
	proxy, direct := startProcess(t, func(port string) []string {
		return []string{toolchain.Tools("registries", "node_modules", ".bin", "verdaccio"), "--config", settings, "--listen", "127.0.0.1:" + port}
	})
	signUp, err := http.NewRequest(http.MethodPut, direct+"/-/user/org.couchdb.user:"+owner,
		strings.NewReader(fmt.Sprintf(`{"name": %q, "password": %q}`, owner, password)))
	must(t, err)
	signUp.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(signUp)
	must(t, err)
	defer response.Body.Close()
	var account struct{ Token string }
	must(t, json.NewDecoder(response.Body).Decode(&account))
	t.Setenv("NPM_TOKEN", account.Token)
	return front(t, proxy)
}

// startPyPIServer has pypiserver's defaults, but for the address that it redirects unknown packages to.
func startPyPIServer(t *testing.T, fallback string) *registry {
	hash := sha1.Sum([]byte(password))
	accounts := write(t, filepath.Join(t.TempDir(), "htpasswd"), owner+":{SHA}"+base64.StdEncoding.EncodeToString(hash[:])+"\n")
	proxy, _ := startProcess(t, func(port string) []string {
		return []string{
			toolchain.Tools("registries", "venv", "bin", "pypi-server"), "run", "--host", "127.0.0.1", "--port", port,
			"--passwords", accounts, "--fallback-url", fallback, t.TempDir(),
		}
	})
	t.Setenv("TWINE_USERNAME", owner)
	t.Setenv("TWINE_PASSWORD", password)
	return front(t, proxy)
}

// startMavenRepository serves what Maven's protocol asks for: files to GET and PUT, behind a password.
func startMavenRepository(t *testing.T) (repository *registry, dir string) {
	dir = t.TempDir()
	t.Setenv("SHOP_PASSWORD", password)
	t.Setenv("MAVEN_SETTINGS", write(t, filepath.Join(t.TempDir(), "settings.xml"),
		"<settings><servers><server><id>releases</id><username>"+owner+
			"</username><password>${env.SHOP_PASSWORD}</password></server></servers></settings>"))
	return front(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if user, given, _ := r.BasicAuth(); user != owner || given != password {
			w.Header().Set("WWW-Authenticate", `Basic realm="releases"`)
			w.WriteHeader(http.StatusUnauthorized)
		} else if r.Method != http.MethodPut {
			http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
		} else if content, err := io.ReadAll(r.Body); err == nil {
			write(t, filepath.Join(dir, r.URL.Path), string(content))
			w.WriteHeader(http.StatusCreated)
		}
	})), dir
}
