package conformance

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/internal/command/call"
	"github.com/ropgen/ropgen/internal/platform/notify"
)

// handlerBuilders has a function for each language, from a file of its own. It takes the code that an SDK's README
// shows under Notifications, and returns a command that serves it with the framework's real server. That must listen on
// 127.0.0.1 at the port in PORT, print its http:// address, and print each event's data.
var handlerBuilders = map[string]func(t *testing.T, tools toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command{
	"go": func(t *testing.T, tools toolchain.Toolchain, sdk toolchain.SDK, code string) toolchain.Command {
		folder := t.TempDir()
		check(t, os.WriteFile(filepath.Join(folder, "main.go"), []byte(code), 0o644))
		check(t, os.WriteFile(filepath.Join(folder, "go.mod"), []byte("module handler\n\nreplace example.com/unused => ./unused\n"), 0o644))
		command, err := tools.Program(t.Context(), sdk, folder)
		check(t, err)
		return command
	},
}

var (
	handlerInReadme = regexp.MustCompile("(?s)\n## Notifications\n.*?\n```\\w+\n(.*?\n)```")
	handlerAddress  = regexp.MustCompile(`(http://127\.0\.0\.1:[1-9]\d*)\D`)
)

// Frameworks consume a form and JSON in different ways, so one sender of each is tried.
func TestWebhookHandlers(t *testing.T) {
	eachLanguage(t, func(t *testing.T, tools toolchain.Toolchain) {
		for spec, signingKey := range map[string]string{"notify.yaml": platformKeys().pkcs8, "douyin.yaml": secret} {
			t.Run(spec, func(t *testing.T) {
				product, err := workshop.Product(ownSpec(spec), tools)
				check(t, err)
				sdk := product.SDK
				sdk.Work = t.TempDir()
				code, build := handlerInReadme.FindSubmatch(must(os.ReadFile(filepath.Join(sdk.Dir, "README.md")))), handlerBuilders[tools.Language()]
				if code == nil || build == nil {
					t.Fatal("the README has no handler, or nothing here builds it")
				}
				output := startHandler(t, build(t, tools, sdk, string(code[1])))
				url := output.await(t, handlerAddress)[1] + "/notifications?tenant=7"

				send := func(key, note string) *call.Answer {
					trigger := call.NewTrigger(sdk.Input.API, sdk.Input.API.Events[0])
					check(t, trigger.Set("note="+note+" "+awkwardText))
					answer, err := trigger.Send(t.Context(), notify.Message{URL: url, AppKey: appKey, Secret: key})
					check(t, err)
					return answer
				}
				if answer := send(rsaKeys().pkcs8, "wronglySigned"); answer.Status != http.StatusBadRequest {
					t.Errorf("a wrong signature got %+v, want the status 400\n%s", answer, output)
				}
				if answer := send(signingKey, "rightlySigned"); answer.Fault != nil {
					t.Fatalf("got %+v\n%s", answer, output)
				}
				if output.await(t, regexp.MustCompile("rightlySigned")); strings.Contains(output.String(), "wronglySigned") {
					t.Errorf("the handler acted on a wrong signature:\n%s", output)
				}
			})
		}
	})
}

// handlerOutput is all that a running handler has printed.
type handlerOutput struct {
	lock   sync.Mutex
	text   strings.Builder
	exited chan struct{}
}

func startHandler(t *testing.T, command toolchain.Command) *handlerOutput {
	command.Env = append(command.Env, "PORT=0", "ROP_APP_KEY="+appKey, "ROP_APP_SECRET="+secret, "ROP_PLATFORM_KEY="+platformKeys().public)
	ctx, stop := context.WithCancel(t.Context())
	process, output := command.Cmd(ctx), &handlerOutput{exited: make(chan struct{})}
	process.Stdout, process.Stderr, process.WaitDelay = output, output, time.Second
	t.Cleanup(stop)
	check(t, process.Start())
	go func() {
		_ = process.Wait() // It is killed when the test ends.
		close(output.exited)
	}()
	t.Cleanup(func() { <-output.exited })
	return output
}

func (o *handlerOutput) Write(text []byte) (int, error) {
	o.lock.Lock()
	defer o.lock.Unlock()
	return o.text.Write(text)
}

func (o *handlerOutput) String() string {
	o.lock.Lock()
	defer o.lock.Unlock()
	return o.text.String()
}

func (o *handlerOutput) await(t *testing.T, pattern *regexp.Regexp) []string {
	t.Helper()
	deadline := time.After(5 * time.Minute)
	for !pattern.MatchString(o.String()) {
		select {
		case <-time.After(50 * time.Millisecond):
		case <-o.exited:
			t.Fatalf("the handler ended before it printed %s:\n%s", pattern, o)
		case <-deadline:
			t.Fatalf("the handler never printed %s:\n%s", pattern, o)
		}
	}
	return pattern.FindStringSubmatch(o.String())
}
