package generator

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"io"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
)

// minFilesToCache is the number of files below which a fingerprint costs about what it saves.
const minFilesToCache = 2000

// openProgram opens the running program. Linux can do so even once an upgrade has replaced it.
func openProgram() (*os.File, error) {
	if program, err := os.Open("/proc/self/exe"); err == nil {
		return program, nil
	}
	path, err := os.Executable()
	if err != nil {
		return nil, err
	}
	return os.Open(path)
}

// fingerprint returns a hash of the program and of everything reachable from the values. It leaves out positions in
// the spec, which no generated file shows. It returns "" if it can't read the program or meets a value, such as a
// function, that it can't hash.
func fingerprint(program io.Reader, values ...any) string {
	hash := sha256.New()
	if _, err := io.Copy(hash, program); err != nil {
		return ""
	}
	w := walker{out: bufio.NewWriter(hash), numbers: map[pointer]int{}, queue: []reflect.Value{reflect.ValueOf(values)}}
	// A queue keeps the stack shallow, however long a chain of types is.
	for len(w.queue) > 0 {
		next := w.queue[0]
		w.queue = w.queue[1:]
		w.write(next)
	}
	if w.out.Flush() != nil || w.opaque {
		return ""
	}
	return hex.EncodeToString(hash.Sum(nil))
}

type pointer struct {
	of      reflect.Type
	address uintptr
}

// walker writes values by reflection, so that a field added to the model can't be forgotten.
type walker struct {
	out     *bufio.Writer
	numbers map[pointer]int
	queue   []reflect.Value
	opaque  bool
}

var locatorType = reflect.TypeFor[diag.Locator]()

func (w *walker) number(n uint64) {
	_, _ = w.out.Write(binary.AppendUvarint(w.out.AvailableBuffer(), n)) // Flush reports any error.
}

func (w *walker) text(text string) {
	w.number(uint64(len(text)))
	_, _ = w.out.WriteString(text)
}

func (w *walker) write(value reflect.Value) {
	kind := value.Kind()
	if kind != reflect.Struct && value.IsZero() || kind == reflect.Interface && value.Type() == locatorType {
		w.number(0)
		return
	}
	w.number(1)
	switch {
	case kind == reflect.Bool:
	case kind == reflect.String:
		w.text(value.String())
	case kind == reflect.Struct:
		for i := range value.NumField() {
			w.write(value.Field(i))
		}
	case kind == reflect.Pointer:
		w.writePointer(value)
	case kind == reflect.Slice || kind == reflect.Array:
		w.number(uint64(value.Len()))
		for i := range value.Len() {
			w.write(value.Index(i))
		}
	case kind == reflect.Interface:
		w.text(value.Elem().Type().String())
		w.write(value.Elem())
	case kind == reflect.Map && value.Type().Key().Kind() == reflect.String:
		keys := value.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
		w.number(uint64(len(keys)))
		for _, key := range keys {
			w.text(key.String())
			w.write(value.MapIndex(key))
		}
	case value.CanInt():
		w.number(uint64(value.Int()))
	case value.CanUint():
		w.number(value.Uint())
	case value.CanFloat():
		w.number(math.Float64bits(value.Float()))
	default:
		w.opaque = true
	}
}

func (w *walker) writePointer(value reflect.Value) {
	key := pointer{value.Type(), value.Pointer()}
	number, seen := w.numbers[key]
	if !seen {
		number = len(w.numbers)
		w.numbers[key] = number
		w.queue = append(w.queue, value.Elem())
	}
	w.number(uint64(number))
}
