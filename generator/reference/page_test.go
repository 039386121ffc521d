package reference_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/reference"
	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	desktop = 1280
	phone   = 375
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sdksOf prepares every language without rendering any.
func sdksOf(t testing.TB, spec string) []reference.SDK {
	t.Helper()
	var diags diag.List
	project := generator.Load(spec, "", &diags)
	if project == nil {
		t.Fatal(diags.Faults)
	}
	backends, _ := generator.Backends()
	var sdks []reference.SDK
	for i, table := range project.Names(backends) {
		input := &sdk.Input{API: project.API, Names: table, Package: project.Config.PackageFor(project.API, "", &diags)}
		sdks = append(sdks, reference.SDK{Backend: backends[i], Input: input})
	}
	return sdks
}

type browser struct {
	testing.TB
	ctx context.Context
	url string
}

func open(t testing.TB, spec string, width int64) browser {
	t.Helper()
	return openPage(t, sdksOf(t, spec), width)
}

func openPage(t testing.TB, sdks []reference.SDK, width int64) browser {
	t.Helper()
	chromium, err := exec.LookPath("chromium")
	toolchain.Require(t, err)
	content, err := reference.Page(sdks).Render()
	must(t, err)
	path := filepath.Join(t.TempDir(), reference.PageName)
	must(t, os.WriteFile(path, content, 0o666))

	ctx, stop := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(chromium), chromedp.Flag("no-sandbox", os.Geteuid() == 0), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))...)
	t.Cleanup(stop)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	b := browser{t, ctx, "file://" + path}
	must(t, chromedp.Do(ctx, chromedp.EmulateViewport(width, 900), chromedp.Navigate(b.url)))
	return b
}

// value returns an expression as text, once the page has drawn what came before.
func (b browser) value(expression string) string {
	b.Helper()
	settled := "new Promise(requestAnimationFrame).then(() => new Promise((done) => setTimeout(done))).then(() => String(" + expression + "))"
	text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](settled, chromedp.EvalAwaitPromise))
	must(b, err)
	return text
}

func (b browser) expect(expression, want string) {
	b.Helper()
	if got := b.value(expression); got != want {
		b.Errorf("%s is %q, want %q", expression, got, want)
	}
}

func (b browser) expectShown(texts ...string) {
	b.Helper()
	shown := b.value("document.body.innerText")
	for _, text := range texts {
		if !strings.Contains(shown, text) {
			b.Errorf("%q is not shown in:\n%.3000s", text, shown)
		}
	}
	b.expect("[document.documentElement, content].some((e) => e.scrollWidth > e.clientWidth)", "false")
}

func (b browser) click(selector string) {
	b.Helper()
	must(b, chromedp.Do(b.ctx, chromedp.Click(chromedp.CSS(selector))))
}

func (b browser) search(text string) {
	b.Helper()
	b.value("window.search.value = ''")
	must(b, chromedp.Do(b.ctx, chromedp.SendKeys(chromedp.CSS("#search"), text)))
}

// photograph saves a screenshot in the folder that SCREENSHOTS names, for a person to look at.
func (b browser) photograph(name string) {
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
		must(b, err)
		must(b, os.WriteFile(filepath.Join(dir, name+".png"), picture, 0o666))
	}
}

// photographAll takes in what is below the fold too.
func (b browser) photographAll(name string) {
	if os.Getenv("SCREENSHOTS") != "" {
		width, _ := strconv.ParseInt(b.value("innerWidth"), 10, 64)
		height, _ := strconv.ParseInt(b.value("content.offsetTop + content.scrollHeight"), 10, 64)
		must(b, chromedp.Do(b.ctx, chromedp.EmulateViewport(width, height)))
		b.photograph(name)
		must(b, chromedp.Do(b.ctx, chromedp.EmulateViewport(width, 900)))
	}
}

// await waits for a condition that the page meets in its own time.
func (b browser) await(condition string) {
	b.Helper()
	for deadline := time.Now().Add(time.Minute); b.value(condition) != "true"; {
		if time.Now().After(deadline) {
			b.Fatalf("%s never holds", condition)
		}
	}
}

func TestThePageInChinese(t *testing.T) {
	sdks := sdksOf(t, toolchain.Root("generator", "testdata", "chinese.yaml"))
	for _, each := range sdks {
		each.Input.Docs = "zh-CN"
	}
	english := regexp.MustCompile(`\b[A-Za-z][a-z]+ [a-z]{2,}\b|\b[A-Z][a-z]+\.(\s|$)`)
	for _, width := range []int64{desktop, phone} {
		b := openPage(t, sdks, width)
		expectNoEnglish := func() {
			prose := b.value("[...content.querySelectorAll('h2, p, li, td, summary, span, button')].map((e) => e.textContent).join('\\n')")
			if found := english.FindAllString(prose, -1); found != nil {
				t.Errorf("the page says %q", found)
			}
		}
		b.expect("[document.documentElement.lang, document.title]", "zh-CN,示例商城 参考文档")
		b.click("main summary")
		b.expectShown("创建客户端", "自行计算签名", "signature.text", "签名错误", "不用 SDK 签名", "只为调用签名")
		expectNoEnglish()
		b.photographAll(fmt.Sprint("zh-overview-", width))
		b.search("订单")
		b.expectShown("找到 1 个方法")
		b.click("#matches a")
		b.await("window.reply?.textContent.includes('9007199254740993')")
		b.expectShown("需要会话。", "不小于 1。不大于 99。", "响应示例")
		expectNoEnglish()
		b.photographAll(fmt.Sprint("zh-method-", width))
	}
}

func TestCodeIsCopied(t *testing.T) {
	b := open(t, toolchain.Root("specs", "sample.yaml"), desktop)
	for tab, setup := range []string{"0", "Object.defineProperty(navigator, 'clipboard', {value: undefined})"} {
		b.value(setup)
		b.click(fmt.Sprintf(".tabs button:nth-child(%d)", 3+tab))
		b.await("document.querySelector('.code button').textContent === 'Copy'")
		b.click(".code button")
		b.await("document.querySelector('.code button').textContent === 'Copied'")
		b.value("(window.search.value = '', window.search.focus())")
		must(t, chromedp.Do(b.ctx, chromedp.KeyEvent(kb.Paste)))
		b.await("window.search.value === document.querySelector('.code code').textContent")
		b.expectShown([]string{"pip install", "npm install"}[tab])
	}
}

func TestThePageHasTheSignersThatTheCommandPrints(t *testing.T) {
	spec := toolchain.Root("specs", "sample.yaml")
	b := open(t, spec, phone)
	b.await("window.signer !== undefined")
	for tab, language := range generator.SignerLanguages() {
		want, err := generator.Signer(language, generator.Options{Spec: spec}, new(diag.List))
		must(t, err)
		b.click(fmt.Sprintf("#signers .tabs button:nth-child(%d)", tab+1))
		b.expect("signer.textContent", want)
	}
	b.expectShown("Signing without an SDK", "pre-request.js")
}

func TestAPartnerFindsAMethod(t *testing.T) {
	for _, width := range []int64{desktop, phone} {
		b := open(t, toolchain.Root("specs", "sample.yaml"), width)
		b.expectShown("imaginary shop", "go get example.com/", "NewClient()", "example-secret", "The signature is wrong")
		b.expect("document.documentElement.lang", "en")
		b.photographAll(fmt.Sprint("overview-", width))
		b.search("SALARY")
		b.expectShown("2 methods found")
		b.photograph(fmt.Sprint("search-", width))
		b.click(`#matches a[href$="@1.0"]`)
		b.expectShown("Add an employee.", "Needs a session.", "Sent but not signed: password.", "At least 1000.", "createdAt", "client.User.Add(")
		b.click(".field summary")
		b.expectShown("The postal code.")
		for tab, call := range []string{"client.User.Add(", "client.user().add(", "user_name=", "await client.user.add(", "$client->user->add("} {
			b.click(fmt.Sprintf(".tabs button:nth-child(%d)", tab+1))
			b.expectShown(call)
		}
		b.photographAll(fmt.Sprint("method-", width))
		b.search("no such thing")
		b.expectShown("0 methods found")
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `</script><!--<script><img src=x onerror=alert(1)>{{script}}{{data}}`
	spec := filepath.Join(t.TempDir(), "spec.yaml")
	must(t, os.WriteFile(spec, []byte(strings.ReplaceAll(`
openapi: 3.1.0
info: {title: "TEXT", version: 1.0.0, description: "about TEXT"}
paths:
  /a:
    get:
      x-rop-method: "a.TEXT"
      tags: ["TEXT"]
      summary: "summary TEXT"
      parameters: [{name: "name TEXT", in: query, required: true, description: "doc TEXT", schema: {type: string, enum: ["value TEXT"]}}]
      responses: {200: {description: ok}}
`, "TEXT", markup)), 0o666))
	b := open(t, spec, desktop)
	b.expect("document.title", markup+" reference")
	b.expectShown("about " + markup)
	b.click("#groups a")
	b.click(".field summary")
	b.expectShown("a."+markup, "summary "+markup, "name "+markup, "doc "+markup, "value "+markup)
	b.expect("[document.images.length, document.scripts.length, performance.getEntriesByType('resource').length]", "0,2,0")
}

func TestTheCatalogueDrawsOnlyWhatIsInView(t *testing.T) {
	b := open(t, toolchain.Shared(t, "top", "catalogue.json.gz"), desktop)
	b.expectShown("5,312 methods")
	b.expect("window.signer", "undefined")
	b.click("#signers summary")
	b.await("window.signer?.textContent.includes('func SignRequest')")
	b.search("a")
	b.expectShown("the first 100 are shown")
	b.search("信用卡办理检查")
	b.click("#matches a")
	b.expectShown("taobao.phone.bank.credit.check", "bank_credit_check_request")
	b.await("window.reply.textContent.includes('phone_bank_credit_check_response')")
	b.expect("document.querySelectorAll('*').length < 2000", "true")
	b.photograph("catalogue")
}

func BenchmarkCataloguePage(b *testing.B) {
	page := open(b, toolchain.Shared(b, "top", "catalogue.json.gz"), desktop)
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			must(b, chromedp.Do(page.ctx, chromedp.Navigate(page.url)))
			page.expect("count.textContent", "5,312 methods")
		}
	})
	b.Run("search", func(b *testing.B) {
		for b.Loop() {
			page.search("a")
			page.expect("matches.children.length", "100")
		}
	})
}
