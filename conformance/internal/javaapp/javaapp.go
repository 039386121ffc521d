// Package javaapp runs the Java applications that stand for real gateways in the tests.
package javaapp

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// patience is how long the application may take to start or to stop.
const patience = 3 * time.Minute

// App is an application whose com.ropgen.NAME.Launcher prints its URL, and runs until its input ends.
type App struct {
	// Name is that of its folders in conformance and .tools, and of its package.
	Name string
	// Target is the make target that fetches its libraries.
	Target string
	// Opens lists the JDK's packages, as MODULE/PACKAGE, that its old libraries reach into.
	Opens []string
}

// Server is the running application.
type Server struct {
	// URL is the gateway's, on loopback.
	URL     string
	process *exec.Cmd
	stdin   io.Closer
	log     strings.Builder
}

// Path returns a path inside the application's folder.
func (a App) Path(elements ...string) string {
	return toolchain.Root(append([]string{"conformance", a.Name}, elements...)...)
}

// Ready says what to install if a tool is missing.
func (a App) Ready() error {
	if _, err := exec.LookPath("javac"); err != nil {
		return fmt.Errorf("install JDK 17 or later: %w", err)
	}
	if _, err := os.Stat(toolchain.Tools(a.Name, "fetched")); err != nil {
		return fmt.Errorf("the libraries of %s are missing: run make %s", a.Name, a.Target)
	}
	return nil
}

// Start compiles the application in a folder, which the caller removes, and serves it on a free port.
func (a App) Start(work string) (*Server, error) {
	classes, libraries := filepath.Join(work, "classes"), toolchain.Tools(a.Name, "lib", "*")
	if err := a.compile(classes, libraries); err != nil {
		return nil, err
	}
	classPath := strings.Join([]string{classes, a.Path("src", "main", "resources"), libraries}, string(os.PathListSeparator))
	args := []string{"java"}
	for _, opened := range a.Opens {
		args = append(args, "--add-opens="+opened+"=ALL-UNNAMED")
	}
	server := &Server{process: toolchain.Command{Args: append(args,
		"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Djava.io.tmpdir="+work,
		"-Duser.timezone=Asia/Shanghai", "-Duser.language=zh", "-Duser.country=CN",
		"-cp", classPath, "com.ropgen."+a.Name+".Launcher", a.Path("src", "main", "webapp"),
	)}.Cmd(context.Background())}
	if err := server.launch(); err != nil {
		return nil, fmt.Errorf("starting %s: %w", a.Name, err)
	}
	return server, nil
}

func (a App) compile(classes, libraries string) error {
	args := []string{"javac", "-J-XX:TieredStopAtLevel=1", "--release", "8", "-encoding", "UTF-8", "-proc:none", "-cp", libraries, "-d", classes}
	err := filepath.WalkDir(a.Path("src"), func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".java") {
			args = append(args, path)
		}
		return err
	})
	if err == nil {
		_, err = toolchain.Command{Args: args}.Run(context.Background())
	}
	return err
}

func (s *Server) launch() error {
	s.process.Stderr = &s.log
	stdout, err := s.process.StdoutPipe()
	if err == nil {
		s.stdin, err = s.process.StdinPipe()
	}
	if err == nil {
		err = s.process.Start()
	}
	if err != nil {
		return err
	}
	watchdog := time.AfterFunc(patience, s.kill)
	line, _ := bufio.NewReader(stdout).ReadString('\n')
	watchdog.Stop()
	if s.URL = strings.TrimSpace(line); !strings.HasPrefix(s.URL, "http://127.0.0.1:") {
		return errors.Join(fmt.Errorf("it printed %q in place of its URL", line), s.Close())
	}
	return nil
}

func (s *Server) kill() { _ = s.process.Process.Kill() }

// Close stops the application. If that had failed, the error holds its log.
func (s *Server) Close() error {
	_ = s.stdin.Close()
	defer time.AfterFunc(patience, s.kill).Stop()
	if err := s.process.Wait(); err != nil {
		return fmt.Errorf("the application ended with %w:\n%.8000s", err, s.log.String())
	}
	return nil
}
