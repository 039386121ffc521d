// The Go driver makes the calls that the conformance harness asks for, through any generated SDK.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

type command struct {
	Client         json.RawMessage
	Options        callSettings
	Group, Method  string
	Request        value
	Raw            *rawCall
	Parallel, Take int
	All, ViaJSON   bool
	Tenant         string
	Together       []command
	DelayMs        int
	Parse          json.RawMessage
}

type rawCall struct {
	Method, Version, Verb string
	Params                map[string]string
	Unsigned              []string
}

type callSettings struct {
	Session, Locale          *string
	TimeoutMs, CancelAfterMs *int
	Extra, Headers           map[string]string
	AppKey, Secret           *string
	Retries                  *int
}

type clientSettings struct {
	callSettings
	URL             *string
	CredentialsFrom *struct{ AppKey, Secret string }
	SessionsFrom    []string
	TenantsAt       string
	Format          *rop.Format
	MaxReplyBytes   *int64
	Checks          *bool
	PlatformKey     *string
}

// Files with build tags set these, since only some SDKs have what they need.
var (
	parse           func(notification json.RawMessage) any
	withPlatformKey func(key string) rop.Option
)

// asked counts the calls of a session provider during one command.
var asked atomic.Int64

func (s clientSettings) nextSession(context.Context) (string, error) {
	index := int(asked.Add(1)) - 1
	time.Sleep(100 * time.Millisecond) // Other calls pile up meanwhile.
	if index >= len(s.SessionsFrom) {
		return "", errors.New("no more sessions")
	}
	return s.SessionsFrom[index], nil
}

func main() {
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	clients := map[string]*sample.Client{}
	for {
		var next command
		err := input.Decode(&next)
		if errors.Is(err, io.EOF) {
			return
		}
		if err == nil {
			err = output.Encode(respond(clients, &next))
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

func respond(clients map[string]*sample.Client, next *command) any {
	if next.Parse != nil {
		return parse(next.Parse)
	}
	asked.Store(0)
	client, err := clientFor(clients, next.Client)
	if err != nil {
		return answer{Error: describe(err)}
	}
	commands := next.Together
	for range next.Parallel {
		commands = append(commands, *next)
	}
	if len(commands) == 0 {
		single := perform(client, next)
		single.Asked = asked.Load()
		return single
	}
	answers := make([]answer, len(commands))
	var running sync.WaitGroup
	for i := range answers {
		running.Add(1)
		go func() {
			defer running.Done()
			time.Sleep(time.Duration(commands[i].DelayMs) * time.Millisecond)
			answers[i] = perform(client, &commands[i])
		}()
	}
	running.Wait()
	return map[string]any{"answers": answers, "asked": asked.Load()}
}

func clientFor(clients map[string]*sample.Client, key json.RawMessage) (*sample.Client, error) {
	if client := clients[string(key)]; client != nil {
		return client, nil
	}
	var settings clientSettings
	if len(key) > 0 {
		if err := json.Unmarshal(key, &settings); err != nil {
			return nil, err
		}
	}
	client, err := sample.NewClient(settings.options()...)
	clients[string(key)] = client
	return client, err
}

// optional returns a nil option, which the SDK ignores, for a setting that is absent.
func optional[T any](with func(T) rop.Option, setting *T) rop.Option {
	if setting == nil {
		return nil
	}
	return with(*setting)
}

func (s callSettings) options() []rop.Option {
	withMillis := func(millis int) rop.Option { return rop.WithTimeout(time.Duration(millis) * time.Millisecond) }
	options := []rop.Option{
		optional(rop.WithSession, s.Session), optional(rop.WithLocale, s.Locale), optional(withMillis, s.TimeoutMs),
		optional(rop.WithRetries, s.Retries),
	}
	if s.AppKey != nil || s.Secret != nil {
		options = append(options, rop.WithCredentials(rop.Value(s.AppKey), rop.Value(s.Secret)))
	}
	for name, text := range s.Headers {
		options = append(options, rop.WithHeader(name, text))
	}
	for name, text := range s.Extra {
		options = append(options, rop.WithParam(name, text))
	}
	return options
}

func (s clientSettings) options() []rop.Option {
	options := append(s.callSettings.options(),
		optional(rop.WithURL, s.URL), optional(rop.WithFormat, s.Format),
		optional(rop.WithMaxReplyBytes, s.MaxReplyBytes), optional(rop.WithChecks, s.Checks), optional(withPlatformKey, s.PlatformKey))
	if given := s.CredentialsFrom; given != nil {
		options = append(options, rop.WithCredentialsFrom(func(context.Context) (string, string, error) { return given.AppKey, given.Secret, nil }))
	}
	if s.TenantsAt != "" {
		options = append(options, rop.WithCredentialsFrom(tenantsCredentials))
	}
	if s.TenantsAt != "" && s.Session == nil {
		options = append(options, rop.WithSessionFrom(s.tenantsSession))
	}
	if s.SessionsFrom != nil {
		options = append(options, rop.WithSessionFrom(s.nextSession))
	}
	return options
}
