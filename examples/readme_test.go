package examples_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

// readmePrograms put each of the README's calls where it has a client and a session, and print the user's name.
var readmePrograms = map[string]struct{ fence, file, source string }{
	"go": {"go", "main.go", `package main

import (
	"context"
	"fmt"

	"example.com/sample"
	"example.com/sample/rop"
)

func main() {
	ctx, session := context.Background(), "any"
	client, err := sample.NewClient()
	if err != nil {
		panic(err)
	}
	%s
	if err != nil {
		panic(err)
	}
	fmt.Println(*user.UserName)
}
`},
	"java": {"java", "Main.java", `import com.example.sample.*;
import com.example.sample.rop.CallOptions;

public final class Main {
  public static void main(String[] args) {
    String session = "any";
    try (Client client = Client.fromEnv()) {
      %s
      System.out.println(user.getUserName());
    }
  }
}
`},
	"python": {"python", "main.py", `from sample import Client

session = "any"
client = Client()
%s
print(user.user_name)
client.close()
`},
	"typescript": {"ts", "main.mts", `import { Client } from "sdk";

const session = "any";
const client = new Client();
%s
console.log(user.userName);
`},
	"php": {"php", "main.php", `<?php

declare(strict_types=1);

use Sample\Client;
use Sample\Rop;

$session = 'any';
$client = new Client();
%s
echo $user->userName, "\n";
`},
}

func TestTheSamplesSDKsMakeTheReadmesCallsToTheReadmesSpec(t *testing.T) {
	blocks := readPage(t, toolchain.Root("README.md")).blocks
	code := func(t *testing.T, fence string) string {
		index := slices.IndexFunc(blocks, func(b block) bool { return b.language == fence })
		if index < 0 {
			t.Fatalf("the README has no %s block", fence)
		}
		return blocks[index].code
	}
	url := startMock(t, write(t, t.TempDir(), "spec.yaml", code(t, "yaml")))
	toolchain.Each(t, func(t *testing.T, tools toolchain.Toolchain) {
		language, folder := tools.Language(), t.TempDir()
		options := generator.Options{Spec: specPath, Output: t.TempDir(), Languages: []string{language}}
		result := must(generator.Generate(t.Context(), options, new(diag.List)))(t)
		target := toolchain.SDK{Dir: filepath.Join(options.Output, language), Work: t.TempDir(), Input: result.Inputs[language]}

		program := readmePrograms[language]
		write(t, folder, program.file, fmt.Sprintf(program.source, code(t, program.fence)))
		if language == "go" {
			write(t, folder, "go.mod", "module readme\n\nreplace example.com/sample => ../sdk\n")
		}
		command := must(tools.Program(t.Context(), target, folder))(t)
		command.Env = append(command.Env, "ROP_URL="+url, "ROP_APP_KEY=000001", "ROP_APP_SECRET=abcdef", "no_proxy=127.0.0.1")
		if got := must(command.Run(t.Context()))(t); got != "tomson\n" {
			t.Errorf("got %q", got)
		}
	})
}

func write(t *testing.T, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}
