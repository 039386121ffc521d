package publish_test

import (
	"maps"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const centralSettings = `version: 1.0.0
license: MIT
author: Shop
repository: https://git.example.com/shop/sdk
java: {group: cn.shop}
`

func TestMaven(t *testing.T) {
	p := newGitOwner(t, "main")
	c := startCentral(t)
	buildOnce(t, "mvn", "target")
	t.Setenv("CENTRAL_PASSWORD", password)
	t.Setenv("MAVEN_SETTINGS", write(t, filepath.Join(t.TempDir(), "settings.xml"),
		"<settings><servers><server><id>central</id><username>"+owner+"</username><password>${env.CENTRAL_PASSWORD}</password></server></servers></settings>"))
	targets := "publish: {php: {remote: remotes/sdk.git}, java: {portal: " + c.url + "}}"
	expectUploads := func(t *testing.T, count int) {
		t.Helper()
		c.with(func() { expect(t, "deployments", len(c.deployments), count) })
	}

	t.Run("what Central requires is checked before any language goes out", func(t *testing.T) {
		p.prepare(t, "java,php", targets)
		p.publish(t, "sdk", 1, "php: held back", "set repository", "set author", "set MAVEN_GPG_KEY")
		expect(t, "the tags", run(t, p.remote("sdk"), "git", "tag"), "")
		expectUploads(t, 0)
	})
	makeSigningKey(t)
	p.prepare(t, "java,php", centralSettings+targets)
	t.Run("a failed deployment gives its reasons", func(t *testing.T) {
		p.publish(t, "sdk", 1, "java: failed", "pkg:maven/cn.shop/shop@1.0.0: Namespace 'cn.shop' is not allowed", "php: published")
	})
	t.Run("a wrong token is named", func(t *testing.T) {
		t.Setenv("CENTRAL_PASSWORD", "expired")
		p.publish(t, "sdk --lang java", 1, "401 Unauthorized; check the credentials", "Invalid token")
	})
	t.Run("later runs finish the release with one more upload", func(t *testing.T) {
		c.with(func() { c.namespace, c.losesAnswer, c.slow = "cn.shop", true, true })
		p.publish(t, "sdk --lang java", 1, "java: failed")
		p.publish(t, "sdk --lang java --wait 0", 1, "java: uploaded, not published", "is still VALIDATING")
		c.with(func() { c.slow = false })
		p.publish(t, "sdk", 0, "is PUBLISHING", "java: published", "php: already published")
		p.publish(t, "sdk --lang java", 0, "java: already published")
		expectUploads(t, 2)
	})
	t.Run("the jar has the owner's files", func(t *testing.T) {
		var jar []byte
		c.with(func() {
			for _, d := range c.deployments {
				jar = d.files["cn/shop/shop/1.0.0/shop-1.0.0.jar"]
			}
		})
		files, err := unzip(jar)
		must(t, err)
		expectFiles(t, slices.Collect(maps.Keys(files)), "META-INF/LICENSE", "META-INF/NOTICE")
	})
	t.Run("a published version is never replaced", func(t *testing.T) {
		p.generate(t, "-o changed --lang java --include user.*")
		p.publish(t, "changed", 1, "already published with other content")
		expectUploads(t, 2)
	})
	t.Run("the token follows no redirect to another host", func(t *testing.T) {
		elsewhere, requests := startPublicIndex(t)
		moved := front(t, http.RedirectHandler(elsewhere, http.StatusTemporaryRedirect))
		p.prepare(t, "java", centralSettings+strings.Replace(targets, c.url, moved.url, 1))
		p.publish(t, "sdk --lang java", 1, "redirects to another host")
		expect(t, "requests to the other host", requests.Load(), 0)
	})
	t.Run("files that are only staged are not called published", func(t *testing.T) {
		staging := front(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.Method != http.MethodPut {
				http.NotFound(w, r)
			}
		}))
		p.prepare(t, "java", centralSettings+"publish: {java: {url: "+staging.url+"}}")
		p.publish(t, "sdk --lang java --wait 0", 1, "java: uploaded, not published", "set publish.java.portal")
	})
}
