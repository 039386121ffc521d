package harness

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// patience is how long a driver may take over one command before it counts as stuck.
const patience = 2 * time.Minute

type command struct {
	Client   map[string]any `json:"client,omitzero"`
	Options  map[string]any `json:"options,omitzero"`
	Group    string         `json:"group,omitempty"`
	Method   string         `json:"method,omitempty"`
	Request  value          `json:"request,omitempty"`
	Raw      *RawCall       `json:"raw,omitempty"`
	Async    bool           `json:"async,omitempty"`
	Parallel int            `json:"parallel,omitempty"`
	All      bool           `json:"all,omitempty"`
	Take     int            `json:"take,omitempty"`
	ViaJSON  bool           `json:"viaJSON,omitempty"`
	Tenant   string         `json:"tenant,omitempty"`
	DelayMs  *int           `json:"delayMs,omitempty"`
	Together []command      `json:"together,omitempty"`
	Parse    *Notification  `json:"parse,omitempty"`
}

// Answer is a driver's account of one call.
type Answer struct {
	Result any
	Error  *Failure
	// Items is what a loop over pages yielded before its error.
	Items    any
	Attempts int
	Printed  any
	RawBody  *string
	Answers  []Answer
	Asked    int
	// JSON is the result in the SDK's JSON form.
	JSON string
	// Events and Ack are what a notification gave.
	Events []Event
	Ack    Ack
}

// Failure is an error that an SDK gave.
type Failure struct {
	Kind         string
	Text         string
	Status       int
	Code         Text
	Message      string
	Solution     string
	Constant     string
	RequestID    string
	SubErrors    []struct{ Code, Message string }
	Body         string
	RateLimited  bool
	RetryAfterMs int
}

// UnmarshalJSON refuses a code that is a number, since every SDK promises text.
func (f *Failure) UnmarshalJSON(data []byte) error {
	type parts Failure
	return errors.Join(json.Unmarshal(data, &struct{ Code string }{}), json.Unmarshal(data, (*parts)(f)))
}

func (f *Failure) String() string { return fmt.Sprintf("a %s error: %.1500s", f.Kind, f.Text) }

// driver is a running driver program. It starts on demand, and again after it has died.
type driver struct {
	program toolchain.Command
	process *exec.Cmd
	kill    context.CancelFunc
	stdin   io.WriteCloser
	stdout  *bufio.Reader
	stderr  strings.Builder
}

func (d *driver) start() error {
	ctx, kill := context.WithCancel(context.Background())
	process := d.program.Cmd(ctx)
	d.stderr.Reset()
	process.Stderr, process.WaitDelay = &d.stderr, time.Second
	stdin, err := process.StdinPipe()
	var stdout io.Reader
	if err == nil {
		stdout, err = process.StdoutPipe()
	}
	if err == nil {
		err = process.Start()
	}
	if err != nil {
		kill()
		return fmt.Errorf("starting the driver: %w", err)
	}
	d.process, d.kill, d.stdin, d.stdout = process, kill, stdin, bufio.NewReader(stdout)
	return nil
}

func (d *driver) ask(c command) (Answer, error) {
	line, err := json.Marshal(c)
	if err != nil {
		return Answer{}, err
	}
	if d.process == nil {
		if err := d.start(); err != nil {
			return Answer{}, err
		}
	}
	watchdog := time.AfterFunc(patience, d.kill)
	var reply []byte
	if _, err = d.stdin.Write(append(line, '\n')); err == nil {
		reply, err = d.stdout.ReadBytes('\n')
	}
	if !watchdog.Stop() {
		err = fmt.Errorf("no answer in %v", patience)
	}
	var answer Answer
	if err == nil {
		err = decodeJSON(reply, &answer)
	}
	if err != nil {
		exit := d.stop()
		return answer, fmt.Errorf("the driver failed: %w (%v)\ncommand: %.2000s\nstdout: %.2000s\nstderr: %.4000s",
			err, exit, line, reply, d.stderr.String())
	}
	return answer, nil
}

// stop ends the input and returns how the driver exited. One that lingers is killed.
func (d *driver) stop() *exitState {
	if d.process == nil {
		return nil
	}
	_ = d.stdin.Close()
	lingering := time.AfterFunc(10*time.Second, d.kill)
	_ = d.process.Wait()
	exit := &exitState{description: d.process.ProcessState.String(), crashed: lingering.Stop() && !d.process.ProcessState.Success()}
	d.kill()
	d.process = nil
	return exit
}

type exitState struct {
	description string
	crashed     bool
}

func (e *exitState) String() string { return e.description }
