// The Go driver makes the calls that the conformance harness asks for, through any generated SDK.
package main

import (
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
	"sync"
	"time"

	"example.com/sample"
	"example.com/sample/rop"
)

type command struct {
	Client        json.RawMessage
	Options       callSettings
	Group, Method string
	Request       value
	Raw           *rawCall
	Parallel      int
}

type rawCall struct {
	Method, Version, Verb string
	Params                map[string]string
	Unsigned              []string
}

type callSettings struct {
	Session, Locale          *string
	TimeoutMs, CancelAfterMs *int
	Extra                    map[string]string
}

type clientSettings struct {
	callSettings
	URL, AppKey, Secret *string
	Format              *rop.Format
	Retries             *int
	MaxReplyBytes       *int64
	Checks              *bool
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
	client, err := clientFor(clients, next.Client)
	if err != nil {
		return answer{Error: describe(err)}
	}
	if next.Parallel == 0 {
		return perform(client, next)
	}
	answers := make([]answer, next.Parallel)
	var running sync.WaitGroup
	for i := range answers {
		running.Add(1)
		go func() {
			defer running.Done()
			answers[i] = perform(client, next)
		}()
	}
	running.Wait()
	return map[string]any{"answers": answers}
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
	}
	for name, text := range s.Extra {
		options = append(options, rop.WithParam(name, text))
	}
	return options
}

func (s clientSettings) options() []rop.Option {
	options := append(s.callSettings.options(),
		optional(rop.WithURL, s.URL), optional(rop.WithFormat, s.Format), optional(rop.WithRetries, s.Retries),
		optional(rop.WithMaxReplyBytes, s.MaxReplyBytes), optional(rop.WithChecks, s.Checks))
	if s.AppKey != nil || s.Secret != nil {
		options = append(options, rop.WithCredentials(rop.Value(s.AppKey), rop.Value(s.Secret)))
	}
	return options
}
