package source

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"testing"
)

func TestALogLeavesAPipeUnreadAndNeverVouchesForIt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a pipe has no path here")
	}
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	fmt.Fprint(writer, "spec")
	_ = writer.Close()
	var log Log
	log.Note(fmt.Sprintf("/dev/fd/%d", reader.Fd()))
	current := log.IsCurrent()
	if text, _ := io.ReadAll(reader); current || string(text) != "spec" {
		t.Errorf("current: %v; left in the pipe: %q", current, text)
	}
}
