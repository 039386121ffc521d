package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	// firstCollection is the memory in use below which nothing is collected. Most runs never reach it.
	firstCollection = 192 << 20
	// memoryBudget is what generating keeps within, unless the data in use is over half of that.
	memoryBudget = 440 << 20
)

// collectLess trades memory for time, since rendering makes much short-lived garbage.
var collectLess = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(-1)
		debug.SetMemoryLimit(firstCollection)
		runtime.AddCleanup(new(*byte), func(budget int64) {
			debug.SetGCPercent(200)
			limitMemory(budget)
		}, memoryBudget)
	}
})

// limitMemory runs again after each collection. Under a fixed limit, a larger spec would collect without pause.
func limitMemory(budget int64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(max(budget, 2*int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new(*byte), limitMemory, budget)
}
