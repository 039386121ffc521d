package main

import (
	"fmt"
	"os"
	"reflect"
	"runtime"
)

// failed lets a run report every check that fails, and not only the first.
var failed bool

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func same[T any](got, want T) {
	if !reflect.DeepEqual(got, want) {
		_, file, line, _ := runtime.Caller(1)
		fmt.Fprintf(os.Stderr, "%s:%d: got %#v, want %#v\n", file, line, got, want)
		failed = true
	}
}

func exit() {
	if failed {
		os.Exit(1)
	}
}
