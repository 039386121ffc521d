package publish_test

import (
	"net/http"
	"path/filepath"
	"testing"
)

func TestPyPI(t *testing.T) {
	p := newOwner(t)
	fallback, leaks := startPublicIndex(t)
	p.pypi = startPyPIServer(t, fallback)
	buildOnce(t, "pyproject-build", "dist")
	prepare := func(t *testing.T, target string) {
		p.prepare(t, "python", "version: 1.0.0\npublish: {python: {"+target+"}}")
	}

	t.Run("an upload that the index doesn't list is not called published", func(t *testing.T) {
		void := before(t, p.pypi, func(_ http.ResponseWriter, r *http.Request) bool { return r.Method == http.MethodPost })
		prepare(t, "url: "+void.url)
		p.publish(t, "sdk --wait 0", 1, "python: uploaded, not published", "doesn't list shop-1.0.0")
	})
	t.Run("a private name reaches no other host", func(t *testing.T) { expect(t, "requests to the public index", leaks.Load(), 0) })

	t.Run(".pypirc has the credentials", func(t *testing.T) {
		private := before(t, p.pypi, func(w http.ResponseWriter, r *http.Request) bool {
			_, given, _ := r.BasicAuth()
			if given != password {
				http.Error(w, "who is "+r.Header.Get("Authorization"), http.StatusUnauthorized)
			}
			return given != password
		})
		t.Setenv("TWINE_USERNAME", "")
		t.Setenv("TWINE_PASSWORD", "")
		home := t.TempDir()
		write(t, filepath.Join(home, ".pypirc"), "[distutils]\nindex-servers =\n  other\n  shop\n\n"+
			"[other]\nrepository = "+fallback+"\nusername = me\npassword = another\n\n"+
			"[pypi]\nusername = __token__\npassword = a-wrong-token\n\n"+
			"[shop]\nrepository: "+private.url+"\nusername = "+owner+"\npassword = "+password+"\n")
		// Only the first build needs pip's settings from the real home.
		t.Setenv("HOME", home)
		prepare(t, "url: "+private.url+", server: other")
		p.publish(t, "sdk", 1, "its credentials can't go to "+private.url)
		prepare(t, "url: "+private.url+", server: pypi")
		p.publish(t, "sdk", 1, "check the credentials", "who is Basic ***")
		prepare(t, "url: "+private.url)
		p.publish(t, "sdk", 0, "python: published")
	})
	t.Run("a wheel that is kept on another host is known by its hash", func(t *testing.T) {
		hosted := before(t, p.pypi, func(w http.ResponseWriter, r *http.Request) bool {
			isWheel := filepath.Ext(r.URL.Path) == ".whl"
			if isWheel {
				http.Redirect(w, r, fallback, http.StatusFound)
			}
			return isWheel
		})
		prepare(t, "url: "+hosted.url)
		p.publish(t, "sdk", 0, "python: already published")
	})
	t.Run("the sdist has the owner's files", func(t *testing.T) {
		expectFiles(t, tarballFiles(t, p.pypi.url+"packages/shop-1.0.0.tar.gz"), "shop-1.0.0/LICENSE", "shop-1.0.0/NOTICE", "shop-1.0.0/CHANGELOG.md")
	})
}
