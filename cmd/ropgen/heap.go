package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// memoryBudget is what generating keeps within, unless the data in use is over half of that.
const memoryBudget = 440 << 20

// collectLess trades memory for time, since rendering makes much short-lived garbage.
var collectLess = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(200)
		limitMemory(memoryBudget)
	}
})

// limitMemory runs again after each collection. Under a fixed limit, a larger spec would collect without pause.
func limitMemory(budget int64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(max(budget, 2*int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new(*byte), limitMemory, budget)
}
