package php_test

import (
	"bytes"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	backend "github.com/ropgen/ropgen/generator/backend/php"
	"github.com/ropgen/ropgen/generator/diag"
)

func generate(t *testing.T, spec string) (toolchain.Toolchain, toolchain.SDK) {
	t.Helper()
	return generateWith(t, generator.Options{Spec: "testdata/" + spec})
}

func generateWith(t *testing.T, options generator.Options) (toolchain.Toolchain, toolchain.SDK) {
	t.Helper()
	t.Setenv("LANGS", "php")
	chains, err := toolchain.Selected()
	if err != nil {
		t.Fatal(err)
	}
	toolchain.Require(t, chains[0].Ready())
	options.Output, options.Languages = t.TempDir(), []string{"php"}
	result, err := generator.Generate(t.Context(), options, &diag.List{})
	if err != nil {
		t.Fatal(err)
	}
	return chains[0], toolchain.SDK{Dir: filepath.Join(options.Output, "php"), Work: t.TempDir(), Input: result.Inputs["php"]}
}

func TestHazardsBuildAndLint(t *testing.T) {
	php, target := generate(t, "hazards.yaml")
	if err := php.Build(t.Context(), target); err != nil {
		t.Error(err)
	}
	if err := php.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
}

// The compatibility gate checks what the first release did. This checks that the second's features are there too.
func TestTheFirstReleasesModelsHaveTheJSONForm(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"ropgen.yaml": "compat: bb0b4a7\n",
		"main.php": `<?php
$box = new Shop\Model\Box(boxId: 1, parts: [['pin_code' => 'a']]);
Shop\Model\Box::fromJson($box->toJson()) == $box or exit(1);
echo $box->toJson(), ' ', json_encode($box->parts);`,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	php, target := generateWith(t, generator.Options{Spec: "testdata/partner.yaml", Config: filepath.Join(folder, "ropgen.yaml")})
	if err := errors.Join(php.Build(t.Context(), target), php.Lint(t.Context(), target)); err != nil {
		t.Error(err)
	}
	command, err := php.Program(t.Context(), target, folder)
	if err != nil {
		t.Fatal(err)
	}
	const want = `{"box_id":1,"parts":[{"pin_code":"a"}]} [{"sku":null,"pinCode":"a"}]`
	if got, err := command.Run(t.Context()); err != nil || got != want {
		t.Errorf("got %s, want %s: %v", got, want, err)
	}
	if readme, err := os.ReadFile(filepath.Join(target.Dir, "README.md")); !bytes.Contains(readme, []byte("with unset ones as null")) {
		t.Errorf("the README doesn't say what json_encode writes: %v", err)
	}
}

func TestBuildFindsFaults(t *testing.T) {
	php, target := generate(t, "hazards.yaml")
	path := filepath.Join(target.Dir, "src", "Service", "ThisService.php")
	sound, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for right, wrong := range map[string]string{
		`?Rop\CallOptions`: `?Rop\Unknown`,
		`Rop\Kind::String`: `Rop\Kind::Unknown`,
		"required: true":   "unknown: true",
		"$options_,":       "$options,",
	} {
		if err := os.WriteFile(path, bytes.ReplaceAll(sound, []byte(right), []byte(wrong)), 0o644); err != nil {
			t.Fatal(err)
		}
		if err := php.Build(t.Context(), target); err == nil || !strings.Contains(err.Error(), "ThisService.php") {
			t.Errorf("%s was not reported: %v", wrong, err)
		}
	}
}

func TestGroupsLoadLazily(t *testing.T) {
	php, target := generate(t, "hazards.yaml")
	folder := t.TempDir()
	const program = `<?php
$client = new Hazards\Client('key', 'secret', 'http://gateway.test/');
$client->call === $client->call or exit(1);
echo implode(' ', preg_grep('/^Hazards.(Service|Model)/', get_declared_classes()));`
	if err := os.WriteFile(filepath.Join(folder, "main.php"), []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	command, err := php.Program(t.Context(), target, folder)
	if err != nil {
		t.Fatal(err)
	}
	if loaded, err := command.Run(t.Context()); err != nil || loaded != `Hazards\Service\CallService` {
		t.Errorf("loaded %q: %v", loaded, err)
	}
}

func TestCallSendsTheSpecsExamples(t *testing.T) {
	php, target := generate(t, "examples.yaml")
	folder := t.TempDir()
	program := `<?php
use ExamplesSdk\Rop;
$client = new ExamplesSdk\Client('key', 'secret', 'http://gateway.test/', transport: new class implements Rop\Transport {
    public function send(Rop\HttpRequest $request): Rop\HttpResponse { exit($request->body); }
});
` + backend.Backend{}.Call(target.Input, target.Input.API.Methods[0])
	if err := os.WriteFile(filepath.Join(folder, "main.php"), []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	command, err := php.Program(t.Context(), target, folder)
	if err != nil {
		t.Fatal(err)
	}
	body, err := command.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	sent, err := url.ParseQuery(body)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"free": `{"color":"red","deep":[null,true,{},[],{"0":"a","1":"b"},{"1":"$x '\n"}],` +
			`"numbers":[-9223372036854775808,123456789012345678901234567890,0.10,1500]}`,
		"counts": `{"0":1,"1":2}`,
		"none":   `{}`,
		"mixed":  `[1,{"a":null}]`,
	} {
		if got := sent.Get(name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
	if err := php.Lint(t.Context(), target); err != nil {
		t.Error(err)
	}
}
