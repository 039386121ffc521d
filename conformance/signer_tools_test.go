package conformance

import (
	"cmp"
	"crypto/x509"
	"encoding/base64"
	"encoding/pem"
	"fmt"
	"math/big"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// signerTools says how one language's signers are built, linted and run, all in one folder and with one run of each tool.
type signerTools struct {
	file, driver string
	// rename gives a signer a namespace of its own, in a language where its folder is none.
	rename func(code, folder string) string
	// In a command, SIGNERS stands for the signers' files.
	lint, build [][]string
	run         []string
}

func words(text string, more ...string) []string { return append(strings.Fields(text), more...) }

func command(program string, arguments ...[]string) []string {
	return append([]string{program}, slices.Concat(arguments...)...)
}

var (
	pythonBin = toolchain.Tools("python", "venv", "bin")
	ruffFlags = words("--no-cache --config", toolchain.Root("runtime", "python", "ruff.toml"))
	biome     = command(toolchain.Tools("typescript", "node_modules", ".bin", "biome"),
		words("ci --error-on-warnings --diagnostic-level=warn --colors=off --config-path", toolchain.Root("runtime", "typescript"), "."))
)

var signerLanguages = map[string]signerTools{
	"go": {
		file: "signer.go", driver: "main.go",
		lint:  [][]string{command(toolchain.Tools("go", "golangci-lint"), words("run --config", toolchain.Root("conformance", "toolchain", "golangci.yml"), "./..."))},
		build: [][]string{words("go build -o driver .")}, run: words("./driver"),
	},
	"java": {
		file: "SignedRequest.java", driver: "Main.java",
		rename: func(code, folder string) string { return "package " + folder + ";\n\n" + code },
		lint: [][]string{command("java", words("-XX:TieredStopAtLevel=1 -DmaxLineLength=1000000 -cp", toolchain.Tools("jvm", "checkstyle", "*")),
			words("com.puppycrawl.tools.checkstyle.Main -c checkstyle.xml Main.java SIGNERS"))},
		build: [][]string{words("javac -J-XX:TieredStopAtLevel=1 --release 8 -encoding UTF-8 -Xlint:all,-options -Werror -d classes Main.java SIGNERS")},
		run:   words("java -XX:TieredStopAtLevel=1 -Dfile.encoding=GBK -Duser.language=ar -cp classes Main"),
	},
	"python": {
		file: "signer.py", driver: "main.py", run: command(filepath.Join(pythonBin, "python"), words("main.py")),
		lint: [][]string{
			command(filepath.Join(pythonBin, "ruff"), words("check ."), ruffFlags),
			command(filepath.Join(pythonBin, "ruff"), words("format --diff SIGNERS main.py"), ruffFlags),
			command(filepath.Join(pythonBin, "mypy"), words("--strict --python-version 3.10 --explicit-package-bases main.py SIGNERS")),
		},
	},
	"javascript": {file: "signer.mjs", driver: "main.mjs", lint: [][]string{biome}, run: words("node main.mjs")},
	"postman":    {file: "pre-request.js", driver: "postman.cjs", lint: [][]string{biome}, run: words("node postman.cjs")},
	"php": {
		file: "signer.php", driver: "main.php", run: words("php -d error_reporting=-1 -d display_errors=1 main.php"),
		rename: func(code, folder string) string {
			return strings.Replace(code, "namespace Signer;", "namespace "+folder+";", 1)
		},
		lint: [][]string{words("phpcs -q -s --standard=PSR12 --extensions=php .")},
	},
	"csharp": {
		file: "Signer.cs", driver: "Main.cs", run: words("mono Main.exe"),
		rename: func(code, folder string) string { return "namespace " + folder + " {\n" + code + "}\n" },
		build:  [][]string{words("mcs -warn:4 -warnaserror Main.cs SIGNERS")},
	},
}

// eachSignerLanguage runs the languages that LANGS names, or all, side by side. If only is given, it leaves out any other.
func eachSignerLanguage(t *testing.T, test func(t *testing.T, language string), only ...string) {
	t.Parallel()
	wanted := strings.Replace(os.Getenv("LANGS"), "typescript", "javascript", 1)
	for language := range signerLanguages {
		if only != nil && !slices.Contains(only, language) {
			continue
		}
		if wanted == "" || slices.Contains(strings.Split(wanted, ","), language) {
			t.Run(language, func(t *testing.T) {
				t.Parallel()
				test(t, language)
			})
		}
	}
}

// signerFolder holds one language's driver and signers.
type signerFolder struct {
	signerTools
	language, dir string
	files         []string
}

func newSignerFolder(t *testing.T, language string) *signerFolder {
	f := &signerFolder{signerTools: signerLanguages[language], language: language, dir: must(os.MkdirTemp(scratch, "signers-"+language))}
	for _, args := range slices.Concat(f.lint, f.build, [][]string{f.run}) {
		if _, err := exec.LookPath(args[0]); err != nil && args[0] != "./driver" {
			toolchain.Require(t, fmt.Errorf("run make tools: %w", err))
		}
	}
	if _, err := os.Stat(toolchain.Tools("newman", "installed")); err != nil && language == "postman" {
		toolchain.Require(t, fmt.Errorf("run make tools-signer: %w", err))
	}
	f.write(t, f.driver, string(must(os.ReadFile(toolchain.Root("conformance", "testdata", "signers", f.driver)))))
	return f
}

func (f *signerFolder) write(t *testing.T, name, content string) {
	path := filepath.Join(f.dir, name)
	check(t, os.MkdirAll(filepath.Dir(path), 0o755))
	check(t, os.WriteFile(path, []byte(content), 0o644))
}

// add returns the folder that a call to this signer names.
func (f *signerFolder) add(t *testing.T, p platform, code string) string {
	folder := fmt.Sprint("s", len(f.files))
	if f.rename != nil {
		code = f.rename(code, folder)
	}
	f.files = append(f.files, filepath.Join(folder, f.file))
	f.write(t, filepath.Join(folder, f.file), code)
	if names := p.api.Profile.Params; f.language == "postman" {
		f.write(t, filepath.Join(folder, "names.json"), jsonText(t, object{"method": cmp.Or(names.Method, "method"), "version": cmp.Or(names.Version, "version")}))
	}
	return folder
}

func (f *signerFolder) command(args []string) toolchain.Command {
	if at := slices.Index(args, "SIGNERS"); at >= 0 {
		args = slices.Concat(args[:at], f.files, args[at+1:])
	}
	// The machine's own zone must have no effect on a timestamp.
	env := []string{"TZ=America/Lima", "GOWORK=off", "no_proxy=127.0.0.1", "NO_PROXY=127.0.0.1", "NODE_PATH=" + toolchain.Tools("newman", "node_modules")}
	return toolchain.Command{Args: args, Dir: f.dir, Env: env}
}

func (f *signerFolder) compile(t *testing.T) {
	switch f.language {
	case "go":
		var imports, entries string
		for _, file := range f.files {
			imports += fmt.Sprintf("import %[1]s \"signers/%[1]s\"\n", filepath.Dir(file))
			entries += fmt.Sprintf("%[1]q: %[1]s.SignRequest,\n", filepath.Dir(file))
		}
		f.write(t, "go.mod", "module signers\n\ngo 1.23\n")
		f.write(t, "signers.go", "package main\n"+imports+"var signers = map[string]any{\n"+entries+"}\n")
	case "java":
		// A signer uses most of java.util, and imports it whole as sample code does.
		rules := string(must(os.ReadFile(toolchain.Root("runtime", "java", "checkstyle.xml"))))
		f.write(t, "checkstyle.xml", strings.Replace(rules, `"AvoidStarImport"/>`, `"AvoidStarImport"><property name="excludes" value="java.util"/></module>`, 1))
	case "csharp":
		f.write(t, "key.xml", keyAsXML(rsaKeys().pkcs1))
	}
	for _, args := range f.build {
		_, err := f.command(args).Run(t.Context())
		check(t, err)
	}
}

func keyAsXML(pkcs1 string) string {
	block, _ := pem.Decode([]byte(pkcs1))
	key := must(x509.ParsePKCS1PrivateKey(block.Bytes))
	element := func(name string, number *big.Int, size int) string {
		return fmt.Sprintf("<%[1]s>%s</%[1]s>", name, base64.StdEncoding.EncodeToString(number.FillBytes(make([]byte, size))))
	}
	size, crt := key.Size(), key.Precomputed
	return "<RSAKeyValue>" + element("Modulus", key.N, size) + element("Exponent", big.NewInt(int64(key.E)), 3) +
		element("P", key.Primes[0], size/2) + element("Q", key.Primes[1], size/2) + element("DP", crt.Dp, size/2) +
		element("DQ", crt.Dq, size/2) + element("InverseQ", crt.Qinv, size/2) + element("D", key.D, size) + "</RSAKeyValue>"
}

// signedRequest is a signer's answer. If it refused the call, only refusal is set.
type signedRequest struct{ verb, url, contentType, body, refusal string }

func encodeFields(fields ...string) string {
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(url.QueryEscape(field), "+", "%20")
	}
	return strings.Join(fields, " ")
}

// sign runs the driver on all the calls.
func (f *signerFolder) sign(t *testing.T, calls []signerCall) (requests []signedRequest) {
	var input, complaints strings.Builder
	for _, c := range calls {
		fields := []string{c.folder, c.url, c.appKey, c.secret, c.method, c.session, c.version}
		for name, value := range c.params {
			fields = append(fields, name, value)
		}
		input.WriteString(encodeFields(fields...) + "\n")
	}
	driver := f.command(f.run).Cmd(t.Context())
	driver.Stdin, driver.Stderr = strings.NewReader(input.String()), &complaints
	output, err := driver.Output()
	if err != nil || strings.Count(string(output), "\n") != len(calls) {
		t.Fatalf("the driver gave %v for %d calls:\n%.3000s\n%.3000s", err, len(calls), &complaints, output)
	}
	for line := range strings.Lines(string(output)) {
		fields := strings.Split(strings.TrimSuffix(line, "\n"), " ")
		for i := range fields {
			fields[i] = must(url.QueryUnescape(fields[i]))
		}
		if fields[0] == "error" {
			requests = append(requests, signedRequest{refusal: fields[1]})
		} else {
			requests = append(requests, signedRequest{verb: fields[0], url: fields[1], contentType: fields[2], body: fields[3]})
		}
	}
	return requests
}
